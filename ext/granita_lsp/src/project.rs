//! What the server needs of the command line's side.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use granita_check::{CheckOptions, Program};
use granita_syntax::{Diagnostic, FileId, ParsedFile};

/// Reads the options anew. It is given the editor's root folder, if there is one.
pub type Loader<'a> = &'a dyn Fn(Option<&Path>) -> Result<Arc<dyn Project>, String>;

/// A project with fixed options. Paths are spelt as [`files`](Self::files) has them, and errors are messages for the user.
pub trait Project: Send + Sync {
    /// Sorted by their bytes.
    fn files(&self) -> Result<Vec<PathBuf>, String>;

    /// How [`files`](Self::files) would spell an absolute path if there were a file at it.
    fn place(&self, path: &Path) -> Option<PathBuf>;

    /// Whether a file that the options came from has changed since.
    fn is_outdated(&self) -> bool;

    fn read(&self, path: &Path) -> Option<Vec<u8>>;

    /// Also gives the errors about the file as a whole, such as why there is no `text`.
    fn parse(&self, path: &Path, text: Option<&[u8]>) -> (ParsedFile, Vec<Diagnostic>);

    /// Parses text that is only for answering one request.
    fn parse_draft(&self, path: &Path, text: &[u8]) -> ParsedFile;

    fn library(&self, paths: &[&Path], files: &[&ParsedFile]) -> Result<Library, String>;

    /// Whether the library may have more to say of `new` than of `old`, apart from the names that they mention.
    fn asks_more_of_library(&self, old: &ParsedFile, new: &ParsedFile) -> bool;

    /// The top-level constants of the standard library, loaded or not.
    fn standard_constants(&self) -> &[&'static str];

    fn options(&self) -> CheckOptions;

    /// A panic comes back as an error in the file.
    fn check(&self, program: &Program, file: FileId) -> Vec<Diagnostic>;

    /// Takes away the errors that the options hide or tolerate.
    fn sift(&self, path: &Path, text: &[u8], errors: &mut Vec<Diagnostic>);

    /// The page about an error's code.
    fn link(&self, code: u16) -> String;
}

/// The declarations of Ruby itself, and of gems, that a project needs.
pub struct Library {
    pub files: Vec<(LibraryFile, ParsedFile)>,
    /// Tells a new program what no file declares.
    pub complete: Box<dyn Fn(&mut Program) + Send + Sync>,
}

pub struct LibraryFile {
    /// Only a name, for text that is embedded or generated.
    pub path: PathBuf,
    pub read: Box<dyn Fn() -> Vec<u8> + Send + Sync>,
}
