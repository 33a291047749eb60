//! Writes files, so that a reader sees either all of the old text or all of the new.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use crate::console::Failure;
use crate::text;

/// A link stays a link, and a file keeps its permissions.
pub fn write(path: &Path, bytes: &[u8]) -> Result<(), Failure> {
    replace(path, bytes).map_err(|error| unwritable(path, &error))
}

/// Refuses if the file no longer holds `old`, since someone's edit would be lost.
pub fn rewrite(path: &Path, old: &[u8], new: &[u8]) -> Result<(), Failure> {
    match fs::read(path) {
        Ok(current) if current == old => write(path, new),
        Ok(_) => Err(unwritable(path, &io::Error::other("it has changed since it was checked"))),
        Err(error) => Err(unwritable(path, &error)),
    }
}

/// Whether it was made. A file that exists is left as it is.
pub fn create(path: &Path, bytes: &[u8]) -> Result<bool, Failure> {
    let make = || {
        fs::create_dir_all(folder_of(path))?;
        Ok(draft(path, bytes)?.persist_noclobber(path)?)
    };
    match make() {
        Ok(_) => Ok(true),
        Err(_) if path.symlink_metadata().is_ok() => Ok(false),
        Err(error) => Err(unwritable(path, &error)),
    }
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let permissions = match fs::metadata(path) {
        // Such as /dev/stdout.
        Ok(metadata) if !metadata.is_file() => return fs::write(path, bytes),
        Ok(metadata) if metadata.permissions().readonly() => return Err(io::Error::other("it is read-only")),
        metadata => metadata.ok().map(|metadata| metadata.permissions()),
    };
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let draft = draft(&path, bytes)?;
    permissions.map_or(Ok(()), |permissions| draft.as_file().set_permissions(permissions))?;
    draft.persist(path)?;
    Ok(())
}

fn draft(path: &Path, bytes: &[u8]) -> io::Result<tempfile::NamedTempFile> {
    // Opened here so that it gets the usual permissions, and errors do not name it.
    let mut draft =
        tempfile::Builder::new().prefix(".granita").make_in(folder_of(path), |it| fs::File::create_new(it))?;
    draft.as_file_mut().write_all(bytes)?;
    Ok(draft)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn unwritable(path: &Path, error: &io::Error) -> Failure {
    Failure::usage(format!("Unable to write `{}`: {}", path.display(), text::cause(error)))
}
