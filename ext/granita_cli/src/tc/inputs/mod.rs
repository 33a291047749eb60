//! Finds the files to check, and the strictness of each.

mod overrides;
mod walk;

use std::path::{Component, Path};

use rustc_hash::FxHashSet;

pub use overrides::Overrides;
pub use walk::Walk;

use super::options::{Input, Options};
use crate::console::Failure;
use crate::source::Source;

/// The name of the code given with `-e`.
pub const INLINE_RUBY: &str = "-e";
const INLINE_RBI: &str = "--e-rbi.rbi";
const DEFAULT_EXTENSIONS: [&str; 2] = [".rb", ".rbi"];

pub struct Inputs {
    /// In the order in which they are declared and reported.
    pub sources: Vec<Source>,
    /// What messages leave off the front of a path.
    pub prefix: String,
}

pub fn find(options: &Options) -> Result<Inputs, Failure> {
    let defaults = DEFAULT_EXTENSIONS.map(str::to_owned);
    let extensions = if options.extensions.is_empty() { &defaults[..] } else { &options.extensions };
    let walk = Walk { extensions, ignored: &options.ignored };

    let mut sources = Vec::new();
    let mut folders = Vec::new();
    for input in &options.inputs {
        match input {
            Input::Folder(path) => folders.push(path),
            Input::Either(path) if path.is_dir() => folders.push(path),
            Input::File(path) | Input::Either(path) => sources.push(Source::on_disk(path.clone())),
        }
    }
    let prefix = match (&options.path_prefix, folders.as_slice()) {
        (Some(prefix), _) => prefix.clone(),
        (None, [folder]) if sources.is_empty() => format!("{}/", folder.to_string_lossy().trim_end_matches('/')),
        (None, _) => String::new(),
    };
    for folder in folders {
        sources.append(&mut walk.files_in(folder)?);
    }

    sources.sort_unstable_by(|left, right| left.path.as_os_str().cmp(right.path.as_os_str()));
    if options.inputs.len() > 1 {
        remove_repeats(&mut sources);
    }
    let inline = [(INLINE_RUBY, &options.inline_ruby), (INLINE_RBI, &options.inline_rbi)];
    sources.extend(inline.into_iter().filter_map(|(name, text)| Some(Source::in_memory(name, text.clone()?))));
    if sources.is_empty() {
        return Err(Failure::usage(nothing_to_check(options)));
    }
    Ok(Inputs { sources, prefix })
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
