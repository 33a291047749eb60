//! `granita init`, which sets a project up.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::Path;
use std::process::Command;

use granita_syntax::FileKind;
use memchr::memmem;

use crate::console::{Console, Failure, Status};
use crate::source::Source;
use crate::tc::inputs::Walk;
use crate::tc::options::CONFIG;
use crate::tc::session::Arguments;
use crate::{files, git, text, workers};

const HELP: &str = "\
Sets the current folder up for checking. It writes sorbet/config, unless that exists, and then runs `granita rbi init`.

Usage: granita init [OPTION...]

  --no-rbi      Write only the config, and load no gem.
  -h, --help    Print this help.

The config checks every Ruby and RBI file, less those in vendor, tmp and node_modules, and those that git ignores.
";

const NEVER_CHECKED: [&str; 3] = ["node_modules", "tmp", "vendor"];

/// The launcher names itself here, since only Ruby can load the gems.
const LAUNCHER: &str = "GRANITA_LAUNCHER";

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    let mut arguments = Arguments(arguments);
    if arguments.take_switch(&["-h", "--help"]) {
        console.answer(HELP);
        return Ok(Status::Success);
    }
    let wants_rbi = !arguments.take_switch(&["--no-rbi"]);
    if let Some(other) = arguments.0.first() {
        return Err(Failure::usage(format!("`granita init` does not take `{}`.", other.display())));
    }
    console.answer(&format!("{}\n", write_config()?));
    let launcher = env::var_os(LAUNCHER).filter(|_| wants_rbi);
    launcher.as_deref().map_or(Ok(()), write_rbi_files)?;

    let steps = [
        (launcher.is_none(), "rbi init", "declares the gems, and the constants that nothing else does"),
        (Path::new("config/application.rb").is_file(), "rbi dsl", "declares the methods that Rails generates"),
        (true, "tc", "checks the project: at first only its syntax, constants and sigs"),
        (true, "bump", "has the methods checked too, in each file that is ready for it"),
        (true, "coverage", "shows how much is typed, and which sigs would help most"),
    ];
    let steps =
        steps.iter().filter(|step| step.0).map(|(_, command, effect)| format!("  granita {command:<11}{effect}\n"));
    console.answer(&format!("\nNext:\n{}", steps.collect::<String>()));
    Ok(Status::Success)
}

fn write_rbi_files(launcher: &OsStr) -> Result<(), Failure> {
    match Command::new("ruby").arg(launcher).args(["rbi", "init"]).status() {
        Ok(status) if status.success() => Ok(()),
        Ok(_) => Err(Failure::usage("Some RBI files are missing. Mend the cause above, and run `granita init` again.")),
        Err(error) => Err(Failure::usage(format!("Unable to run `ruby`: {}", text::cause(&error)))),
    }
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
