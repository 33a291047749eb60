//! Holds the list of error codes to the docs and to the cases.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use granita_syntax::code;

use crate::page;

/// No Ruby source causes these. The tests of the command cover them.
const OUTSIDE_SOURCES: [code::Code; 2] = [code::INTERNAL_ERROR, code::UNREADABLE_FILE];

/// The strictness in each row of the form `| 5002 | false | what it means |`.
fn documented() -> BTreeMap<u16, String> {
    let mut rows = BTreeMap::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/errors")).unwrap() {
        for line in fs::read_to_string(entry.unwrap().path()).unwrap().lines() {
            let cells: Vec<_> = line.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect();
            let ["", number, strictness, meaning, ..] = cells[..] else { continue };
            let Ok(number) = number.parse() else { continue };
            assert!(!meaning.is_empty(), "the row of {number} explains nothing");
            assert!(rows.insert(number, strictness.to_owned()).is_none(), "{number} has two rows");
        }
    }
    rows
}

#[test]
fn each_code_is_declared_once_and_in_order() {
    assert!(code::ALL.is_sorted_by(|left, right| left.number < right.number));
}

#[test]
fn the_docs_list_each_code_with_its_strictness() {
    let mut rows = documented();
    let mut faults = Vec::new();
    for code in code::ALL {
        match rows.remove(&code.number) {
            Some(strictness) if strictness == code.strictness.word() => {}
            Some(strictness) => {
                faults.push(format!("{} is `{}`, not `{strictness}`", code.number, code.strictness.word()))
            }
            None => faults.push(format!("{} has no row", code.number)),
        }
    }
    faults.extend(rows.keys().map(|number| format!("{number} is not a code")));
    assert!(faults.is_empty(), "in docs/errors: {}", faults.join("; "));
}

#[test]
fn a_case_expects_each_code() {
    let expected: BTreeSet<u16> = page::all().iter().flat_map(|case| &case.expected).map(|error| error.code).collect();
    let reported = code::ALL.iter().filter(|code| !OUTSIDE_SOURCES.contains(code)).map(|code| code.number);
    let untested: Vec<_> = reported.filter(|number| !expected.contains(number)).collect();
    assert!(untested.is_empty(), "no case expects {untested:?}");
}
