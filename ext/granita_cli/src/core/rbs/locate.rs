//! Finds the rbs gem of the Ruby on the `PATH`, without starting it.

use std::path::{Path, PathBuf};
use std::{env, fs};

/// The folder of the newest copy, which has `core` and `stdlib` in it.
pub(super) fn installed() -> Option<PathBuf> {
    let path = env::var_os("PATH")?;
    let ruby = env::split_paths(&path).map(|folder| folder.join("ruby")).find(|ruby| ruby.is_file())?;
    beside(&fs::canonicalize(behind_shim(&ruby).unwrap_or(ruby)).ok()?)
}

/// Bundled gems lie in `PREFIX/lib/ruby/gems/ABI/gems`, or in Fedora's `PREFIX/share/gems/gems`.
fn beside(ruby: &Path) -> Option<PathBuf> {
    let prefix = ruby.parent()?.parent()?;
    let homes = ["lib/ruby/gems", "lib64/ruby/gems"].into_iter().filter_map(|gems| newest(&prefix.join(gems), ""));
    let gems = homes.chain([prefix.join("share/gems")]).filter_map(|home| newest(&home.join("gems"), "rbs-"));
    gems.into_iter().find(|gem| gem.join("core").is_dir())
}

/// The Ruby that a shim of rbenv, asdf or mise stands for: the project's version, or else the newest.
fn behind_shim(shim: &Path) -> Option<PathBuf> {
    let manager = shim.parent().filter(|folder| folder.ends_with("shims"))?.parent()?;
    let rubies = ["versions", "installs/ruby"].into_iter().map(|name| manager.join(name)).find(|path| path.is_dir())?;
    let version = fs::read_to_string(".ruby-version").ok();
    let chosen = version.map(|version| rubies.join(version.trim().trim_start_matches("ruby-")));
    Some(chosen.filter(|ruby| ruby.is_dir()).or_else(|| newest(&rubies, ""))?.join("bin/ruby"))
}

/// The entry of `folder` that is named `prefix` and the highest version.
pub(super) fn newest(folder: &Path, prefix: &str) -> Option<PathBuf> {
    let versioned = fs::read_dir(folder).ok()?.flatten().filter_map(|entry| {
        let name = entry.file_name().into_string().ok()?;
        let numbers: Vec<u32> = name.strip_prefix(prefix)?.split('.').map_while(|part| part.parse().ok()).collect();
        (!numbers.is_empty()).then(|| (numbers, entry.path()))
    });
    versioned.max().map(|(_, path)| path)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_newest_gem_of_the_ruby_behind_a_shim() {
        let manager = env::temp_dir().join(format!("granita-locate-{}", std::process::id()));
        let gems = manager.join("versions/3.4.1/lib/ruby/gems/3.4.0/gems");
        for gem in ["rbs-3.9.0", "rbs-3.10.1", "rbs-inline-9.0.0"] {
            fs::create_dir_all(gems.join(gem).join("core")).unwrap();
        }
        let found = behind_shim(&manager.join("shims/ruby")).and_then(|ruby| beside(&ruby));
        fs::remove_dir_all(&manager).unwrap();
        assert_eq!(found, Some(gems.join("rbs-3.10.1")));
    }
}
