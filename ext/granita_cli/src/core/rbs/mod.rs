//! The signatures of the rbs gem, for what Granita's own lack.

mod declarations;
mod index;
mod libraries;
mod locate;
mod methods;
mod types;

use std::path::{Path, PathBuf};

use granita_syntax::{ParsedFile, rbs};
use rayon::prelude::*;

use self::declarations::Scope;
use self::index::Index;
use crate::console::Failure;
use crate::source::Source;
use crate::tc::inputs::Walk;

/// The `.rbs` files under `root`, or of Ruby's own rbs gem, and in the `further` folders, less whatever the `earlier`
/// files declare.
///
/// `is_mentioned` tells the constants and methods that the project may use. A file that cannot be read or parsed
/// is an error under `root`. Anywhere else it is passed over.
pub fn load<'a>(
    root: Option<&Path>,
    further: &[PathBuf],
    earlier: impl Iterator<Item = &'a ParsedFile>,
    is_mentioned: &(dyn Fn(&str) -> bool + Sync),
) -> Result<Vec<(Source, ParsedFile)>, Failure> {
    if let Some(root) = root.filter(|root| !root.join("core").is_dir()) {
        return Err(Failure::usage(format!("`--rbs-root`: `{}` has no `core` folder of .rbs files", root.display())));
    }
    let gem = root.map(Path::to_owned).or_else(locate::installed);
    let mut folders = gem.map(|gem| libraries::folders(&gem, is_mentioned)).unwrap_or_default();
    folders.extend_from_slice(further);
    let is_strict = |path: &Path| root.is_some_and(|root| path.starts_with(root));

    let walk = Walk { extensions: &[".rbs".to_owned()], ignored: &[] };
    let list =
        |folder: &PathBuf| walk.files_in(folder).or_else(|it| if is_strict(folder) { Err(it) } else { Ok(Vec::new()) });
    let found: Vec<_> = folders.par_iter().map(list).collect();
    let mut sources: Vec<_> = found.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
    sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));

    let texts: Vec<_> = sources.par_iter().map(Source::read).collect();
    let parsed: Vec<_> = texts.par_iter().map(|text| parse(text.as_ref().map_err(String::clone)?)).collect();
    let fault = sources.iter().zip(&parsed).find(|(source, parsed)| parsed.is_err() && is_strict(&source.path));
    if let Some((source, Err(cause))) = fault {
        return Err(Failure::usage(format!("{}: {cause}", source.path.display())));
    }
    let parsed: Vec<_> = parsed.into_iter().map(Result::unwrap_or_default).collect();

    let mut index = Index::new(parsed.iter().map(Vec::as_slice));
    index.yield_to(&earlier.collect::<Vec<_>>());
    let translate = |declarations: &Vec<_>| {
        let statements = Scope::top_level(&index, is_mentioned).statements(declarations);
        (!statements.is_empty()).then(|| ParsedFile::of_core(statements))
    };
    let files: Vec<_> = parsed.par_iter().map(translate).collect();
    Ok(sources.into_iter().zip(files).filter_map(|(source, file)| Some((source.into_core(), file?))).collect())
}

fn parse(text: &[u8]) -> Result<Vec<rbs::syntax::Declaration<'_>>, String> {
    rbs::parse_file(text).map_err(|error| {
        let line = 1 + memchr::memchr_iter(b'\n', &text[..error.span.start as usize]).count();
        format!("Failed to parse RBS on line {line} ({error})")
    })
}
