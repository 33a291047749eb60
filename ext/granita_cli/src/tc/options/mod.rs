//! The options of `granita tc`.

mod adoption;
mod config;
mod foreign;
mod help;
mod table;

use std::ffi::OsString;
use std::path::PathBuf;

use granita_check::CheckOptions;
use granita_syntax::{ParseOptions, Strictness, code};
use lexopt::{Arg, Parser};

pub use config::{CONFIG, arguments_in, with_config_files};
pub use help::help;

use super::filter::Filter;
use super::metrics::MetricsOptions;
use super::print::Print;
use crate::console::Failure;
use crate::core::CoreOptions;
use crate::render::{Format, Style};
use table::{Action, Flag};

#[derive(Debug, Default)]
pub struct Options {
    pub wants_help: bool,
    pub wants_version: bool,
    pub serves_editor: bool,

    pub skips_config: bool,
    pub inputs: Vec<Input>,
    /// Those of `--rbs`.
    pub signature_folders: Vec<PathBuf>,
    /// Left to the notations in use if not given.
    precise: Option<bool>,
    pub inline_ruby: Option<Vec<u8>>,
    pub inline_rbi: Option<Vec<u8>>,
    pub extensions: Vec<String>,
    pub ignored: Vec<String>,
    pub typed: Option<Strictness>,
    pub typed_override: Option<PathBuf>,
    pub reads_gems: bool,

    pub core: CoreOptions,
    pub parse: ParseOptions,
    pub check: CheckOptions,
    pub filter: Filter,

    pub only: Vec<PathBuf>,
    pub baseline: Option<PathBuf>,
    pub new_baseline: Option<PathBuf>,
    pub autocorrect: bool,
    pub shows_diff: bool,
    pub suggests_sigils: bool,
    pub prints: Vec<Print>,
    pub tracks_untyped: bool,
    pub metrics: MetricsOptions,

    pub format: Format,
    pub style: Style,
    /// Left to the terminal if not given.
    pub color: Option<bool>,
    pub path_prefix: Option<String>,
    pub hide_count: bool,
    pub always_progress: bool,
    pub succeed_despite_errors: bool,

    pub max_threads: Option<usize>,
    pub simulate_crash: bool,
}

#[derive(Debug)]
pub enum Input {
    File(PathBuf),
    Folder(PathBuf),
    Either(PathBuf),
}

impl Options {
    /// Of an option that takes one value, the last given counts.
    pub fn parse(arguments: Vec<OsString>) -> Result<Self, Failure> {
        let mut options = Self::default();
        let mut parser = Parser::from_args(arguments);
        parser.set_short_equals(false);
        while let Some(argument) = parser.next().map_err(|error| Failure::usage(error.to_string()))? {
            let name = match argument {
                Arg::Value(path) => {
                    options.inputs.push(Input::Either(path.into()));
                    continue;
                }
                Arg::Long(name) => format!("--{name}"),
                Arg::Short(letter) => format!("-{letter}"),
            };
            options.apply(&name, &mut parser).map_err(|cause| Failure::usage(format!("Option `{name}` {cause}")))?;
        }
        options.parse.method_modifiers |= options.parse.rbs_comments;
        options.parse.all_of_rbs = !options.signature_folders.is_empty();
        (options.core.describes, options.core.ts) = (options.parse.all_of_rbs, options.parse.ts);
        options.check.precise = options.precise.unwrap_or(options.parse.all_of_rbs || options.parse.ts);
        options.parse.typed_patterns = options.check.precise;
        if options.suggests_sigils {
            // The suggestions are all that is reported, and every error counts towards them.
            options.filter.isolated.retain(|&number| number != code::SUGGESTED_SIGIL.number);
        }
        if options.filter.is_contradictory() {
            return Err(Failure::usage("Give either `--isolate-error-code` or `--suppress-error-code`, not both."));
        }
        Ok(options)
    }

    /// The error completes a sentence that starts with the option's name.
    fn apply(&mut self, name: &str, parser: &mut Parser) -> Result<(), String> {
        let Some(flag) = Flag::named(name) else { return foreign::skip(name, parser) };
        match flag.action {
            Action::Switch(set) => set(self, switch(name, parser)?),
            Action::Optional(_, set) => set(self, parser.optional_value().map(|it| it.to_string_lossy().into_owned())),
            Action::Raw(_, set) => set(self, value(parser)?),
            Action::Text(_, set) => {
                let text = value(parser)?.into_string().map_err(|_| "needs a value in UTF-8.")?;
                set(self, &text).map_err(|expected| format!("takes {expected}, not `{text}`."))?;
            }
        }
        Ok(())
    }
}

fn value(parser: &mut Parser) -> Result<OsString, String> {
    parser.value().map_err(|_| "needs a value.".to_owned())
}

/// Reads `--name`, `--name=true` or `--name=false`. What follows a letter is more letters.
fn switch(name: &str, parser: &mut Parser) -> Result<bool, String> {
    let Some(value) = name.starts_with("--").then(|| parser.optional_value()).flatten() else { return Ok(true) };
    match value.to_string_lossy().as_ref() {
        "true" | "True" | "t" | "T" | "1" => Ok(true),
        "false" | "False" | "f" | "F" | "0" => Ok(false),
        other => Err(format!("takes `true` or `false`, not `{other}`.")),
    }
}
