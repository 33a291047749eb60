//! Coverage at earlier commits. Their files are read from git into memory, and chosen by today's options.

use granita_syntax::FileKind;

use super::measure::{Counts, Coverage};
use crate::console::Failure;
use crate::git::{self, Commit};
use crate::source::Source;
use crate::tc::inputs;
use crate::tc::pipeline::Pipeline;

pub struct Point {
    pub commit: Commit,
    pub counts: Counts,
}

/// Oldest first, and ending in the latest commit.
pub fn measure(pipeline: Pipeline<'_>, points: usize) -> Result<Vec<Point>, Failure> {
    let unreadable = |cause| Failure::usage(format!("Unable to read the history for `--timeline`: {cause}"));
    let commits = git::commits().map_err(unreadable)?;
    let (last, steps) = (commits.len().saturating_sub(1), points.min(commits.len()).saturating_sub(1));
    let chosen: Vec<_> = (0..=steps).map(|step| (last * step).checked_div(steps).unwrap_or(last)).collect();
    let point = |(_, commit): (usize, Commit)| {
        let mut blobs = git::blobs(&commit).map_err(unreadable)?;
        blobs.retain(|blob| inputs::would_take(pipeline.options, &blob.path));
        let texts = git::contents(&blobs).map_err(unreadable)?;
        let sources = blobs.into_iter().zip(texts).map(|(blob, text)| Source::in_memory(blob.path, text)).collect();
        Ok(Point { commit, counts: Coverage::measure(pipeline, sources)?.total(FileKind::Ruby) })
    };
    commits.into_iter().enumerate().filter(|(index, _)| chosen.contains(index)).map(point).collect()
}
