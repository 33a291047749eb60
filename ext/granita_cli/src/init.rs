//! `granita init`, which sets a project up.

use std::ffi::OsString;
use std::path::Path;

use granita_syntax::FileKind;
use memchr::memmem;

use crate::console::{Console, Failure, Status};
use crate::source::Source;
use crate::tc::inputs::Walk;
use crate::tc::options::CONFIG;
use crate::{files, git, text, workers};

const HELP: &str = "\
Sets the current folder up for checking, by writing sorbet/config. It overwrites nothing.

Usage: granita init

The config checks every Ruby and RBI file, less those in vendor, tmp and node_modules, and those that git ignores.
";

const NEXT_STEPS: &str = "
Next:
  granita tc         checks the project: at first only its syntax, constants and sigs
  granita bump       has the methods checked too, in each file that is ready for it
  granita coverage   shows how much is typed, and which sigs would help most
";

const NEVER_CHECKED: [&str; 3] = ["node_modules", "tmp", "vendor"];

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    match arguments.first() {
        Some(flag) if flag == "-h" || flag == "--help" => console.answer(HELP),
        Some(other) => {
            return Err(Failure::usage(format!(
                "`granita init` takes no arguments, and was given `{}`.",
                other.display()
            )));
        }
        None => console.answer(&format!("{}\n{NEXT_STEPS}", write_config()?)),
    }
    Ok(Status::Success)
}

fn write_config() -> Result<String, Failure> {
    let kept = format!("{CONFIG} exists already, and is left as it is.");
    if Path::new(CONFIG).symlink_metadata().is_ok() {
        return Ok(kept);
    }
    let (config, count) = workers::start(None)?.install(draft_config)?;
    let is_made = files::create(Path::new(CONFIG), config.as_bytes())?;
    Ok(if is_made { format!("Wrote {CONFIG}, which covers {}.", text::count(count, "file")) } else { kept })
}

/// With the number of files that it covers.
fn draft_config() -> Result<(String, usize), Failure> {
    let mut ignored: Vec<_> = NEVER_CHECKED.iter().map(|folder| format!("/{folder}")).collect();
    let mut sources =
        Walk { extensions: &[".rb".into(), ".rbi".into()], ignored: &ignored }.files_in(Path::new("."))?;
    // A comma would part the pattern, and a line end the option.
    for path in git::ignored_paths().iter().filter(|path| !path.contains([',', '\n', '\r'])) {
        let (count, folder) = (sources.len(), Path::new(".").join(path));
        sources.retain(|source| !source.path.starts_with(&folder));
        ignored.extend((sources.len() < count).then(|| format!("/{path}")));
    }
    let mut config = String::from("--dir=.\n");
    config.extend(ignored.iter().map(|pattern| format!("--ignore={pattern}\n")));
    if sources.iter().any(has_rbs_comment) {
        config += "--enable-experimental-rbs-comments\n";
    }
    Ok((config, sources.len()))
}

fn has_rbs_comment(source: &Source) -> bool {
    let has = |text: &[u8]| ["#: (", "#: ->"].iter().any(|start| memmem::find(text, start.as_bytes()).is_some());
    source.kind == FileKind::Ruby && source.read().is_ok_and(|text| has(&text))
}
