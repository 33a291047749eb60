//! Finds the files of the bundle's gems. Only Bundler knows where they are, so Ruby is asked.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::console::Failure;
use crate::source::Source;
use crate::tc::inputs::Walk;
use crate::text;

const SCRIPT: &str = include_str!("locate.rb");
const NATIVE: [&str; 2] = [".so", ".bundle"];
/// What generators copy into an application, and is no part of the gem.
const TEMPLATES: &str = "templates";

#[derive(Default)]
pub struct Gem {
    pub name: String,
    pub root: PathBuf,
    folders: Vec<PathBuf>,
    files: Vec<PathBuf>,
}

pub fn bundle() -> Result<Vec<Gem>, Failure> {
    let failure = |cause: String| Failure::usage(format!("`--gems` cannot find the bundle's gems. {cause}"));
    let output = Command::new("ruby").args(["-W0", "-e", SCRIPT]).stdin(Stdio::null()).output();
    let output = output.map_err(|error| failure(format!("Unable to run `ruby`: {}", text::cause(&error))))?;
    if !output.status.success() {
        return Err(failure(String::from_utf8_lossy(&output.stderr).trim().to_owned()));
    }
    let fields: Vec<_> = output.stdout.split(|&byte| byte == 0).collect();
    let mut gems = Vec::<Gem>::new();
    for pair in fields.chunks_exact(2) {
        let value = OsStr::from_bytes(pair[1]);
        // A Gemfile may print something first.
        match (pair[0], gems.last_mut()) {
            (kind, _) if kind.ends_with(b"gem") => {
                gems.push(Gem { name: value.display().to_string(), ..Gem::default() })
            }
            (b"root", Some(gem)) => gem.root = value.into(),
            (b"folder", Some(gem)) => gem.folders.push(value.into()),
            (b"file", Some(gem)) => gem.files.push(value.into()),
            _ => {}
        }
    }
    Ok(gems)
}

impl Gem {
    /// Its Ruby files, with those of a Rails engine, and then its compiled libraries.
    pub fn code(&self) -> (Vec<Source>, Vec<Source>) {
        let folders = self.folders.iter().cloned().chain([self.root.join("app")]);
        let mut files: Vec<_> = folders.flat_map(|folder| files_in(&folder, &[".rb", NATIVE[0], NATIVE[1]])).collect();
        files.extend(self.files.iter().cloned().map(Source::on_disk));
        files.into_iter().partition(|file| file.path.extension().is_some_and(|extension| extension == "rb"))
    }

    pub fn exported_rbi_files(&self) -> Vec<Source> {
        files_in(&self.root.join("rbi"), &[".rbi"])
    }

    pub fn signature_folder(&self) -> Option<PathBuf> {
        Some(self.root.join("sig")).filter(|folder| folder.is_dir())
    }

    /// Such as `money/lib/money.rb`.
    pub fn name_of(&self, path: &Path) -> String {
        path.strip_prefix(&self.root)
            .map_or(path.to_owned(), |inner| Path::new(&self.name).join(inner))
            .display()
            .to_string()
    }
}

/// A folder that cannot be read is not the project's fault, and counts as empty.
fn files_in(folder: &Path, extensions: &[&str]) -> Vec<Source> {
    let extensions: Vec<_> = extensions.iter().map(|&extension| extension.to_owned()).collect();
    let mut files =
        Walk { extensions: &extensions, ignored: &[TEMPLATES.to_owned()] }.files_in(folder).unwrap_or_default();
    files.sort_unstable_by(|left, right| left.path.cmp(&right.path));
    files
}
