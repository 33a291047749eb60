//! What every command that checks a project starts with: its options, its files, workers and a progress line.

use std::env;
use std::ffi::OsString;
use std::time::Duration;

use super::inputs::{self, Inputs, Overrides};
use super::options::{self, Options};
use super::pipeline::Pipeline;
use crate::console::{Console, Failure};
use crate::progress::Progress;
use crate::workers;

const PROGRESS_DELAY: Duration = Duration::from_secs(1);

/// Runs `work` on a worker.
pub fn run<T: Send>(
    options: &mut Options,
    console: &mut Console<'_>,
    work: impl FnOnce(Pipeline<'_>, Inputs) -> Result<T, Failure> + Send,
) -> Result<T, Failure> {
    let is_capable = console.terminal && env::var_os("TERM").is_none_or(|name| name != "dumb");
    let no_color = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    options.style.color = options.color.unwrap_or(is_capable && !no_color);
    inputs::default_to_current_folder(options);

    let (options, progress) = (&*options, Progress::default());
    progress.begin("Finding files", 0);
    let (overrides, pool) = (read_overrides(options)?, workers::start(options.max_threads)?);
    let work = || pool.install(|| work(Pipeline::new(options, &overrides, &progress), inputs::find(options)?));
    match (options.always_progress, is_capable && !options.filter.quiet) {
        (true, _) => progress.show_during(console.err, Duration::ZERO, work),
        (false, true) => progress.show_during(console.err, PROGRESS_DELAY, work),
        (false, false) => work(),
    }
}

pub fn read_overrides(options: &Options) -> Result<Overrides, Failure> {
    options.typed_override.as_deref().map_or_else(|| Ok(Overrides::default()), Overrides::read)
}

/// The arguments of a command that has a few options of its own, and takes those of `granita tc` too.
pub struct Arguments(pub Vec<OsString>);

impl Arguments {
    pub fn take_switch(&mut self, names: &[&str]) -> bool {
        let count = self.0.len();
        self.0.retain(|argument| !names.iter().any(|name| argument == name));
        self.0.len() < count
    }

    /// Reads `--name VALUE` or `--name=VALUE`.
    pub fn take_value(&mut self, name: &str) -> Result<Option<OsString>, Failure> {
        let attached = |argument: &OsString| Some(argument.to_str()?.strip_prefix(name)?.strip_prefix('=')?.into());
        let Some(index) = self.0.iter().position(|it| it == name || attached(it).is_some()) else { return Ok(None) };
        let value = attached(&self.0.remove(index)).or_else(|| (index < self.0.len()).then(|| self.0.remove(index)));
        value.map(Some).ok_or_else(|| Failure::usage(format!("Option `{name}` needs a value.")))
    }

    /// The rest, after those of the config file.
    pub fn into_options(self) -> Result<Options, Failure> {
        Options::parse(options::with_config_files(self.0)?)
    }
}
