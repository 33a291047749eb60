//! Lists the Ruby files under a folder, on all workers.

use std::fs::{self, DirEntry};
use std::io;
use std::path::Path;

use rayon::prelude::*;

use crate::console::Failure;
use crate::source::Source;
use crate::text;

pub struct Walk<'a> {
    /// How the names of wanted files end.
    pub extensions: &'a [String],
    /// The patterns of `--ignore`.
    pub ignored: &'a [String],
}

impl Walk<'_> {
    /// In no particular order. Links to files are followed and links to folders are not, so no loop is possible.
    pub fn files_in(&self, folder: &Path) -> Result<Vec<Source>, Failure> {
        if folder.is_file() {
            return Err(Failure::usage(format!("Path `{}` is not a directory", folder.display())));
        }
        self.descend(folder, b"")
    }

    /// Whether the walk would reach a file at this path under its folder.
    pub fn takes(&self, path: &str) -> bool {
        let path = format!("/{path}");
        let mut ends = path.match_indices('/').skip(1).map(|(end, _)| end).chain([path.len()]);
        self.extensions.iter().any(|extension| path.ends_with(extension))
            && !ends.any(|end| self.ignored.iter().any(|pattern| ends_with_pattern(&path.as_bytes()[..end], pattern)))
    }

    /// `relative` is the folder's path from the root, with a slash before each segment.
    fn descend(&self, folder: &Path, relative: &[u8]) -> Result<Vec<Source>, Failure> {
        let unreadable = |error: io::Error| {
            Failure::usage(format!("Couldn't open directory `{}`: {}", folder.display(), text::cause(&error)))
        };
        let mut files = Vec::new();
        let mut folders = Vec::new();
        for entry in fs::read_dir(folder).map_err(unreadable)? {
            let entry = entry.map_err(unreadable)?;
            let name = entry.file_name();
            let name = name.as_encoded_bytes();
            let is_folder = entry.file_type().is_ok_and(|kind| kind.is_dir());
            if !is_folder && !self.extensions.iter().any(|extension| name.ends_with(extension.as_bytes())) {
                continue;
            }
            let relative = [relative, b"/", name].concat();
            if self.ignored.iter().any(|pattern| ends_with_pattern(&relative, pattern)) {
                continue;
            }
            if is_folder {
                folders.push((entry.path(), relative));
            } else {
                files.extend(source_at(&entry));
            }
        }
        // Sorted, so that of several unreadable folders the same one is always named.
        folders.sort_unstable();
        let nested: Vec<_> = folders.par_iter().map(|(folder, relative)| self.descend(folder, relative)).collect();
        for found in nested {
            files.append(&mut found?);
        }
        Ok(files)
    }
}

/// Pipes, sockets and links to folders are no sources. A broken link is one, so that it gets its error.
fn source_at(entry: &DirEntry) -> Option<Source> {
    let path = entry.path();
    match entry.metadata().and_then(|own| if own.is_symlink() { fs::metadata(&path) } else { Ok(own) }) {
        Ok(metadata) => metadata.is_file().then(|| Source::of_size(path, metadata.len())),
        Err(_) => Some(Source::of_size(path, 0)),
    }
}

/// A pattern matches whole segments: from the root if it starts with a slash, and anywhere otherwise.
/// A match that ended earlier in the path would have stopped the walk there.
fn ends_with_pattern(relative: &[u8], pattern: &str) -> bool {
    let segments = pattern.trim_end_matches('/').as_bytes();
    match relative.strip_suffix(segments) {
        Some(before) if pattern.starts_with('/') => before.is_empty(),
        Some(before) => before.ends_with(b"/"),
        None => false,
    }
}
