//! The declarations of Ruby itself, in the layers that docs/signatures.md describes.
//!
//! A library is loaded only if a file mentions one of its constants. Parsing interns every name that it meets, so
//! [`mentions`] tells that without a walk over any tree.

mod claims;
mod embedded;
mod index;
mod marks;
mod rbs;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use granita_syntax::described::TS_PRELUDE;
use granita_syntax::rbs::BUILTINS;
use granita_syntax::{FileKind, Name, ParseOptions, ParsedFile, mentions};

use crate::console::Failure;
use crate::source::Source;
use crate::tc::inputs::Walk;
use crate::workers;
pub use claims::{Claim, Claims};
use embedded::Shelf;
pub use embedded::texts as embedded_texts;
use index::Index;

#[derive(Debug, Default)]
pub struct CoreOptions {
    /// `--core-rbi`: a folder of RBI files that replaces every layer.
    pub rbi: Option<PathBuf>,
    /// `--rbs-root`: a copy of the rbs gem to use in place of Ruby's own.
    pub rbs_root: Option<PathBuf>,
    /// Also the libraries that the project does not mention.
    pub loads_everything: bool,
    /// `--rbs`: the names that RBS itself declares are loaded, and the `.rbs` files of gems are read in full.
    pub describes: bool,
    /// `--ts`
    pub ts: bool,
}

pub type Files = Vec<(Source, ParsedFile)>;

/// The core files that `project` needs, the first layer first. It runs on a worker, after the project's files are
/// parsed.
pub fn load(options: &CoreOptions, project: &[&ParsedFile]) -> Result<Files, Failure> {
    load_with(options, project, &[])
}

/// As [`load`], with further folders of `.rbs` files in the second layer.
pub fn load_with(options: &CoreOptions, project: &[&ParsedFile], signatures: &[PathBuf]) -> Result<Files, Failure> {
    let (in_full, in_outline) = if options.describes { (signatures, &[][..]) } else { (&[][..], signatures) };
    let described = load_descriptions(options, in_full)?;
    let project: Vec<_> = project.iter().copied().chain(described.iter().map(|(_, parsed)| parsed)).collect();
    let mut files = options.rbi.as_deref().map_or_else(|| load_layers(options, &project, in_outline), load_folder)?;
    files.extend(described);
    Ok(files)
}

/// What the other notations bring, and the `.rbs` files of `folders` that can be read.
fn load_descriptions(options: &CoreOptions, folders: &[PathBuf]) -> Result<Files, Failure> {
    let own = [(options.describes, "<builtins>.rbs", BUILTINS), (options.ts, "<ts>.rbs", TS_PRELUDE)];
    let mut sources: Vec<_> =
        own.into_iter().filter(|it| it.0).map(|(_, name, text)| Source::in_memory(name, text.as_bytes())).collect();
    for folder in folders {
        let mut found = Walk { extensions: &[".rbs".to_owned()], ignored: &[] }.files_in(folder)?;
        found.sort_unstable_by(|left, right| left.path.cmp(&right.path));
        sources.extend(found);
    }
    let parse = |index: usize| ParsedFile::of_rbs(&sources[index].read().unwrap_or_default(), FileKind::Core);
    let parsed = workers::map_heaviest_first(sources.len(), |index| sources[index].size, parse);
    Ok(sources.into_iter().map(Source::into_core).zip(parsed).collect())
}

/// The classes and modules of the standard library that are in no other, sorted.
pub fn top_level_constants() -> Vec<&'static str> {
    Vec::from_iter(BTreeSet::from_iter(embedded::constants().chain(index::roots())))
}

fn load_layers(options: &CoreOptions, project: &[&ParsedFile], signatures: &[PathBuf]) -> Result<Files, Failure> {
    if options.loads_everything {
        embedded::constants().chain(index::constants()).for_each(|constant| _ = Name::new(constant));
    }
    let project = project.iter().copied();
    let is_in_project = mentions::so_far();
    let rbs_texts = OnceLock::new();
    let parse_rbs = || {
        let texts = rbs::Texts::read(options.rbs_root.as_deref(), signatures, &is_in_project)?;
        rbs_texts.get_or_init(|| texts).parse()
    };
    let (own, rbs) = rayon::join(load_embedded, parse_rbs);
    let (mut files, mut index) = own?;
    let from_rbs = rbs?.translate(files.iter().map(|(_, parsed)| parsed).chain(project.clone()), &is_in_project);
    files.extend(from_rbs);
    while index.pick_needed() {}
    let untyped = index.into_sources(files.iter().map(|(_, parsed)| parsed).chain(project));
    files.extend(parse_all(untyped, false)?);
    Ok(files)
}

/// The first layer, and the index with the classes that it calls for.
fn load_embedded() -> Result<(Files, Index), Failure> {
    let (mut shelf, mut index) = (Shelf::full(), Index::read());
    let mut files = Files::new();
    // What is loaded may mention further libraries.
    loop {
        let needed = shelf.take_needed();
        if !needed.is_empty() {
            files.extend(parse_all(needed, true)?);
        } else if !index.pick_needed() {
            return Ok((files, index));
        }
    }
}

fn load_folder(folder: &Path) -> Result<Files, Failure> {
    let mut sources = Walk { extensions: &[".rbi".to_owned()], ignored: &[] }.files_in(folder)?;
    sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
    parse_all(sources, false)
}

pub fn parse_all(sources: Vec<Source>, rbs_comments: bool) -> Result<Files, Failure> {
    let options = ParseOptions { rbs_comments, ..ParseOptions::default() };
    let parse = |index: usize| {
        let source: &Source = &sources[index];
        let text = source.read().map_err(|cause| Failure::usage(format!("{}: {cause}", source.path.display())))?;
        Ok(granita_syntax::parse(&text, FileKind::Core, None, &options))
    };
    let parsed = workers::map_heaviest_first(sources.len(), |index| sources[index].size, parse);
    sources.into_iter().zip(parsed).map(|(source, parsed)| Ok((source.into_core(), parsed?))).collect()
}
