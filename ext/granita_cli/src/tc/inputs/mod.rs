//! Finds the files to check, and the strictness of each.

mod overrides;
mod walk;

use std::path::{Component, Path, PathBuf};

use rustc_hash::FxHashSet;

pub use overrides::Overrides;
pub use walk::Walk;

use super::options::{CONFIG, Input, Options};
use crate::console::Failure;
use crate::git;
use crate::source::Source;

/// The name of the code given with `-e`.
pub const INLINE_RUBY: &str = "-e";
const INLINE_RBI: &str = "--e-rbi.rbi";
const DEFAULT_EXTENSIONS: [&str; 2] = [".rb", ".rbi"];
const RBS_EXTENSION: &str = ".rbs";

pub struct Inputs {
    /// In the order in which they are declared and reported.
    pub sources: Vec<Source>,
    /// What messages leave off the front of a path.
    pub prefix: String,
}

pub fn find(options: &Options) -> Result<Inputs, Failure> {
    let Inputs { mut sources, prefix } = on_disk(options)?;
    let inline = [(INLINE_RUBY, &options.inline_ruby), (INLINE_RBI, &options.inline_rbi)];
    sources.extend(inline.into_iter().filter_map(|(name, text)| Some(Source::in_memory(name, text.clone()?))));
    if sources.is_empty() {
        return Err(Failure::usage(nothing_to_check(options)));
    }
    Ok(Inputs { sources, prefix })
}

/// Without the code that is given inline. There may be none.
pub fn on_disk(options: &Options) -> Result<Inputs, Failure> {
    let walk = Walk { extensions: &extensions(options), ignored: &options.ignored };

    let mut sources = Vec::new();
    let mut folders = Vec::new();
    for input in &options.inputs {
        match input {
            Input::Folder(path) => folders.push(path),
            Input::Either(path) if path.is_dir() => folders.push(path),
            Input::File(path) | Input::Either(path) => sources.push(Source::on_disk(path.clone())),
        }
    }
    let is_inside =
        |folder: &Path| options.signature_folders.iter().all(|it| it.starts_with(folder) || folder == Path::new("."));
    let prefix = match (&options.path_prefix, folders.as_slice()) {
        (Some(prefix), _) => prefix.clone(),
        (None, [folder]) if sources.is_empty() && is_inside(folder) => {
            format!("{}/", folder.to_string_lossy().trim_end_matches('/'))
        }
        (None, _) => String::new(),
    };
    for folder in folders {
        sources.append(&mut walk.files_in(folder)?);
    }
    for folder in &options.signature_folders {
        sources.append(&mut Walk { extensions: &[RBS_EXTENSION.to_owned()], ..walk }.files_in(folder)?);
    }

    sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
    if options.inputs.len() + options.signature_folders.len() > 1 {
        remove_repeats(&mut sources);
    }
    Ok(Inputs { sources, prefix })
}

/// Makes the current folder the input, less what git ignores, if nothing says what to check.
pub fn default_to_current_folder(options: &mut Options) {
    let has_input = !options.inputs.is_empty() || options.inline_ruby.is_some() || options.inline_rbi.is_some();
    if !has_input && !options.skips_config && Path::new(CONFIG).symlink_metadata().is_err() {
        options.inputs.push(Input::Folder(".".into()));
        options
            .ignored
            .extend(git::ignored_paths().iter().map(String::as_str).chain([".git"]).map(|it| format!("/{it}")));
    }
}

/// Whether [`find`] would take a file at this path from the current folder, which need not exist.
pub fn would_take(options: &Options, path: &str) -> bool {
    spelling_of(options, &std::env::current_dir().unwrap_or_default().join(path)).is_some()
}

/// How [`find`] would spell an absolute path, if it would take a file there.
pub fn spelling_of(options: &Options, path: &Path) -> Option<PathBuf> {
    let walk = Walk { extensions: &extensions(options), ignored: &options.ignored };
    let here = std::env::current_dir().unwrap_or_default();
    let under = |input: &PathBuf, walk: &Walk<'_>| match path.strip_prefix(here.join(input)).ok()? {
        rest if rest.as_os_str().is_empty() => Some(input.clone()),
        rest => walk.takes(&rest.to_string_lossy()).then(|| input.join(rest)),
    };
    let of_signatures = Walk { extensions: &[RBS_EXTENSION.to_owned()], ..walk };
    (options
        .inputs
        .iter()
        .find_map(|(Input::File(input) | Input::Folder(input) | Input::Either(input))| under(input, &walk)))
    .or_else(|| options.signature_folders.iter().find_map(|folder| under(folder, &of_signatures)))
}

fn extensions(options: &Options) -> Vec<String> {
    if options.extensions.is_empty() {
        DEFAULT_EXTENSIONS.map(str::to_owned).into()
    } else {
        options.extensions.clone()
    }
}

/// One file may be named both as `a.rb` and, through its folder, as `./a.rb` or by its absolute path.
fn remove_repeats(sources: &mut Vec<Source>) {
    let here = std::env::current_dir().unwrap_or_default();
    let mut seen = FxHashSet::default();
    sources.retain(|source| seen.insert(here.join(&source.path)));
}

/// The path without a leading `./`.
fn plain(path: &Path) -> &Path {
    path.strip_prefix(Component::CurDir).unwrap_or(path)
}

fn nothing_to_check(options: &Options) -> &'static str {
    if options.inputs.is_empty() {
        "There is nothing to check. Name a folder or a file, here or in `sorbet/config`, or give code with `-e`."
    } else {
        "There is nothing to check: the folders hold no Ruby file that is not ignored."
    }
}
