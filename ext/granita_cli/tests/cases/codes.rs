//! Holds the list of error codes to the docs and to the cases, and runs the examples in the docs.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use granita_syntax::code;

use crate::{page, verdict};

/// No Ruby source causes these by itself. The docs show a command, and the tests of the command cover them.
const OUTSIDE_SOURCES: &[code::Code] = &[code::INTERNAL_ERROR, code::UNREADABLE_FILE, code::SUGGESTED_SIGIL];

const INDEX: &str = "README.md";

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/errors")
}

/// The text of each page but the index, by its name.
fn reference() -> BTreeMap<String, String> {
    let names = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let pages = names.filter(|name| name != INDEX && Path::new(name).extension() == Some("md".as_ref()));
    pages.map(|name| (name.clone(), fs::read_to_string(folder().join(name)).unwrap())).collect()
}

/// What follows each heading of the form `## 5002: Unknown constant`.
fn sections() -> BTreeMap<u16, String> {
    let mut sections = BTreeMap::new();
    for (name, markdown) in reference() {
        for section in markdown.split("\n## ").skip(1) {
            let (heading, body) = section.split_once('\n').unwrap();
            let number = heading.split_once(": ").and_then(|(number, _)| number.parse().ok());
            let number = number.unwrap_or_else(|| panic!("{name}: `{heading}` is not a code and a title"));
            assert!(sections.insert(number, body.trim().to_owned()).is_none(), "{number} has two sections");
        }
    }
    sections
}

/// What is wrong with a code's section, if anything.
fn fault(code: code::Code, section: &str) -> Option<String> {
    let (prose, example) = section.split_once("```").unwrap_or((section, ""));
    let (opening, meaning) = prose.split_once("\n\n").unwrap_or((prose, ""));
    let strictness = format!("Reported from `# typed: {}`", code.strictness.word());
    let shows_code = |case: &page::Case| case.expected.iter().any(|error| error.code == code.number);
    let has_example = if OUTSIDE_SOURCES.contains(&code) {
        example.starts_with("sh\n")
    } else {
        page::read("", section).iter().any(shows_code)
    };
    if !opening.starts_with(&strictness) {
        Some(format!("does not start with \"{strictness}\""))
    } else if meaning.trim().is_empty() {
        Some("explains nothing".to_owned())
    } else if prose.contains("](") {
        Some("has a link, which a terminal cannot follow".to_owned())
    } else if has_example {
        None
    } else {
        Some("has no example".to_owned())
    }
}

#[test]
fn each_code_is_declared_once_and_in_order() {
    assert!(code::ALL.is_sorted_by(|left, right| left.number < right.number));
}

#[test]
fn the_docs_give_each_code_its_strictness_a_meaning_and_an_example() {
    let mut sections = sections();
    let mut faults = Vec::new();
    for &code in code::ALL {
        let fault = match sections.remove(&code.number) {
            Some(section) => fault(code, &section),
            None => Some("has no section".to_owned()),
        };
        faults.extend(fault.map(|fault| format!("{} {fault}", code.number)));
    }
    faults.extend(sections.keys().map(|number| format!("{number} is not a code")));
    assert!(faults.is_empty(), "in docs/errors: {}", faults.join("; "));
}

#[test]
fn each_example_in_the_docs_gives_exactly_its_errors() {
    let examples = reference().into_iter().flat_map(|(name, markdown)| page::read(&name, &markdown));
    let differences: Vec<_> = examples.flat_map(|example| verdict::differences(&example, &[])).collect();
    assert!(differences.is_empty(), "in docs/errors:\n{}", differences.join("\n"));
}

#[test]
fn the_index_links_to_each_page() {
    let index = fs::read_to_string(folder().join(INDEX)).unwrap();
    let unlisted: Vec<_> = reference().into_keys().filter(|name| !index.contains(&format!("]({name})"))).collect();
    assert!(unlisted.is_empty(), "docs/errors/{INDEX} lacks {unlisted:?}");
}

#[test]
fn a_case_expects_each_code() {
    let expected: BTreeSet<u16> = page::all().iter().flat_map(|case| &case.expected).map(|error| error.code).collect();
    let reported = code::ALL.iter().filter(|code| !OUTSIDE_SOURCES.contains(code)).map(|code| code.number);
    let untested: Vec<_> = reported.filter(|number| !expected.contains(number)).collect();
    assert!(untested.is_empty(), "no case expects {untested:?}");
}
