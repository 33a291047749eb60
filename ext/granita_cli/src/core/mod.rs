//! The declarations of Ruby itself.

use std::path::{Path, PathBuf};

use granita_syntax::{FileKind, ParseOptions, ParsedFile};

use crate::console::Failure;
use crate::source::Source;
use crate::tc::inputs::Walk;
use crate::workers;

#[derive(Debug, Default)]
pub struct CoreOptions {
    /// `--core-rbi`: a folder of RBI files that replaces every layer.
    pub rbi: Option<PathBuf>,
    /// `--rbs-root`: a copy of the rbs gem to use in place of Ruby's own.
    pub rbs_root: Option<PathBuf>,
}

/// The core files that `_project` needs. It runs on a worker, after the project's files are parsed.
pub fn load(options: &CoreOptions, _project: &[ParsedFile]) -> Result<Vec<(Source, ParsedFile)>, Failure> {
    options.rbi.as_deref().map_or_else(|| Ok(Vec::new()), load_folder)
}

fn load_folder(folder: &Path) -> Result<Vec<(Source, ParsedFile)>, Failure> {
    let mut sources = Walk { extensions: &[".rbi".to_owned()], ignored: &[] }.files_in(folder)?;
    sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
    let parse = |index: usize| {
        let source: &Source = &sources[index];
        let text = source.read().map_err(|cause| Failure::usage(format!("{}: {cause}", source.path.display())))?;
        Ok(granita_syntax::parse(&text, FileKind::Core, None, &ParseOptions::default()))
    };
    let parsed = workers::map_heaviest_first(sources.len(), |index| sources[index].size, parse);
    sources.into_iter().zip(parsed).map(|(source, parsed)| Ok((source.into_core(), parsed?))).collect()
}
