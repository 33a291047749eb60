//! Every option that does something, as both the parser and `--help` read it.

use std::ffi::OsString;

use granita_syntax::Strictness;

use super::adoption::{FIXES, FOR_PROGRAMS, KNOWN_ERRORS, METRICS};
use super::{Input, Options};
use crate::tc::filter::Phase;

pub struct Flag {
    pub names: &'static [&'static str],
    pub action: Action,
    pub help: &'static str,
}

/// An action that takes a value has its placeholder.
#[derive(Clone, Copy)]
pub enum Action {
    Switch(fn(&mut Options, bool)),
    /// Takes a value only after `=`.
    Optional(&'static str, fn(&mut Options, Option<String>)),
    /// Takes any bytes, as a path may hold.
    Raw(&'static str, fn(&mut Options, OsString)),
    Text(&'static str, fn(&mut Options, &str) -> Result<(), Expected>),
}

/// What a refused value should have been.
pub(super) type Expected = &'static str;

use Action::{Raw, Switch, Text};

impl Flag {
    pub fn all() -> impl Iterator<Item = &'static Self> {
        SECTIONS.iter().flat_map(|(_, flags)| *flags)
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        Self::all().find(|flag| flag.names.contains(&name))
    }
}

pub const SECTIONS: &[(&str, &[Flag])] = &[
    ("Input", INPUT),
    ("Ruby's own types", CORE),
    ("Checks", CHECKS),
    ("Fixes", FIXES),
    ("Known errors", KNOWN_ERRORS),
    ("Output", OUTPUT),
    ("For other programs", FOR_PROGRAMS),
    ("Metrics", METRICS),
    ("Other", OTHER),
];

const INPUT: &[Flag] = &[
    Flag {
        names: &["--dir"],
        action: Raw("DIR", |options, path| options.inputs.push(Input::Folder(path.into()))),
        help: "Check the Ruby and RBI files under DIR. Links to folders are not followed.",
    },
    Flag {
        names: &["--file"],
        action: Raw("FILE", |options, path| options.inputs.push(Input::File(path.into()))),
        help: "Check FILE, whatever its extension.",
    },
    Flag {
        names: &["-e"],
        action: Raw("CODE", |options, code| options.inline_ruby = Some(code.into_encoded_bytes())),
        help: "Check CODE, at `typed: true` unless it has a sigil.",
    },
    Flag {
        names: &["--e-rbi"],
        action: Raw("CODE", |options, code| options.inline_rbi = Some(code.into_encoded_bytes())),
        help: "Read CODE as an RBI file.",
    },
    Flag {
        names: &["--ignore"],
        action: Text("PATTERN", |options, patterns| extend(&mut options.ignored, patterns)),
        help: "Within folders, skip the paths that hold PATTERN as whole segments. A leading / ties it to the \
               start of the path.",
    },
    Flag {
        names: &["--allowed-extension"],
        action: Text("EXT,...", |options, extensions| extend(&mut options.extensions, extensions)),
        help: "Within folders, check the files that end in EXT. The default is .rb,.rbi.",
    },
    Flag {
        names: &["--gems"],
        action: Switch(|options, on| options.reads_gems = on),
        help: "Take the declarations of the bundle's gems from their own files, so that they need no RBI files.",
    },
    Flag {
        names: &["--no-config"],
        action: Switch(|options, on| options.skips_config = on),
        help: "Do not read sorbet/config.",
    },
    Flag {
        names: &["--typed"],
        action: Text("LEVEL", |options, word| {
            let level = Strictness::from_word(word);
            options.typed = level.map(Some).or((word == "auto").then_some(None)).ok_or(LEVELS)?;
            Ok(())
        }),
        help: "Check every file that is not `typed: ignore` at LEVEL: false, true, strict or strong. The default, \
               auto, follows the sigils.",
    },
    Flag {
        names: &["--typed-override"],
        action: Raw("FILE", |options, path| options.typed_override = (!path.is_empty()).then(|| path.into())),
        help: "Take the strictness of single files from FILE, a YAML map from levels to lists of paths.",
    },
];

const LEVELS: Expected = "`false`, `true`, `strict`, `strong` or `auto`";

const CORE: &[Flag] = &[
    Flag {
        names: &["--rbs-root"],
        action: Raw("DIR", |options, path| options.core.rbs_root = Some(path.into())),
        help: "Read the standard library's signatures from this copy of the rbs gem, not from Ruby's own.",
    },
    Flag {
        names: &["--core-rbi"],
        action: Raw("DIR", |options, path| {
            (options.core.rbi, options.check.is_core_binding) = (Some(path.into()), true)
        }),
        help: "Take all types for Ruby itself and for T from the RBI files under DIR.",
    },
    Flag {
        names: &["--suppress-payload-superclass-redefinition-for"],
        action: Text("CLASS", |options, names| extend(&mut options.check.redefinable_superclasses, names)),
        help: "Let the project give this class of Ruby's another superclass.",
    },
];

const CHECKS: &[Flag] = &[
    Flag {
        names: &[
            "--enable-experimental-rbs-comments",
            "--enable-experimental-rbs-signatures",
            "--enable-experimental-rbs-assertions",
        ],
        action: Switch(|options, on| options.parse.rbs_comments = on),
        help: "Read RBS comments (#:) as signatures and assertions.",
    },
    Flag {
        names: &["--enable-experimental-requires-ancestor"],
        action: Switch(|options, on| options.check.requires_ancestor = on),
        help: "Understand `requires_ancestor`.",
    },
    Flag {
        names: &["--enable-experimental-rspec"],
        action: Switch(|options, on| options.parse.rspec = on),
        help: "Understand RSpec's examples, groups and `let`.",
    },
    Flag {
        names: &["--enable-experimental-method-modifiers"],
        action: Switch(|options, on| options.parse.method_modifiers = on),
        help: "Understand `abstract def` and the like. RBS comments imply it.",
    },
    Flag {
        names: &["--rbs"],
        action: Raw("DIR", |options, path| options.signature_folders.push(path.into())),
        help: "Read the .rbs files under this folder, and check methods against them. Implies --enable-precise.",
    },
    Flag {
        names: &["--ts"],
        action: Switch(|options, on| options.parse.ts = on),
        help: "Understand the `ts` annotations of typed.rb. Implies --enable-precise.",
    },
    Flag {
        names: &["--enable-precise"],
        action: Switch(|options, on| options.precise = Some(on)),
        help: "Go beyond Sorbet: type hash literals, [] on shapes, splats, prepend, inherited constants and patterns.",
    },
    Flag {
        names: &["--experimental-ruby3-keyword-args"],
        action: Switch(|options, on| options.check.ruby3_keyword_arguments = on),
        help: "Report a hash that is passed as keywords without **.",
    },
    Flag {
        names: &["--typed-super"],
        action: Switch(|options, on| options.check.typed_super = on),
        help: "Check calls of `super`. On by default.",
    },
    Flag {
        names: &["--check-out-of-order-constant-references"],
        action: Switch(|options, on| options.check.out_of_order_constants = on),
        help: "Report a constant that a file uses before it defines it.",
    },
    Flag {
        names: &["--uniquely-defined-behavior"],
        action: Switch(|options, on| options.check.uniquely_defined_behavior = on),
        help: "Report a class whose behaviour is defined in more than one file.",
    },
    Flag {
        names: &["--isolate-error-code"],
        action: Text("CODE,...", |options, codes| extend_codes(&mut options.filter.isolated, codes)),
        help: "Report only these errors.",
    },
    Flag {
        names: &["--suppress-error-code"],
        action: Text("CODE,...", |options, codes| extend_codes(&mut options.filter.suppressed, codes)),
        help: "Do not report these errors.",
    },
    Flag {
        names: &["--stop-after"],
        action: Text("PHASE", |options, word| {
            options.filter.last_phase = Phase::from_word(word).ok_or(Phase::WORDS)?;
            Ok(())
        }),
        help: "Report only the errors up to PHASE: init, parser, rbs, desugarer, rewriter, local-vars, namer, \
               resolver, cfg or inferencer.",
    },
];

const OUTPUT: &[Flag] = &[
    Flag {
        names: &["--color"],
        action: Text("WHEN", |options, word| {
            options.color = match word {
                "always" => Some(true),
                "never" => Some(false),
                "auto" => None,
                _ => return Err("`always`, `never` or `auto`"),
            };
            Ok(())
        }),
        help: "Use colour always, never, or (auto, the default) on a terminal unless NO_COLOR is set.",
    },
    Flag {
        names: &["-q", "--quiet"],
        action: Switch(|options, on| options.filter.quiet = on),
        help: "Report nothing but failures of the checker itself. Errors then do not fail the run.",
    },
    Flag {
        names: &["-P", "--progress"],
        action: Switch(|options, on| options.always_progress = on),
        help: "Show progress at once. A terminal shows it anyway after a second.",
    },
    Flag {
        names: &["--no-error-count"],
        action: Switch(|options, on| options.hide_count = on),
        help: "Leave out the last line, which counts the errors.",
    },
    Flag {
        names: &["--no-error-sections"],
        action: Switch(|options, on| options.style.notes = !on),
        help: "Leave out the notes under each error.",
    },
    Flag {
        names: &["--error-url-base"],
        action: Text("URL", |options, url| {
            url.clone_into(&mut options.style.url_base);
            Ok(())
        }),
        help: "Print URL before each error's code. The default is https://srb.help/.",
    },
    Flag {
        names: &["--remove-path-prefix"],
        action: Text("PREFIX", |options, prefix| {
            options.path_prefix = (!prefix.is_empty()).then(|| prefix.to_owned());
            Ok(())
        }),
        help: "Leave PREFIX off printed paths. The default is the folder, when one folder is all the input.",
    },
    Flag {
        names: &["--suppress-non-critical"],
        action: Switch(|options, on| options.succeed_despite_errors = on),
        help: "Exit with 0 even if errors are reported.",
    },
];

const OTHER: &[Flag] = &[
    Flag {
        names: &["--lsp"],
        action: Switch(|options, on| options.serves_editor = on),
        help: "Serve the checker to an editor, as `granita lsp` does.",
    },
    Flag {
        names: &["--max-threads"],
        action: Text("N", |options, count| {
            options.max_threads = Some(count.parse().map_err(|_| "a whole number")?);
            Ok(())
        }),
        help: "Use at most N threads. The default is one for each core.",
    },
    Flag {
        names: &["--parser"],
        action: Text("NAME", |_, name| {
            matches!(name, "prism" | "original").then_some(()).ok_or("`prism` or `original`")
        }),
        help: "Accepts prism and original. Prism parses in either case.",
    },
    Flag {
        names: &["--simulate-crash"],
        action: Switch(|options, on| options.simulate_crash = on),
        help: "Fail in the first file, to see how a script copes with an internal error.",
    },
    Flag {
        names: &["--version"],
        action: Switch(|options, on| options.wants_version = on),
        help: "Print the version.",
    },
    Flag { names: &["-h", "--help"], action: Switch(|options, on| options.wants_help = on), help: "Print this help." },
];

fn extend(list: &mut Vec<String>, items: &str) -> Result<(), Expected> {
    list.extend(items.split(',').filter(|item| !item.is_empty()).map(str::to_owned));
    Ok(())
}

fn extend_codes(list: &mut Vec<u16>, codes: &str) -> Result<(), Expected> {
    for code in codes.split(',') {
        list.push(code.trim().parse().map_err(|_| "the number of an error, such as 7003")?);
    }
    Ok(())
}
