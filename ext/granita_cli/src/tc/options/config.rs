//! Expands `sorbet/config` and `@file` into the arguments that they hold, one to a line.

use std::ffi::OsString;
use std::fs;
use std::path::{Path, PathBuf};

use super::table::{Action, Flag};
use crate::console::Failure;
use crate::text;

pub const CONFIG: &str = "sorbet/config";
/// Files that each include the next twice would otherwise never end.
const MAX_FILES: usize = 1000;

/// The arguments of `sorbet/config` come first, so that the command line overrides them.
pub fn with_config_files(arguments: Vec<OsString>) -> Result<Vec<OsString>, Failure> {
    let mut expansion = Expansion::default();
    if !arguments.iter().any(is_no_config) && Path::new(CONFIG).symlink_metadata().is_ok() {
        expansion.add_file(Path::new(CONFIG))?;
    }
    for argument in arguments {
        expansion.add(argument)?;
    }
    Ok(expansion.arguments)
}

pub fn arguments_in(text: &str) -> impl Iterator<Item = OsString> {
    text.split(['\n', '\r'])
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with('#'))
        .map(OsString::from)
}

fn is_no_config(argument: &OsString) -> bool {
    argument == "--no-config" || argument == "--no-config=true"
}

#[derive(Default)]
struct Expansion {
    arguments: Vec<OsString>,
    /// The files being read, outermost first.
    open: Vec<PathBuf>,
    files_read: usize,
}

impl Expansion {
    fn add(&mut self, argument: OsString) -> Result<(), Failure> {
        match argument.to_str().and_then(|argument| argument.strip_prefix('@')) {
            Some(path) if !self.awaits_value() => self.add_file(Path::new(path)),
            _ => {
                self.arguments.push(argument);
                Ok(())
            }
        }
    }

    /// In `-e @count`, the value is code and no file.
    fn awaits_value(&self) -> bool {
        let flag = self.arguments.last().and_then(|last| Flag::named(last.to_str()?));
        flag.is_some_and(|flag| !matches!(flag.action, Action::Switch(_) | Action::Optional(..)))
    }

    fn add_file(&mut self, path: &Path) -> Result<(), Failure> {
        let wrong =
            |cause: &str| Failure::usage(format!("Unable to read the options in `{}`: {cause}", path.display()));
        self.files_read += 1;
        if self.files_read > MAX_FILES {
            return Err(wrong(&format!("the options include more than {MAX_FILES} files")));
        }
        let text = text::read(path).map_err(|cause| wrong(&cause))?;
        let identity = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        if self.open.contains(&identity) {
            return Err(wrong("the file includes itself"));
        }
        self.open.push(identity);
        for argument in arguments_in(&text) {
            if is_no_config(&argument) {
                return Err(wrong("`--no-config` belongs on the command line"));
            }
            self.add(argument)?;
        }
        self.open.pop();
        Ok(())
    }
}
