//! `granita tc`, which checks a project's types.

pub(crate) mod autocorrect;
pub(crate) mod baseline;
mod diff;
mod filter;
pub(crate) mod inputs;
pub(crate) mod metrics;
pub(crate) mod options;
pub(crate) mod pipeline;
mod print;
pub(crate) mod session;
pub(crate) mod sigils;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Instant;
use std::{fs, mem};

use granita_syntax::{FileId, code};

use crate::console::{Console, Failure, Status};
use crate::progress::Progress;
use crate::render::{Format, Renderer, Style};
use crate::source::Source;
use crate::{VERSION, text, workers};
use baseline::Baseline;
use inputs::{Inputs, Overrides};
use options::Options;
use pipeline::{Pipeline, Verdict};

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    // A broken config file must not stand between a user and the help.
    let mut options = match Options::parse(arguments.clone()) {
        Ok(options) if options.wants_help || options.wants_version => options,
        _ => Options::parse(options::with_config_files(arguments.clone())?)?,
    };
    if options.wants_help || options.wants_version {
        console.answer(&if options.wants_help { options::help() } else { VERSION.to_owned() });
        return Ok(Status::Success);
    }
    if options.serves_editor {
        return crate::lsp::run(arguments, console);
    }
    if let Some(listing) = print::payload(&options.prints)? {
        console.answer(&listing);
        return Ok(Status::Success);
    }

    let report = session::run(&mut options, console, check)?;
    console.answer(&report.answer);
    console.report(&report.text);
    Ok(match report.status {
        Status::Errors if options.succeed_despite_errors => Status::Success,
        status => status,
    })
}

struct Report {
    /// For standard output.
    answer: Vec<u8>,
    /// For standard error.
    text: String,
    status: Status,
}

fn check(pipeline: Pipeline<'_>, Inputs { mut sources, prefix }: Inputs) -> Result<Report, Failure> {
    let (options, start) = (pipeline.options, Instant::now());
    let baseline =
        options.baseline.as_deref().filter(|_| options.new_baseline.is_none()).map(Baseline::read).transpose()?;
    let is_reported = reported_files(options, &sources)?;
    if options.autocorrect || options.shows_diff {
        sources.iter_mut().for_each(Source::hold);
    }
    let pipeline = Pipeline { surveys: options.metrics.are_wanted() || options.tracks_untyped, ..pipeline };
    let mut verdict =
        if options.suggests_sigils { sigils::suggest(pipeline, sources)? } else { pipeline.run(sources)? };

    let mut answer = print::tables(options, &verdict)?;
    let metrics = metrics::publish(&options.metrics, &verdict, start.elapsed());
    // The process is about to end, which frees it far sooner.
    mem::forget(verdict.program.take());

    let Verdict { sources, mut diagnostics, .. } = verdict;
    let renderer = Renderer::new(&sources, &options.style, &prefix);
    let mut remarks = match (&options.new_baseline, baseline) {
        (Some(path), _) => Baseline::write(path, &renderer, &mut diagnostics)?,
        (None, Some(baseline)) => baseline.tolerate(&renderer, &mut diagnostics),
        (None, None) => String::new(),
    };
    for (errors, _) in diagnostics.iter_mut().zip(is_reported).filter(|(_, is_reported)| !is_reported) {
        errors.retain(|error| error.code == code::INTERNAL_ERROR);
    }

    let errors: Vec<_> = by_file(&diagnostics).collect();
    let mut status = match errors.iter().any(|(_, error)| error.code == code::INTERNAL_ERROR) {
        true => Status::Internal,
        false if errors.is_empty() => Status::Success,
        false => Status::Errors,
    };
    let mut text = String::new();
    match options.format {
        Format::Text => text = renderer.render_all(&errors),
        format => answer.extend(renderer.serialize(format, &errors).into_bytes()),
    }
    if options.autocorrect || options.shows_diff {
        let corrections = autocorrect::plan(&sources, &diagnostics);
        if options.shows_diff {
            corrections.iter().for_each(|it| diff::write(&mut answer, &it.source.name(), &it.old, &it.new));
        } else if let Err(failure) = autocorrect::write(&corrections, &mut remarks) {
            remarks.extend([&failure.message, "\n"]);
            status = failure.status;
        }
    }
    text += &match errors.len() {
        _ if options.hide_count => String::new(),
        0 if options.filter.quiet => String::new(),
        0 => "No errors! Great job.\n".to_owned(),
        count => format!("Errors: {count}\n"),
    };
    Ok(Report { answer, text: text + &remarks + &metrics, status })
}

/// For each source, whether `--only` lets it be reported on.
pub(crate) fn reported_files(options: &Options, sources: &[Source]) -> Result<Vec<bool>, Failure> {
    let resolve = |path: &PathBuf| {
        fs::canonicalize(path).map_err(|error| {
            Failure::usage(format!("Option `--only` names `{}`: {}", path.display(), text::cause(&error)))
        })
    };
    let places = options.only.iter().map(resolve).collect::<Result<Vec<_>, _>>()?;
    let is_within = |path: PathBuf| places.iter().any(|place| path.starts_with(place));
    Ok(sources.iter().map(|source| places.is_empty() || fs::canonicalize(&source.path).is_ok_and(is_within)).collect())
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
        let (overrides, progress) = (session::read_overrides(options)?, Progress::default());
        let pipeline = Pipeline::new(options, &overrides, &progress);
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
