//! Reads the cases out of a Markdown page. `docs/development.md` describes the format.

use std::fs;
use std::path::Path;

use granita_syntax::code;

const FIRST_FILE: &str = "case.rb";
const ERROR: &str = "# error:";
const REVEALED: &str = "# revealed:";

/// One `ruby` block, which is a program of its own.
#[derive(Debug)]
pub struct Case {
    pub page: String,
    pub heading: String,
    /// The line of its opening fence.
    pub line: usize,
    pub switches: Vec<String>,
    pub files: Vec<File>,
    pub expected: Vec<Expectation>,
}

#[derive(Debug)]
pub struct File {
    pub name: String,
    /// Without the comments that state expectations.
    pub text: String,
    /// The page's line for each of the file's, from 1. The first entry stands for the file as a whole.
    pub lines: Vec<usize>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Expectation {
    /// On the page.
    pub line: usize,
    pub code: u16,
    /// A part of the message or of its notes.
    pub text: String,
}

/// The pages of the manual whose examples are cases too.
const MANUAL: [&str; 2] = ["notations.md", "precise.md"];

/// The cases of every page, in order.
pub fn all() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases");
    let mut pages: Vec<_> = fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.sort();
    pages.extend(MANUAL.map(|page| folder.join("../../../../docs").join(page)));
    let cases = |path: &Path| read(&path.file_name().unwrap().to_string_lossy(), &fs::read_to_string(path).unwrap());
    pages.iter().flat_map(|path| cases(path)).collect()
}

pub fn read(page: &str, markdown: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    let (mut heading, mut page_switches) = ("", "");
    let mut lines = (1..).zip(markdown.lines());
    while let Some((number, line)) = lines.next() {
        if line.starts_with('#') {
            heading = line.trim_start_matches('#').trim();
        } else if let Some(switches) = line.strip_prefix("<!-- switches:") {
            page_switches = switches.trim_end().trim_end_matches("-->");
        } else if let Some(info) = line.strip_prefix("```") {
            let block: Vec<_> = lines.by_ref().take_while(|(_, line)| line.trim_end() != "```").collect();
            let Some(switches) = info.strip_prefix("ruby") else { continue };
            let mut case = Case {
                page: page.to_owned(),
                heading: heading.to_owned(),
                line: number,
                switches: format!("{page_switches} {switches}").split_whitespace().map(str::to_owned).collect(),
                files: vec![File::new(FIRST_FILE, number)],
                expected: Vec::new(),
            };
            case.fill(&block);
            cases.push(case);
        }
    }
    cases
}

impl File {
    fn new(name: &str, line: usize) -> Self {
        Self { name: name.to_owned(), text: String::new(), lines: vec![line] }
    }
}

impl Case {
    pub fn title(&self) -> String {
        format!("{}:{}: {}", self.page, self.line, self.heading)
    }

    fn fill(&mut self, block: &[(usize, &str)]) {
        let mut waiting = Vec::new();
        for &(number, line) in block {
            let (source, comments) = split_at_expectation(line);
            let stated = expectations(comments);
            waiting.extend(stated.unwrap_or_else(|| panic!("{}:{number}: cannot read `{comments}`", self.page)));
            if !comments.is_empty() && source.trim().is_empty() {
                continue;
            }
            self.expected.extend(waiting.drain(..).map(|(code, text)| Expectation { line: number, code, text }));
            if let Some(name) = source.strip_prefix("# file:") {
                self.files.retain(|file| !file.text.is_empty() || file.name != FIRST_FILE);
                self.files.push(File::new(name.trim(), number));
            } else if let Some(file) = self.files.last_mut() {
                file.text.extend([if comments.is_empty() { source } else { source.trim_end() }, "\n"]);
                file.lines.push(number);
            }
        }
        assert!(waiting.is_empty(), "{}: the last expectation has no line to apply to", self.title());
    }
}

fn split_at_expectation(line: &str) -> (&str, &str) {
    line.split_at([ERROR, REVEALED].iter().filter_map(|label| line.find(label)).min().unwrap_or(line.len()))
}

fn expectations(mut comments: &str) -> Option<Vec<(u16, String)>> {
    let mut stated = Vec::new();
    while !comments.is_empty() {
        let label = if comments.starts_with(ERROR) { ERROR } else { REVEALED };
        let (body, rest) = split_at_expectation(&comments[label.len()..]);
        comments = rest;
        if label == REVEALED {
            stated.push((code::REVEALED_TYPE.number, format!("Revealed type: `{}`", body.trim())));
            continue;
        }
        let (codes, text) = match body.split_once('"') {
            Some((codes, text)) => (codes, text.trim_end().strip_suffix('"')?),
            None => (body, ""),
        };
        for code in codes.split(',') {
            stated.push((code.trim().parse().ok()?, text.to_owned()));
        }
    }
    Some(stated)
}
