//! Where files are, as the server and as the editor see it.

use std::fs::{self, Permissions};
use std::hash::BuildHasher;
use std::io;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use rustc_hash::FxBuildHasher;
use tempfile::TempDir;

use crate::uri;

pub struct Places {
    here: PathBuf,
    /// The editor's root and what it leads to, which differ if there is a link on the way.
    root: Option<(PathBuf, PathBuf)>,
    /// For copies of the signatures that are in no file. It goes when the server ends.
    copies: OnceLock<Option<TempDir>>,
}

impl Places {
    pub fn new(root: Option<&Path>) -> io::Result<Self> {
        let root = root.and_then(|root| Some((root.to_owned(), root.canonicalize().ok()?)));
        Ok(Self { here: std::env::current_dir()?, root, copies: OnceLock::new() })
    }

    pub fn key_of(&self, path: &Path) -> PathBuf {
        uri::plain(&self.here.join(path))
    }

    pub fn key_of_editor_path(&self, path: PathBuf) -> PathBuf {
        self.root.as_ref().and_then(|(root, real)| Some(real.join(path.strip_prefix(root).ok()?))).unwrap_or(path)
    }

    /// The path from the current folder, if it is under that.
    pub fn relative<'a>(&self, key: &'a Path) -> &'a Path {
        key.strip_prefix(&self.here).unwrap_or(key)
    }

    pub fn uri(&self, key: &Path) -> String {
        let path = self.root.as_ref().and_then(|(root, real)| Some(root.join(key.strip_prefix(real).ok()?)));
        uri::of_path(path.as_deref().unwrap_or(key))
    }

    pub fn library_uri(&self, path: &Path, text: &[u8]) -> String {
        let key = self.key_of(path);
        if key.is_file() { self.uri(&key) } else { uri::of_path(&self.copy(path, text).unwrap_or(key)) }
    }

    /// Generated text changes as the project does, so each version has a folder of its own.
    fn copy(&self, path: &Path, text: &[u8]) -> Option<PathBuf> {
        let copies = self.copies.get_or_init(|| TempDir::with_prefix("granita-").ok()).as_ref()?;
        let folder = copies.path().join(format!("{:016x}", FxBuildHasher.hash_one(text)));
        let copy = folder.join(path.file_name()?.to_string_lossy().replace(['<', '>'], ""));
        if !copy.exists() {
            fs::create_dir_all(folder).and_then(|()| fs::write(&copy, text)).ok()?;
            fs::set_permissions(&copy, Permissions::from_mode(0o444)).ok()?;
        }
        Some(copy)
    }
}
