//! Checks a case, and compares what is found with what it expects.

use std::ffi::OsString;

use granita_cli::{Finding, Source, check_sources};

use crate::page::{Case, Expectation, File};

/// Each way in which the checker departs from the case.
pub fn differences(case: &Case, extra_switches: &[&str]) -> Vec<String> {
    let switches = || case.switches.iter().map(String::as_str).chain(extra_switches.iter().copied());
    let keeps_sigils = switches().any(|switch| switch.starts_with("--typed="));
    let sources = case.files.iter().map(|file| source(file, keeps_sigils)).collect();
    let options = ["--max-threads=1"].into_iter().chain(switches()).map(OsString::from).collect();
    let mut found = match check_sources(options, sources) {
        Ok(found) => found,
        Err(failure) => return vec![failure],
    };

    let line_of = |finding: &Finding| {
        let lines = &case.files[finding.source].lines;
        lines[finding.line.min(lines.len() - 1)]
    };
    // Those with a text choose first, since the others are met by any error of their code.
    let mut expected: Vec<&Expectation> = case.expected.iter().collect();
    expected.sort_by_key(|expectation| expectation.text.is_empty());
    let mut differences = Vec::new();
    for Expectation { line, code, text } in expected {
        let meets =
            |finding: &Finding| line_of(finding) == *line && finding.code == *code && finding.text.contains(text);
        match found.iter().position(meets) {
            Some(index) => drop(found.remove(index)),
            None => differences.push((*line, format!("missing {code} {text}"))),
        }
    }
    differences
        .extend(found.iter().map(|extra| (line_of(extra), format!("unexpected {} {}", extra.code, extra.headline))));
    differences.sort();
    differences.into_iter().map(|(line, what)| format!("{}:{line}: {}", case.page, what.trim_end())).collect()
}

/// The default sigil goes last, where it moves no line.
fn source(file: &File, keeps_sigil: bool) -> Source {
    let sigil = if keeps_sigil || file.text.contains("typed:") { "" } else { "# typed: true\n" };
    Source::in_memory(&file.name, format!("{}{sigil}", file.text).into_bytes())
}
