//! A file to check, and where its text comes from.

use std::borrow::Cow;
use std::ffi::OsStr;
use std::path::PathBuf;
use std::{fs, io};

use granita_syntax::FileKind;

use crate::text;

/// Text on disk is read once to be parsed, and again only if a message quotes it.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: PathBuf,
    pub kind: FileKind,
    /// In bytes.
    pub size: u64,
    text: Option<Cow<'static, [u8]>>,
}

impl Source {
    /// A file of the project. Its name tells its kind.
    pub(crate) fn on_disk(path: PathBuf) -> Self {
        let metadata = fs::metadata(&path).ok();
        let mut source = Self::of_size(path, metadata.as_ref().map_or(0, fs::Metadata::len));
        // A pipe, such as /dev/stdin, cannot be read twice.
        if metadata.is_some_and(|metadata| !metadata.is_file()) {
            source.text = text::read_bytes(&source.path, 0).ok().map(Cow::Owned);
        }
        source
    }

    /// A regular file whose size is already known.
    pub(crate) fn of_size(path: PathBuf, size: u64) -> Self {
        let kind = match path.extension().and_then(OsStr::to_str) {
            Some("rbi") => FileKind::Rbi,
            Some("rbs") => FileKind::Rbs,
            _ => FileKind::Ruby,
        };
        Self { path, kind, size, text: None }
    }

    /// Text that is embedded or given. Messages show `path` as its name.
    pub fn in_memory(path: impl Into<PathBuf>, text: impl Into<Cow<'static, [u8]>>) -> Self {
        let text = text.into();
        let size = text.len() as u64;
        Self { text: Some(text), ..Self::of_size(path.into(), size) }
    }

    /// The same file, as a declaration of Ruby itself.
    pub(crate) fn into_core(self) -> Self {
        Self { kind: FileKind::Core, ..self }
    }

    /// Keeps the text, so that every later reader sees what the first did.
    pub(crate) fn hold(&mut self) {
        if self.text.is_none() && self.kind == FileKind::Ruby {
            self.text = self.read().ok().map(|text| Cow::Owned(text.into_owned()));
        }
    }

    /// Its path from the current folder, as reports and baselines have it.
    pub(crate) fn name(&self) -> String {
        let here = std::env::current_dir().unwrap_or_default();
        let path = self.path.strip_prefix(here).unwrap_or(&self.path);
        path.strip_prefix(".").unwrap_or(path).to_string_lossy().into_owned()
    }

    /// The error is a message that names the cause.
    pub(crate) fn read(&self) -> Result<Cow<'_, [u8]>, String> {
        if let Some(text) = &self.text {
            return Ok(Cow::Borrowed(text));
        }
        let text = text::read_bytes(&self.path, self.size).map_err(|error| match error.kind() {
            io::ErrorKind::NotFound if self.path.is_symlink() => "File Not Found: the link leads nowhere".to_owned(),
            io::ErrorKind::NotFound => "File Not Found".to_owned(),
            _ => format!("Unable to read the file: {}", text::cause(&error)),
        })?;
        if is_wide(&text) {
            return Err("The file is UTF-16 or UTF-32, which Ruby cannot run. Save it as UTF-8".to_owned());
        }
        Ok(Cow::Owned(text))
    }
}

/// Without a byte-order mark, the zero half of a first ASCII character gives a wide encoding away.
fn is_wide(text: &[u8]) -> bool {
    matches!(
        text,
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 0, 0xFE, 0xFF, ..] | [1..=255, 0, _, 0, ..] | [0, _, 0, 1..=255, ..]
    )
}
