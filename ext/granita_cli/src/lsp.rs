//! `granita lsp`, which gives the language server the project that `granita tc` would check.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, LazyLock};
use std::time::SystemTime;
use std::{env, fs};

use granita_check::{CheckOptions, Program};
use granita_lsp::{Library, LibraryFile, Project};
use granita_syntax::{Diagnostic, FileId, ParsedFile};

use crate::console::{Console, Failure, Status};
use crate::progress::Progress;
use crate::source::Source;
use crate::tc::baseline::Baseline;
use crate::tc::inputs::{self, Overrides};
use crate::tc::options::{self, CONFIG, Options};
use crate::tc::pipeline::Pipeline;
use crate::tc::session;
use crate::{core, gems, workers};

const HELP: &str = "\
Serves the checker to an editor, over standard input and output.

Usage: granita lsp [OPTION...] [PATH...]

It reads sorbet/config, and takes the options of `granita tc`. `srb tc --lsp` is the same.
";

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    if Options::parse(arguments.clone()).is_ok_and(|options| options.wants_help) {
        console.answer(HELP);
        return Ok(Status::Success);
    }
    let threads = Options::parse(options::with_config_files(arguments.clone())?)?.max_threads;
    let load = |root: Option<&Path>| match Configured::read(&arguments, root) {
        Ok(project) => Ok(Arc::new(project) as Arc<dyn Project>),
        Err(failure) => Err(failure.message),
    };
    workers::start(threads)?.install(|| granita_lsp::serve(&load)).map_err(Failure::usage)?;
    Ok(Status::Success)
}

struct Configured {
    given: Vec<OsString>,
    /// With those of the config files.
    arguments: Vec<OsString>,
    options: Options,
    overrides: Overrides,
    baseline: Option<Baseline>,
    /// The other files that a verdict depends on, as they were.
    settings: Vec<(PathBuf, Option<SystemTime>)>,
    progress: Progress,
}

impl Configured {
    /// Some editors start a server in a folder of their own, and only name the project's.
    fn read(given: &[OsString], root: Option<&Path>) -> Result<Self, Failure> {
        let is_placed =
            Path::new(CONFIG).exists() || Options::parse(given.to_vec()).is_ok_and(|it| !it.inputs.is_empty());
        if let Some(root) = root.filter(|root| !is_placed && root.is_dir()) {
            let unable = |error| Failure::usage(format!("Unable to enter `{}`: {error}", root.display()));
            env::set_current_dir(root).map_err(unable)?;
        }
        let arguments = options::with_config_files(given.to_vec())?;
        let mut options = Options::parse(arguments.clone())?;
        inputs::default_to_current_folder(&mut options);

        let lock_file = options.reads_gems.then(|| "Gemfile.lock".into());
        let settings = [options.typed_override.clone(), options.baseline.clone(), lock_file].into_iter().flatten();
        Ok(Self {
            given: given.to_vec(),
            arguments,
            settings: settings.map(|path| (path.clone(), modified(&path))).collect(),
            overrides: session::read_overrides(&options)?,
            baseline: options.baseline.as_deref().map(Baseline::read).transpose()?,
            options,
            progress: Progress::default(),
        })
    }

    fn pipeline(&self) -> Pipeline<'_> {
        Pipeline::new(&self.options, &self.overrides, &self.progress)
    }
}

impl Project for Configured {
    fn files(&self) -> Result<Vec<PathBuf>, String> {
        let sources = inputs::on_disk(&self.options).map_err(|failure| failure.message)?.sources;
        Ok(sources.into_iter().map(|source| source.path).collect())
    }

    fn place(&self, path: &Path) -> Option<PathBuf> {
        inputs::spelling_of(&self.options, path)
    }

    fn is_outdated(&self) -> bool {
        !options::with_config_files(self.given.clone()).is_ok_and(|arguments| arguments == self.arguments)
            || self.settings.iter().any(|(path, time)| modified(path) != *time)
    }

    fn read(&self, path: &Path) -> Option<Vec<u8>> {
        Source::on_disk(path.to_owned()).read().ok().map(Into::into)
    }

    fn parse(&self, path: &Path, text: Option<&[u8]>) -> (ParsedFile, Vec<Diagnostic>) {
        let source =
            text.map_or_else(|| Source::on_disk(path.to_owned()), |text| Source::in_memory(path, text.to_vec()));
        self.pipeline().parse(&source, None)
    }

    fn parse_draft(&self, path: &Path, text: &[u8]) -> ParsedFile {
        assert!(!self.options.simulate_crash, "simulated crash");
        self.parse(path, Some(text)).0
    }

    fn library(&self, paths: &[&Path], files: &[&ParsedFile]) -> Result<Library, String> {
        let sources: Vec<_> = paths.iter().map(|&path| Source::of_size(path.to_owned(), 0)).collect();
        let (files, possible) =
            self.pipeline().load_declarations(&sources, files).map_err(|failure| failure.message)?;
        let files = files.into_iter().map(|(source, parsed)| {
            let path = source.path.clone();
            (LibraryFile { path, read: Box::new(move || source.read().map(Into::into).unwrap_or_default()) }, parsed)
        });
        Ok(Library { files: files.collect(), complete: Box::new(move |program| possible.declare_in(program)) })
    }

    fn asks_more_of_library(&self, old: &ParsedFile, new: &ParsedFile) -> bool {
        self.options.reads_gems && gems::asks_more(old, new)
    }

    fn standard_constants(&self) -> &[&'static str] {
        static CONSTANTS: LazyLock<Vec<&str>> = LazyLock::new(core::top_level_constants);
        if self.options.core.rbi.is_some() { &[] } else { &CONSTANTS }
    }

    fn options(&self) -> CheckOptions {
        self.options.check.clone()
    }

    fn check(&self, program: &Program, file: FileId) -> Vec<Diagnostic> {
        self.pipeline().check(program, file).0
    }

    fn sift(&self, path: &Path, text: &[u8], errors: &mut Vec<Diagnostic>) {
        errors.retain(|error| self.options.filter.admits(error.code));
        if let Some(baseline) = self.baseline.as_ref().filter(|_| !errors.is_empty()) {
            baseline.tolerate_in(Source::in_memory(path, text.to_vec()), errors);
        }
    }

    fn link(&self, code: u16) -> String {
        format!("{}{code}", self.options.style.url_base)
    }
}

fn modified(path: &Path) -> Option<SystemTime> {
    fs::metadata(path).and_then(|metadata| metadata.modified()).ok()
}
