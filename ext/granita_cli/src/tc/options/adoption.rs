//! The options for bringing types to a project, and for the programs around the checker.

use super::table::Action::{Optional, Raw, Switch, Text};
use super::table::{Expected, Flag};
use crate::render::Format;
use crate::tc::print::Print;

pub(super) const FIXES: &[Flag] = &[
    Flag {
        names: &["-a", "--autocorrect"],
        action: Switch(|options, on| options.autocorrect = on),
        help: "Apply the fixes of the reported errors to the files.",
    },
    Flag {
        names: &["--diff"],
        action: Switch(|options, on| options.shows_diff = on),
        help: "Print the fixes as a patch, and change no file.",
    },
    Flag {
        names: &["--suggest-unsafe"],
        action: Optional("METHOD", |options, method| {
            let method = method.filter(|method| method != "true").unwrap_or_else(|| "T.unsafe".to_owned());
            options.check.unsafe_wrapper = Some(method).filter(|method| method != "false");
        }),
        help: "Fix a wrong receiver or argument by wrapping it in T.unsafe, or in METHOD.",
    },
    Flag {
        names: &["--did-you-mean"],
        action: Switch(|options, on| options.check.corrects_spelling = on),
        help: "Fix a name that is near only one known name. On by default.",
    },
    Flag {
        names: &["--suggest-typed"],
        action: Switch(|options, on| options.suggests_sigils = on),
        help: "In place of errors, report each file whose sigil is not the strictest at which it is clean.",
    },
];

pub(super) const KNOWN_ERRORS: &[Flag] = &[
    Flag {
        names: &["--only"],
        action: Raw("PATH", |options, path| options.only.push(path.into())),
        help: "Check the whole project, but report only on this file or folder. May be repeated.",
    },
    Flag {
        names: &["--baseline"],
        action: Raw("FILE", |options, path| options.baseline = (!path.is_empty()).then(|| path.into())),
        help: "Tolerate the errors that FILE lists.",
    },
    Flag {
        names: &["--write-baseline"],
        action: Raw("FILE", |options, path| options.new_baseline = Some(path.into())),
        help: "List today's errors in FILE, in place of reporting them.",
    },
];

pub(super) const FOR_PROGRAMS: &[Flag] = &[
    Flag {
        names: &["--format"],
        action: Text("FORMAT", |options, word| {
            options.format = Format::from_word(word).ok_or("`text`, `json`, `sarif` or `github`")?;
            Ok(())
        }),
        help: "Report as text, or on standard output as json, sarif or github (annotations for GitHub Actions).",
    },
    Flag {
        names: &["-p", "--print"],
        action: Text("WHAT[:PATH]", |options, request| {
            let print = Print::from_request(request).ok_or(Print::WORDS)?;
            options.core.loads_everything |= print.needs_all_of_core();
            options.prints.push(print);
            Ok(())
        }),
        help: "Print symbol-table-json, file-table-json (or either as -full-json), missing-constants or \
               payload-sources, on standard output or to PATH.",
    },
    Flag {
        names: &["--track-untyped"],
        action: Optional("WHERE", |options, place| {
            options.tracks_untyped = !matches!(place.as_deref(), Some("nowhere" | "false"))
        }),
        help: "Count each file's uses of untyped values, for file-table-json.",
    },
];

pub(super) const METRICS: &[Flag] = &[
    Flag {
        names: &["--metrics-file"],
        action: Raw("FILE", |options, path| options.metrics.file = (!path.is_empty()).then(|| path.into())),
        help: "Write counts of files, sigils, sigs and typed calls to FILE, as JSON.",
    },
    Flag {
        names: &["--metrics-prefix"],
        action: Text("PREFIX", |options, text| set(&mut options.metrics.prefix, text)),
        help: "Start each name in that file with PREFIX and a dot.",
    },
    Flag {
        names: &["--metrics-repo"],
        action: Text("TEXT", |options, text| set(&mut options.metrics.repo, text)),
        help: "The file's `repo` field.",
    },
    Flag {
        names: &["--metrics-branch"],
        action: Text("TEXT", |options, text| set(&mut options.metrics.branch, text)),
        help: "The file's `branch` field.",
    },
    Flag {
        names: &["--metrics-sha"],
        action: Text("TEXT", |options, text| set(&mut options.metrics.sha, text)),
        help: "The file's `sha` field.",
    },
    Flag {
        names: &["--counters"],
        action: Switch(|options, on| options.metrics.prints_counters = on),
        help: "Print the same counts.",
    },
    Flag {
        names: &["--statsd-host"],
        action: Text("HOST", |options, text| set(&mut options.metrics.statsd_host, text)),
        help: "Send the same counts to statsd, as gauges. A failure to send is only a warning.",
    },
    Flag {
        names: &["--statsd-port"],
        action: Text("PORT", |options, port| {
            options.metrics.statsd_port = port.parse().map_err(|_| "a number up to 65535")?;
            Ok(())
        }),
        help: "The default is 8200.",
    },
    Flag {
        names: &["--statsd-prefix"],
        action: Text("PREFIX", |options, text| set(&mut options.metrics.statsd_prefix, text)),
        help: "Start each gauge's name with PREFIX and a dot.",
    },
];

fn set(field: &mut String, text: &str) -> Result<(), Expected> {
    text.clone_into(field);
    Ok(())
}
