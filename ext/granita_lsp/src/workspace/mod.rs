//! The project as the editor has it: open documents over the files on disk, and the program that they make.

mod checks;
mod places;
mod updates;

use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use granita_check::Program;
use granita_check::revise::Reads;
use granita_syntax::mentions::{Census, NameSet};
use granita_syntax::{Diagnostic, FileId, ParsedFile};
use parking_lot::Mutex;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::disk::{self, Known, Listing};
use crate::text::Text;
use crate::{LibraryFile, Project, uri};
pub use places::Places;

/// A file is known by its key: its absolute path, as the current folder spells it.
pub struct Workspace {
    pub project: Arc<dyn Project>,
    pub places: Places,
    pub known: Known,
    listing: Arc<Listing>,
    documents: FxHashMap<PathBuf, Document>,
    /// By [`FileId`]. The library's files come after them.
    pub files: Vec<File>,
    ids: FxHashMap<PathBuf, FileId>,
    library: Option<Loaded>,
    /// Missing only after a failure to declare it.
    pub program: Option<Program>,
    /// The keys of the files whose text may be newer than the program.
    edited: FxHashSet<PathBuf>,
    /// Files may have come or gone.
    needs_roll_call: bool,
    needs_library: bool,
    /// Freeing it takes long, and can wait until the diagnostics are out.
    retired: Option<Program>,
}

/// A file that is open in the editor.
pub struct Document {
    pub uri: String,
    pub version: i64,
    pub text: Arc<Text>,
}

pub struct File {
    /// As the project spells it.
    pub path: PathBuf,
    pub key: PathBuf,
    /// What `parsed` was made from.
    pub text: Arc<Text>,
    pub parsed: Arc<ParsedFile>,
    pub names: NameSet,
    /// About the file as a whole.
    faults: Vec<Diagnostic>,
    /// An edit has used something that a newer library may know.
    outruns_library: bool,
    /// Missing while the file waits to be checked.
    pub verdict: Option<Verdict>,
}

pub struct Verdict {
    pub errors: Vec<Diagnostic>,
    /// Where it uses untyped values, if those are marked.
    pub untyped: Vec<Diagnostic>,
    reads: Reads,
}

struct Loaded {
    files: Vec<(LibraryFile, Arc<ParsedFile>, OnceLock<Text>)>,
    complete: Box<dyn Fn(&mut Program) + Send + Sync>,
    census: Census,
}

impl Workspace {
    pub fn new(project: Arc<dyn Project>, places: Places) -> Result<Self, String> {
        let listing = Arc::new(disk::list(&*project)?);
        Ok(Self {
            known: Arc::new(Mutex::new((Arc::clone(&project), Arc::clone(&listing)))),
            project,
            places,
            listing,
            documents: FxHashMap::default(),
            files: Vec::new(),
            ids: FxHashMap::default(),
            library: None,
            program: None,
            edited: FxHashSet::default(),
            needs_roll_call: true,
            needs_library: true,
            retired: None,
        })
    }

    /// Starts again with other options.
    pub fn replace_project(&mut self, project: Arc<dyn Project>) -> Result<(), String> {
        self.listing = Arc::new(disk::list(&*project)?);
        self.project = project;
        *self.known.lock() = (Arc::clone(&self.project), Arc::clone(&self.listing));
        self.files.clear();
        self.ids.clear();
        (self.needs_roll_call, self.needs_library) = (true, true);
        Ok(())
    }

    /// Takes note of what has changed on disk.
    pub fn look_at_disk(&mut self) {
        let Ok(listing) = disk::list(&*self.project) else { return };
        let old: FxHashMap<_, _> = self.listing.iter().map(|(path, stamp)| (path.as_os_str(), stamp)).collect();
        let changed = listing.iter().filter(|(path, stamp)| old.get(path.as_os_str()) != Some(&stamp));
        self.edited.extend(changed.map(|(path, _)| self.places.key_of(path)));
        self.needs_roll_call |= !listing.iter().map(|it| &it.0).eq(self.listing.iter().map(|it| &it.0));
        self.listing = Arc::new(listing);
        self.known.lock().1 = Arc::clone(&self.listing);
    }

    /// Has a file read again.
    pub fn touch(&mut self, key: &Path) {
        if self.ids.contains_key(key) {
            self.edited.insert(key.to_owned());
        }
    }

    /// Opens, changes or closes a document.
    pub fn set_document(&mut self, key: PathBuf, document: Option<Document>) {
        self.touch(&key);
        let is_open = document.is_some();
        let was_open = match document {
            Some(document) => self.documents.insert(key.clone(), document).is_some(),
            None => self.documents.remove(&key).is_some(),
        };
        if is_open != was_open {
            let is_listed =
                |path: &PathBuf| self.listing.binary_search_by_key(&path.as_os_str(), |it| it.0.as_os_str()).is_ok();
            self.needs_roll_call |= self.project.place(&key).is_some_and(|path| !is_listed(&path));
        }
        if let Some(id) = self.id_of(&key) {
            self.files[id.index()].verdict = None;
        }
    }

    pub fn document(&self, key: &Path) -> Option<&Document> {
        self.documents.get(key)
    }

    /// For a URI that is not a file's, a key that no file has.
    pub fn key_at(&self, uri: &str) -> PathBuf {
        let Some(path) = uri::to_path(uri) else { return uri.into() };
        let key = self.places.key_of_editor_path(path);
        let is_known = |key: &PathBuf| self.ids.contains_key(key) || self.project.place(key).is_some();
        let resolved = || Some(key.parent()?.canonicalize().ok()?.join(key.file_name()?));
        if is_known(&key) { key } else { resolved().filter(is_known).unwrap_or(key) }
    }

    pub fn id_of(&self, key: &Path) -> Option<FileId> {
        self.ids.get(key).copied()
    }

    /// Of a file of the project or of the library.
    pub fn text(&self, file: FileId) -> &Text {
        self.files.get(file.index()).map(|file| &*file.text).unwrap_or_else(|| {
            let (source, _, text) = self.library_file(file);
            text.get_or_init(|| Text::new((source.read)()))
        })
    }

    pub fn uri(&self, file: FileId) -> String {
        match self.files.get(file.index()) {
            Some(file) => self.document(&file.key).map_or_else(|| self.places.uri(&file.key), |it| it.uri.clone()),
            None => self.places.library_uri(&self.library_file(file).0.path, &self.text(file).bytes),
        }
    }

    fn library_file(&self, file: FileId) -> &(LibraryFile, Arc<ParsedFile>, OnceLock<Text>) {
        &self.library.as_ref().expect("a program has a library").files[file.index() - self.files.len()]
    }
}
