//! The `granita` command. Each subcommand is a module with a `run` function, listed in [`COMMANDS`].

mod bump;
mod console;
mod core;
mod coverage;
mod explain;
mod files;
mod gems;
mod git;
mod init;
mod library;
mod lsp;
mod panics;
mod progress;
mod rbi;
mod render;
mod source;
mod tc;
mod text;
mod workers;

use std::ffi::OsString;

use console::Failure;
pub use console::{Console, Status};
pub use source::Source;
pub use tc::{Finding, check_sources, validate_config, validate_overrides};

struct Command {
    /// The first is the one that help shows.
    names: &'static [&'static str],
    summary: &'static str,
    run: fn(Vec<OsString>, &mut Console<'_>) -> Result<Status, Failure>,
}

/// The first is the default.
const COMMANDS: &[Command] = &[
    Command { names: &["tc", "typecheck", "t"], summary: "Check the project's types", run: tc::run },
    Command { names: &["lsp"], summary: "Serve the checker to an editor", run: lsp::run },
    Command { names: &["init"], summary: "Set a project up for checking", run: init::run },
    Command { names: &["bump"], summary: "Raise each file's sigil as far as it stays clean", run: bump::run },
    Command { names: &["coverage"], summary: "Report how much of the project is typed", run: coverage::run },
    Command { names: &["rbi"], summary: "Write RBI files for gems, Rails or source code", run: rbi::run },
    Command { names: &["explain"], summary: "Explain an error's code, with an example", run: explain::run },
];

const VERSION: &str = concat!("Granita typechecker ", env!("CARGO_PKG_VERSION"), "\n");

/// Runs a command line, which does not include the program's name.
pub fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Status {
    dispatch(arguments, console).unwrap_or_else(|failure| {
        console.report(&format!("{}\n", failure.message));
        failure.status
    })
}

fn dispatch(mut arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    let first = arguments.first().map(|word| word.to_string_lossy().into_owned());
    match first.as_deref() {
        Some("help" | "--help" | "-h") => {
            console.answer(&help());
            Ok(Status::Success)
        }
        Some(name) if !name.starts_with(['-', '@']) => {
            let command = COMMANDS.iter().find(|command| command.names.contains(&name)).ok_or_else(|| {
                Failure::usage(format!("There is no command `{name}`. `granita --help` lists the commands."))
            })?;
            arguments.remove(0);
            (command.run)(arguments, console)
        }
        _ => (COMMANDS[0].run)(arguments, console),
    }
}

fn help() -> String {
    let commands: String =
        COMMANDS.iter().map(|command| format!("  {:<10}{}\n", command.names[0], command.summary)).collect();
    format!(
        "Granita checks Ruby that is typed for Sorbet. `srb` is the same command.\n\n\
         Usage: granita [COMMAND] [OPTION...]\n\n\
         Commands:\n{commands}\n\
         The default is `{}`. `granita COMMAND --help` lists a command's options.\n",
        COMMANDS[0].names[0]
    )
}
