//! `granita bump`, which raises sigils.

use std::ffi::OsString;
use std::fmt::Write;

use granita_syntax::fix::{self, Edit, Fix};
use granita_syntax::{Strictness, code};

use crate::console::{Console, Failure, Status};
use crate::source::Source;
use crate::tc::inputs::Inputs;
use crate::tc::pipeline::Pipeline;
use crate::tc::session::{self, Arguments};
use crate::tc::{reported_files, sigils};
use crate::{files, text};

const HELP: &str = "\
Raises the `# typed:` sigil of each Ruby file as far as the file stays free of errors.

Usage: granita bump [OPTION...]

  --from LEVEL    Raise only the files at LEVEL. The default is all but `ignore`; no sigil counts as `false`.
  --to LEVEL      Go no higher than LEVEL. The default is `strict`.
  --dry           Change no file, and exit with 100 if any could be raised.
  --only PATH     Raise only this file, or those in this folder. May be repeated.
  -h, --help      Print this help.

It reads sorbet/config, and takes the other options of `granita tc` too. A sigil is never lowered. RBI files,
and those that --typed-override names, are left alone.
";

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    let mut arguments = Arguments(arguments);
    if arguments.take_switch(&["-h", "--help"]) {
        console.answer(HELP);
        return Ok(Status::Success);
    }
    let from = level(&mut arguments, "--from")?;
    let to = level(&mut arguments, "--to")?.unwrap_or(Strictness::Strict);
    if from.is_some_and(|from| from >= to) {
        return Err(Failure::usage("`--to` must be a stricter level than `--from`. It is `strict` by default."));
    }
    let is_dry = arguments.take_switch(&["--dry", "--dry-run"]);
    let mut options = arguments.into_options()?;
    (options.typed, options.filter.quiet) = (None, false);
    let raises = session::run(&mut options, console, |pipeline, inputs| find_raises(pipeline, inputs, from, to))?;

    let (mut listing, mut done, mut status) = (String::new(), 0, Status::Success);
    for Raise { source, from, to } in &raises {
        match if is_dry { Ok(()) } else { set_sigil(source, *to) } {
            Ok(()) => {
                done += 1;
                let _ = writeln!(listing, "{}: {} -> {}", source.name(), from.word(), to.word());
            }
            Err(failure) => {
                console.report(&format!("{}\n", failure.message));
                status = failure.status;
            }
        }
    }
    console.answer(&listing);
    console.report(&match (done, is_dry) {
        (0, _) if raises.is_empty() => "No file can be raised.\n".to_owned(),
        (_, true) => format!("{} can be raised. Run `granita bump` without `--dry`.\n", text::count(done, "file")),
        (_, false) => format!("Raised {}.\n", text::count(done, "file")),
    });
    Ok(if is_dry && done > 0 { Status::Errors } else { status })
}

struct Raise {
    source: Source,
    from: Strictness,
    to: Strictness,
}

fn level(arguments: &mut Arguments, name: &str) -> Result<Option<Strictness>, Failure> {
    let read = |word: OsString| {
        word.to_str().and_then(Strictness::from_word).ok_or_else(|| {
            let word = word.display();
            Failure::usage(format!(
                "Option `{name}` takes `ignore`, `false`, `true`, `strict` or `strong`, not `{word}`."
            ))
        })
    };
    arguments.take_value(name)?.map(read).transpose()
}

fn find_raises(
    pipeline: Pipeline<'_>,
    Inputs { mut sources, .. }: Inputs,
    from: Option<Strictness>,
    to: Strictness,
) -> Result<Vec<Raise>, Failure> {
    sources.iter_mut().for_each(Source::hold);
    let before = pipeline.run(sources.clone())?.diagnostics;
    if let Some(file) = before.iter().position(|errors| errors.iter().any(|it| it.code == code::INTERNAL_ERROR)) {
        let name = sources[file].name();
        return Err(Failure::internal(format!("The checker failed on `{name}`. `granita tc` gives the details.")));
    }
    let is_wanted = reported_files(pipeline.options, &sources)?;
    let own: Vec<_> = sources.iter().map(|source| sigils::own_level(pipeline, source)).collect();
    let range = |file: usize| {
        let own = own[file].filter(|&own| from.map_or(own > Strictness::Ignore, |from| from == own))?;
        let next = Strictness::ALL.into_iter().find(|&level| level > own && level <= to)?;
        (is_wanted[file] && before[file].is_empty() && sources[file].path.is_file()).then_some(next..=to)
    };
    let levels =
        sigils::highest_clean(pipeline, &sources, &(0..sources.len()).map(range).collect::<Vec<_>>(), &before)?;
    let raise = |((source, from), to): ((Source, Option<_>), Option<_>)| Some(Raise { source, from: from?, to: to? });
    Ok(sources.into_iter().zip(own).zip(levels).filter_map(raise).collect())
}

fn set_sigil(source: &Source, level: Strictness) -> Result<(), Failure> {
    let old = source.read().map_err(Failure::usage)?;
    let new = fix::apply(&old, &[&Fix { title: String::new(), edits: vec![Edit::Sigil(level)] }]);
    if new.made != [true] {
        return Err(Failure::usage(format!("Unable to raise `{}`: it would not parse with a sigil", source.name())));
    }
    files::rewrite(&source.path, &old, &new.text)
}
