//! `granita tc`, which checks a project's types.

mod filter;
pub(crate) mod inputs;
mod options;
mod pipeline;

use std::ffi::OsString;
use std::time::Duration;
use std::{env, mem};

use granita_syntax::{FileId, code};
use rayon::prelude::*;

use crate::console::{Console, Failure, Status};
use crate::progress::Progress;
use crate::render::{Renderer, Style};
use crate::source::Source;
use crate::{VERSION, text, workers};
use inputs::Overrides;
use options::Options;
use pipeline::{Pipeline, Verdict};

const PROGRESS_DELAY: Duration = Duration::from_secs(1);

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    // A broken config file must not stand between a user and the help.
    let mut options = match Options::parse(arguments.clone()) {
        Ok(options) if options.wants_help || options.wants_version => options,
        _ => Options::parse(options::with_config_files(arguments)?)?,
    };
    if options.wants_help || options.wants_version {
        console.answer(&if options.wants_help { options::help() } else { VERSION.to_owned() });
        return Ok(Status::Success);
    }

    let is_capable = console.terminal && env::var_os("TERM").is_none_or(|name| name != "dumb");
    let no_color = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    options.style.color = options.color.unwrap_or(is_capable && !no_color);

    let progress = Progress::default();
    progress.begin("Finding files", 0);
    let pool = workers::start(options.max_threads)?;
    let work = || pool.install(|| check(&options, &progress));
    let report = match (options.always_progress, is_capable && !options.filter.quiet) {
        (true, _) => progress.show_during(console.err, Duration::ZERO, work),
        (false, true) => progress.show_during(console.err, PROGRESS_DELAY, work),
        (false, false) => work(),
    }?;

    console.report(&report.messages.join("\n"));
    match report.messages.len() {
        _ if options.hide_count => {}
        0 if options.filter.quiet => {}
        0 => console.report("No errors! Great job.\n"),
        count => console.report(&format!("Errors: {count}\n")),
    }
    Ok(match report.status {
        Status::Errors if options.succeed_despite_errors => Status::Success,
        status => status,
    })
}

struct Report {
    messages: Vec<String>,
    status: Status,
}

fn check(options: &Options, progress: &Progress) -> Result<Report, Failure> {
    let overrides = read_overrides(options)?;
    let inputs = inputs::find(options)?;
    let Verdict { sources, diagnostics, program } =
        Pipeline { options, overrides: &overrides, progress }.run(inputs.sources)?;
    // The process is about to end, which frees it far sooner.
    mem::forget(program);

    let renderer = Renderer::new(&sources, &options.style, &inputs.prefix);
    let errors: Vec<_> = by_file(&diagnostics).collect();
    let status = if errors.iter().any(|(_, error)| error.code == code::INTERNAL_ERROR) {
        Status::Internal
    } else if errors.is_empty() {
        Status::Success
    } else {
        Status::Errors
    };
    Ok(Report { messages: errors.par_iter().map(|&(file, error)| renderer.render(file, error)).collect(), status })
}

fn read_overrides(options: &Options) -> Result<Overrides, Failure> {
    options.typed_override.as_deref().map_or_else(|| Ok(Overrides::default()), Overrides::read)
}

fn by_file<T>(lists: &[Vec<T>]) -> impl Iterator<Item = (FileId, &T)> {
    (0..).zip(lists).flat_map(|(index, list)| list.iter().map(move |item| (FileId(index), item)))
}

/// An error, for a caller in the same process.
#[derive(Debug)]
pub struct Finding {
    /// The position of its source among those given.
    pub source: usize,
    /// From 1, or 0 for an error about the whole file.
    pub line: usize,
    pub code: u16,
    pub headline: String,
    /// As the command prints it, without colour.
    pub text: String,
}

/// Checks `sources` as `granita tc` would with these options, but reads no config file and prints nothing.
pub fn check_sources(options: Vec<OsString>, sources: Vec<Source>) -> Result<Vec<Finding>, String> {
    let check = || {
        let options = &Options::parse(options)?;
        let pipeline = Pipeline { options, overrides: &read_overrides(options)?, progress: &Progress::default() };
        workers::start(options.max_threads)?.install(|| Ok(findings(&pipeline.run(sources)?, &options.style)))
    };
    check().map_err(|failure: Failure| failure.message)
}

fn findings(verdict: &Verdict, style: &Style) -> Vec<Finding> {
    let renderer = Renderer::new(&verdict.sources, style, "");
    let findings = by_file(&verdict.diagnostics).map(|(file, error)| Finding {
        source: file.index(),
        line: renderer.line_of(file.at(error.span)).unwrap_or(0),
        code: error.code.number,
        headline: error.message.clone(),
        text: renderer.render(file, error),
    });
    findings.collect()
}

/// Whether `bytes` would do as `sorbet/config`. The files that it names are not opened.
pub fn validate_config(bytes: &[u8]) -> Result<(), String> {
    let arguments = options::arguments_in(&text::decode(bytes)?).collect();
    Options::parse(arguments).map(drop).map_err(|failure| failure.message)
}

/// Whether `bytes` would do as the file of `--typed-override`.
pub fn validate_overrides(bytes: &[u8]) -> Result<(), String> {
    Overrides::parse(&text::decode(bytes)?).map(drop)
}
