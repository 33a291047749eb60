//! The signatures of the rbs gem, for what Granita's own lack.

mod declarations;
mod index;
mod libraries;
mod locate;
mod methods;
mod types;

use std::path::{Path, PathBuf};

use granita_syntax::rbs::syntax::Declaration;
use granita_syntax::{ParsedFile, rbs};
use rayon::prelude::*;

use self::declarations::Scope;
use self::index::Index;
use super::Files;
use crate::console::Failure;
use crate::source::Source;
use crate::tc::inputs::Walk;

type IsMentioned<'a> = &'a (dyn Fn(&str) -> bool + Sync);

/// The `.rbs` files that a project needs. Reading and parsing them makes no name, so other layers may load meanwhile.
pub struct Texts<'a> {
    root: Option<&'a Path>,
    sources: Vec<Source>,
    texts: Vec<Result<Vec<u8>, String>>,
}

/// The declarations of each of the [`Texts`].
pub struct Parsed<'a> {
    sources: &'a [Source],
    files: Vec<Vec<Declaration<'a>>>,
}

impl<'a> Texts<'a> {
    /// The files under `root`, or of Ruby's own rbs gem, and in the `further` folders.
    ///
    /// `is_mentioned` tells the constants and methods that the project may use. A file that cannot be read or parsed
    /// is an error under `root`. Anywhere else it is passed over.
    pub fn read(root: Option<&'a Path>, further: &[PathBuf], is_mentioned: IsMentioned<'_>) -> Result<Self, Failure> {
        if let Some(root) = root.filter(|root| !root.join("core").is_dir()) {
            let root = root.display();
            return Err(Failure::usage(format!("`--rbs-root`: `{root}` has no `core` folder of .rbs files")));
        }
        let gem = root.map(Path::to_owned).or_else(locate::installed);
        let mut folders = gem.map(|gem| libraries::folders(&gem, is_mentioned)).unwrap_or_default();
        folders.extend_from_slice(further);

        let walk = Walk { extensions: &[".rbs".to_owned()], ignored: &[] };
        let list = |folder: &PathBuf| {
            walk.files_in(folder).or_else(|failure| if is_under(root, folder) { Err(failure) } else { Ok(Vec::new()) })
        };
        let found: Vec<_> = folders.par_iter().map(list).collect();
        let mut sources: Vec<_> = found.into_iter().collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect();
        sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
        let texts = sources.par_iter().map(|source| Ok(source.read()?.into_owned())).collect();
        Ok(Self { root, sources, texts })
    }

    pub fn parse(&self) -> Result<Parsed<'_>, Failure> {
        let parsed: Vec<_> = self.texts.par_iter().map(|text| parse(text.as_ref().map_err(String::clone)?)).collect();
        let files = self.sources.iter().zip(parsed).map(|(source, parsed)| match parsed {
            Err(cause) if is_under(self.root, &source.path) => {
                Err(Failure::usage(format!("{}: {cause}", source.path.display())))
            }
            parsed => Ok(parsed.unwrap_or_default()),
        });
        Ok(Parsed { sources: &self.sources, files: files.collect::<Result<_, _>>()? })
    }
}

impl Parsed<'_> {
    /// The files, less whatever the `earlier` ones declare.
    pub fn translate<'a>(&self, earlier: impl Iterator<Item = &'a ParsedFile>, is_mentioned: IsMentioned<'_>) -> Files {
        let mut index = Index::new(self.files.iter().map(Vec::as_slice));
        index.yield_to(&earlier.collect::<Vec<_>>());
        let translate = |(source, declarations): (&Source, &Vec<_>)| {
            let statements = Scope::top_level(&index, is_mentioned).statements(declarations);
            (!statements.is_empty()).then(|| (source.clone().into_core(), ParsedFile::of_core(statements)))
        };
        self.sources.par_iter().zip(&self.files).filter_map(translate).collect()
    }
}

fn is_under(root: Option<&Path>, path: &Path) -> bool {
    root.is_some_and(|root| path.starts_with(root))
}

fn parse(text: &[u8]) -> Result<Vec<Declaration<'_>>, String> {
    rbs::parse_file(text).map_err(|error| {
        let line = 1 + memchr::memchr_iter(b'\n', &text[..error.span.start as usize]).count();
        format!("Failed to parse RBS on line {line} ({error})")
    })
}
