//! A project on disk, and what the program says of it.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_granita");

/// Has one error, 7003 on line 2.
pub const FAULTY: &str = "# typed: true\n1.melt\n";

pub struct Project(TempDir);

#[derive(Debug, PartialEq, Eq)]
pub struct Run {
    /// None if a signal ended it.
    pub status: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Project {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    pub fn with(self, name: impl AsRef<Path>, text: impl AsRef<[u8]>) -> Self {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Runs git with none of the user's settings, and gives what it prints.
    pub fn git(&self, arguments: &[&str]) -> String {
        let mut git = self.command("git");
        git.env("GIT_CONFIG_GLOBAL", "/dev/null").args(["-c", "user.name=test", "-c", "user.email=test@example.com"]);
        let run = Run::from(git.args(arguments).output().unwrap());
        assert_eq!(run.status, Some(0), "{}", run.err);
        run.out
    }

    pub fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(&self.0).env_remove("RUST_BACKTRACE");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        self.command(PROGRAM).args(arguments).output().unwrap().into()
    }

    pub fn tc(&self, arguments: &[&str]) -> Run {
        self.run(&[&["tc"], arguments].concat())
    }

    /// With the address space limited to 1 GB, on systems that enforce it.
    pub fn tc_in_little_memory(&self, arguments: &[&str]) -> Run {
        let script = r#"ulimit -v 1000000 2>/dev/null; exec "$0" tc --max-threads=2 "$@""#;
        self.command("sh").args(["-c", script, PROGRAM]).args(arguments).output().unwrap().into()
    }
}

/// Checks one file, `a.rb`.
pub fn check(source: impl AsRef<[u8]>) -> Run {
    Project::new().with("a.rb", source).tc(&["a.rb"])
}

pub fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let text = |bytes| String::from_utf8(bytes).expect("the output is UTF-8");
        Self { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Run {
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap_or_else(|error| panic!("{error}:\n{}{}", self.out, self.err))
    }

    /// Each headline, as `path:line code`.
    pub fn errors(&self) -> Vec<String> {
        let headlines = self.err.lines().filter_map(|line| line.rsplit_once(" https://srb.help/"));
        headlines.map(|(start, code)| format!("{} {code}", start.split(": ").next().unwrap())).collect()
    }

    #[track_caller]
    pub fn assert_errors(&self, expected: &[&str]) -> &Self {
        assert_eq!(self.errors(), expected, "{}", self.err);
        assert_eq!(self.status, Some(if expected.is_empty() { 0 } else { 100 }), "{}", self.err);
        self
    }

    #[track_caller]
    pub fn assert_says(&self, text: &str) -> &Self {
        assert!(self.err.contains(text), "`{text}` is not in:\n{}", self.err);
        self
    }

    #[track_caller]
    pub fn assert_refused(&self, cause: &str) {
        assert_eq!(self.assert_says(cause).status, Some(1), "{}", self.err);
    }
}
