//! The text of `granita tc --help`.

use super::table::{Action, Flag, SECTIONS};

const WIDTH: usize = 100;
const HELP_COLUMN: usize = 30;

const INTRODUCTION: &str = "\
Checks the types of Ruby files, and of the Ruby and RBI files in folders.

Usage: granita tc [OPTION...] [PATH...] [@FILE...]

Arguments are first read from sorbet/config, one to a line, and @FILE reads more in the same way.
With neither that file nor a path, the current folder is checked, less what git ignores.
A switch is turned off with =false, as in --typed-super=false.
";

const CONCLUSION: &str = "
Sorbet's options for its cache, its editor features and its logs are accepted and do nothing.

Exit status: 0 if there is no error, 100 if there are errors, 1 if an option is wrong,
and 10 if the checker itself failed.
";

pub fn help() -> String {
    let sections =
        SECTIONS.iter().map(|(title, flags)| format!("\n{title}:\n{}", flags.iter().map(entry).collect::<String>()));
    format!("{INTRODUCTION}{}{CONCLUSION}", sections.collect::<String>())
}

fn entry(flag: &Flag) -> String {
    // Names after the first long one are former names.
    let first_long = flag.names.iter().position(|name| name.starts_with("--")).unwrap_or(0);
    let mut line = format!("  {}", flag.names[..=first_long].join(", "));
    if let Action::Raw(placeholder, _) | Action::Text(placeholder, _) = flag.action {
        line = format!("{line} {placeholder}");
    } else if let Action::Optional(placeholder, _) = flag.action {
        line = format!("{line}[={placeholder}]");
    }
    let mut entry = String::new();
    let mut must_break = line.len() >= HELP_COLUMN;
    for word in flag.help.split(' ') {
        if must_break || line.len() + word.len() >= WIDTH {
            entry.extend([line.as_str(), "\n"]);
            line.clear();
            must_break = false;
        }
        line = format!("{line:<HELP_COLUMN$} {word}");
    }
    format!("{entry}{line}\n")
}
