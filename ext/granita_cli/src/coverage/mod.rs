//! `granita coverage`, which reports how much of a project is typed.

mod charts;
mod html;
mod measure;
mod summary;
mod timeline;

use std::ffi::OsString;
use std::path::Path;

use crate::console::{Console, Failure, Status};
use crate::files;
use crate::tc::session::{self, Arguments};
use measure::Coverage;

const HELP: &str = "\
Reports how much of the project is typed: its sigils, its calls and its methods.

Usage: granita coverage [OPTION...]

  --json          Print every figure as JSON, in place of the summary.
  --html FILE     Also write one self-contained page, with charts, each folder and file, and untyped calls marked.
  --timeline      Add the figures of earlier commits. They are read from git, and the work tree is not touched.
  --points N      How many commits the timeline has, spread over the history. The default is 12.
  -h, --help      Print this help.

It reads sorbet/config, and takes the options of `granita tc` too. Type errors do not stop it.
";

const DEFAULT_POINTS: usize = 12;

pub(crate) fn run(arguments: Vec<OsString>, console: &mut Console<'_>) -> Result<Status, Failure> {
    let mut arguments = Arguments(arguments);
    if arguments.take_switch(&["-h", "--help"]) {
        console.answer(HELP);
        return Ok(Status::Success);
    }
    let (page, points) = (arguments.take_value("--html")?, arguments.take_value("--points")?);
    let has_timeline = arguments.take_switch(&["--timeline"]) || points.is_some();
    let points = points.map_or(Some(DEFAULT_POINTS), |count| count.to_str()?.parse().ok().filter(|&count| count > 0));
    let points = points.ok_or_else(|| Failure::usage("Option `--points` takes a number from 1."))?;
    let is_json = arguments.take_switch(&["--json"]);

    let (coverage, history) = session::run(&mut arguments.into_options()?, console, |pipeline, inputs| {
        let history = if has_timeline { timeline::measure(pipeline, points)? } else { Vec::new() };
        Ok((Coverage::measure(pipeline, inputs.sources)?, history))
    })?;
    console.answer(&if is_json { summary::json(&coverage, &history) } else { summary::text(&coverage, &history) });
    if let Some(path) = page.as_deref().map(Path::new) {
        files::write(path, html::page(&coverage, &history).as_bytes())?;
        console.report(&format!("Wrote `{}`.\n", path.display()));
    }
    Ok(Status::Success)
}
