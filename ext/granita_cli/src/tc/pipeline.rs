//! Takes sources to their errors: parse all, resolve as one program, then check each.

use std::sync::Arc;

use granita_check::Program;
use granita_check::survey::Survey;
use granita_syntax::code::{self, Code};
use granita_syntax::{Diagnostic, FileId, ParsedFile, Strictness};

use super::filter::Phase;
use super::inputs::{INLINE_RUBY, Overrides};
use super::options::Options;
use crate::console::Failure;
use crate::core::Files;
use crate::gems::{self, Possible};
use crate::progress::Progress;
use crate::render::WHOLE_FILE;
use crate::source::Source;
use crate::{core, panics, workers};

const BUG_NOTE: &str = "This is a fault in Granita, and the file's other errors are unknown. \
                        `# typed: ignore` or `--ignore` skips the file until it is mended.";

pub struct Verdict {
    /// The project's files and then the core files, by [`FileId`].
    pub sources: Vec<Source>,
    /// The errors to report in each of the project's files.
    pub diagnostics: Vec<Vec<Diagnostic>>,
    pub program: Option<Program>,
    /// For each of the project's files, if they were asked for.
    pub surveys: Vec<Survey>,
}

#[derive(Clone, Copy)]
pub struct Pipeline<'a> {
    pub options: &'a Options,
    pub overrides: &'a Overrides,
    pub progress: &'a Progress,
    /// By file, a strictness that takes the place of any other.
    pub levels: &'a [Option<Strictness>],
    pub surveys: bool,
}

impl<'a> Pipeline<'a> {
    pub fn new(options: &'a Options, overrides: &'a Overrides, progress: &'a Progress) -> Self {
        Self { options, overrides, progress, levels: &[], surveys: false }
    }

    /// Call it on a worker.
    pub fn run(&self, mut sources: Vec<Source>) -> Result<Verdict, Failure> {
        let parse = |index: usize| {
            let (file, diagnostics) = self.parse(&sources[index], self.levels.get(index).copied().flatten());
            (Arc::new(file), diagnostics)
        };
        let (mut files, mut diagnostics): (Vec<_>, Vec<_>) = self.map("Parsing", &sources, parse).into_iter().unzip();

        let (mut program, mut surveys) = (None, Vec::new());
        let found = if self.options.filter.last_phase < Phase::Namer && self.options.prints.is_empty() {
            files.iter().map(|file| file.diagnostics.clone()).collect()
        } else {
            self.progress.begin("Resolving", 0);
            let project: Vec<_> = files.iter().map(Arc::as_ref).collect();
            let (core, possible) = whole_program(|| self.load_declarations(&sources, &project))??;
            let (core_sources, core_files): (Vec<_>, Vec<_>) = core.into_iter().unzip();
            files.extend(core_files.into_iter().map(Arc::new));
            let program = program.insert(whole_program(|| Program::new(files, self.options.check.clone()))?);
            possible.declare_in(program);
            let checked = self.map("Checking", &sources, |index| self.check(program, FileId(index as u32)));
            let (found, surveyed): (Vec<_>, Vec<_>) = checked.into_iter().unzip();
            surveys.extend(surveyed.into_iter().flatten());
            sources.extend(core_sources);
            found
        };

        for (all, found) in diagnostics.iter_mut().zip(found) {
            all.extend(found);
            all.retain(|diagnostic| self.options.filter.admits(diagnostic.code));
        }
        Ok(Verdict { sources, diagnostics, program, surveys })
    }

    pub fn load_declarations(&self, sources: &[Source], files: &[&ParsedFile]) -> Result<(Files, Possible), Failure> {
        if self.options.reads_gems {
            return gems::load(&self.options.core, sources, files);
        }
        Ok((core::load(&self.options.core, files)?, Possible::default()))
    }

    fn map<T: Send>(&self, stage: &'static str, sources: &[Source], work: impl Fn(usize) -> T + Sync) -> Vec<T> {
        self.progress.begin(stage, sources.len());
        let step = |index| {
            let result = work(index);
            self.progress.step();
            result
        };
        workers::map_heaviest_first(sources.len(), |index| sources[index].size, step)
    }

    /// Also gives the errors that are about the file as a whole. A file that cannot be had counts as empty.
    pub fn parse(&self, source: &Source, level: Option<Strictness>) -> (ParsedFile, Vec<Diagnostic>) {
        let parsed = match source.read() {
            Ok(text) => {
                panics::contain(|| self.parse_text(source, &text, level)).map_err(|panic| internal_error(&panic))
            }
            Err(cause) => Err(about_file(code::UNREADABLE_FILE, cause)),
        };
        match parsed {
            Ok(file) => {
                let useless = self.useless_override(source, &file);
                (file, useless.into_iter().collect())
            }
            Err(error) => (granita_syntax::parse(b"", source.kind, None, &self.options.parse), vec![error]),
        }
    }

    fn parse_text(&self, source: &Source, text: &[u8], level: Option<Strictness>) -> ParsedFile {
        let is_inline = source.path.as_os_str() == INLINE_RUBY;
        let forced = match (level.or_else(|| self.overrides.get(&source.path)), self.options.typed) {
            (Some(level), _) => Some(level),
            (None, None) => (is_inline && granita_syntax::sigil(text).is_none()).then_some(Strictness::True),
            (None, Some(level)) => (granita_syntax::sigil(text) != Some(Strictness::Ignore)).then_some(level),
        };
        granita_syntax::parse(text, source.kind, forced, &self.options.parse)
    }

    fn useless_override(&self, source: &Source, file: &ParsedFile) -> Option<Diagnostic> {
        let level = self.overrides.get(&source.path).filter(|_| self.options.typed.is_none())?;
        (file.sigil == Some(level)).then(|| {
            let message =
                format!("Useless override of strictness level: the file is `typed: {}` already", level.word());
            about_file(code::SYNTAX_ERROR, message)
        })
    }

    pub fn check(&self, program: &Program, file: FileId) -> (Vec<Diagnostic>, Option<Survey>) {
        let checked = panics::contain(|| {
            assert!(!(self.options.simulate_crash && file == FileId(0)), "simulated crash");
            if self.surveys { program.survey_file(file) } else { (program.check_file(file), Survey::default()) }
        });
        let (diagnostics, survey) = checked.unwrap_or_else(|panic| (vec![internal_error(&panic)], Survey::default()));
        (diagnostics, self.surveys.then_some(survey))
    }
}

/// Contains a panic that no one file is to blame for.
fn whole_program<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    panics::contain(work).map_err(|panic| {
        Failure::internal(format!("Internal error while resolving the program: {panic}. This is a fault in Granita."))
    })
}

fn internal_error(panic: &str) -> Diagnostic {
    let mut error = about_file(code::INTERNAL_ERROR, format!("Internal error: {panic}"));
    error.note(BUG_NOTE);
    error
}

fn about_file(code: Code, message: String) -> Diagnostic {
    Diagnostic::new(code, WHOLE_FILE, message)
}
