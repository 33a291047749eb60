//! What git knows of the current folder. Nothing here changes the repository or the work tree.

use std::io::Write;
use std::process::{Command, Stdio};
use std::thread;

use crate::text;

pub struct Commit {
    pub id: String,
    /// As `2024-01-31`.
    pub date: String,
}

/// A regular file of a commit.
pub struct Blob {
    id: String,
    /// From the current folder.
    pub path: String,
}

/// The files and folders that git ignores, without a slash at either end. None outside a repository.
pub fn ignored_paths() -> Vec<String> {
    let listing = run(&["ls-files", "-z", "--others", "--ignored", "--exclude-standard", "--directory"], b"");
    let paths = String::from_utf8_lossy(&listing.unwrap_or_default()).into_owned();
    paths
        .split('\0')
        .map(|path| path.trim_end_matches('/').to_owned())
        .filter(|path| !matches!(&**path, "" | "."))
        .collect()
}

/// Those of the current branch that touch this folder, oldest first.
pub fn commits() -> Result<Vec<Commit>, String> {
    let log = run(&["log", "--first-parent", "--reverse", "--no-show-signature", "--format=%H %cs", "--", "."], b"")?;
    let commit = |(id, date): (&str, &str)| Commit { id: id.to_owned(), date: date.to_owned() };
    Ok(String::from_utf8_lossy(&log).lines().filter_map(|line| line.split_once(' ').map(commit)).collect())
}

pub fn blobs(commit: &Commit) -> Result<Vec<Blob>, String> {
    let listing = run(&["ls-tree", "-r", "-z", &commit.id], b"")?;
    let blob = |entry: &str| {
        let (details, path) = entry.strip_prefix("100")?.split_once('\t')?;
        Some(Blob { id: details.rsplit(' ').next()?.to_owned(), path: path.to_owned() })
    };
    Ok(String::from_utf8_lossy(&listing).split('\0').filter_map(blob).collect())
}

pub fn contents(blobs: &[Blob]) -> Result<Vec<Vec<u8>>, String> {
    let request: String = blobs.iter().map(|blob| format!("{}\n", blob.id)).collect();
    let answer = run(&["cat-file", "--batch=%(objectsize)"], request.as_bytes())?;
    let mut rest = &answer[..];
    let mut next = || {
        let (size, after) = rest.split_at(memchr::memchr(b'\n', rest)?);
        let (content, after) = after[1..].split_at_checked(str::from_utf8(size).ok()?.parse().ok()?)?;
        rest = after.get(1..)?;
        Some(content.to_vec())
    };
    blobs
        .iter()
        .map(|blob| next().ok_or_else(|| format!("the repository lacks a version of `{}`", blob.path)))
        .collect()
}

fn run(arguments: &[&str], input: &[u8]) -> Result<Vec<u8>, String> {
    let unusable = |error| format!("git cannot be run: {}", text::cause(&error));
    let mut command = Command::new("git");
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().map_err(unusable)?;
    let stdin = child.stdin.take();
    let output = thread::scope(|scope| {
        scope.spawn(|| stdin.map(|mut stdin| stdin.write_all(input)));
        child.wait_with_output().map_err(unusable)
    })?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(String::from_utf8_lossy(&output.stderr).trim().trim_start_matches("fatal: ").to_owned()),
    }
}
