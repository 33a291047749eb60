//! The errors that a project tolerates for now. docs/adopting.md describes the file.

use std::collections::BTreeMap;
use std::path::Path;

use granita_syntax::{Diagnostic, FileId, code};
use serde_json::{Value, json};

use crate::console::Failure;
use crate::render::{Renderer, Style};
use crate::source::Source;
use crate::{files, text};

const FORMAT: u64 = 1;

/// An error is known by its file, its code and the text of its line. Lines move, and messages get reworded.
type Key = (String, u16, String);

/// How many errors of each kind.
pub struct Baseline(BTreeMap<Key, u64>);

impl Baseline {
    pub fn read(path: &Path) -> Result<Self, Failure> {
        text::read(path)
            .and_then(|text| Self::parse(&text))
            .map_err(|cause| Failure::usage(format!("Unable to read the baseline `{}`: {cause}", path.display())))
    }

    fn parse(text: &str) -> Result<Self, String> {
        let file: Value = serde_json::from_str(text).map_err(|error| format!("it is not JSON: {error}"))?;
        match file["format"].as_u64() {
            Some(FORMAT) => {}
            Some(other) => return Err(format!("its format is {other}, and this Granita reads format {FORMAT}")),
            None => return Err("it has no `format` number".to_owned()),
        }
        let mut counts = BTreeMap::new();
        for (entry, number) in file["errors"].as_array().ok_or("it has no `errors` list")?.iter().zip(1..) {
            let read = || {
                let code = u16::try_from(entry["code"].as_u64()?).ok()?;
                Some((
                    (entry["path"].as_str()?.to_owned(), code, entry["source"].as_str()?.to_owned()),
                    entry["count"].as_u64()?,
                ))
            };
            let (key, count) =
                read().ok_or_else(|| format!("error {number} needs a `path`, `code`, `source` and `count`"))?;
            let total: &mut u64 = counts.entry(key).or_default();
            *total = total.saturating_add(count);
        }
        Ok(Self(counts))
    }

    /// Moves the errors into the file, and gives a line that says so.
    pub fn write(path: &Path, renderer: &Renderer<'_>, diagnostics: &mut [Vec<Diagnostic>]) -> Result<String, Failure> {
        let (mut counts, mut total) = (BTreeMap::<Key, u64>::new(), 0);
        retain(renderer, diagnostics, |key| {
            *counts.entry(key).or_default() += 1;
            total += 1;
            false
        });
        // A line for each keeps the file's diffs and merges small.
        let line = |((path, code, source), count): (Key, u64)| {
            format!(
                "\n    {{\"path\": {}, \"code\": {code}, \"count\": {count}, \"source\": {}}}",
                json!(path),
                json!(source)
            )
        };
        let lines = counts.into_iter().map(line).collect::<Vec<_>>().join(",");
        files::write(path, format!("{{\n  \"format\": {FORMAT},\n  \"errors\": [{lines}\n  ]\n}}\n").as_bytes())?;
        Ok(format!("Wrote {} to `{}`.\n", text::count(total, "known error"), path.display()))
    }

    /// Takes the known errors of one file away.
    pub fn tolerate_in(&self, source: Source, errors: &mut Vec<Diagnostic>) {
        let name = source.name();
        let own = self.0.range((name.clone(), 0, String::new())..).take_while(|(key, _)| key.0 == name);
        let own = Self(own.map(|(key, &count)| (key.clone(), count)).collect());
        own.tolerate(&Renderer::new(&[source], &Style::default(), ""), std::slice::from_mut(errors));
    }

    /// Takes the known errors away, and gives a line that counts them.
    pub fn tolerate(mut self, renderer: &Renderer<'_>, diagnostics: &mut [Vec<Diagnostic>]) -> String {
        let mut tolerated = 0;
        retain(renderer, diagnostics, |key| {
            let known = self.0.get_mut(&key).filter(|count| **count > 0).map(|count| *count -= 1);
            tolerated += usize::from(known.is_some());
            known.is_none()
        });
        let tolerated = format!("The baseline tolerates {}.", text::count(tolerated, "error"));
        match self.0.into_values().fold(0, u64::saturating_add) {
            0 => format!("{tolerated}\n"),
            gone => {
                format!("{tolerated} It also lists {gone} that no longer occur, which `--write-baseline` would drop.\n")
            }
        }
    }
}

/// A failure to check a file is never tolerated.
fn retain(renderer: &Renderer<'_>, diagnostics: &mut [Vec<Diagnostic>], mut keep: impl FnMut(Key) -> bool) {
    for (file, errors) in (0..).map(FileId).zip(diagnostics).filter(|(_, errors)| !errors.is_empty()) {
        let name = renderer.name_of(file);
        errors.retain(|error| {
            [code::INTERNAL_ERROR, code::UNREADABLE_FILE].contains(&error.code)
                || keep((name.clone(), error.code.number, renderer.line_text(file.at(error.span))))
        });
    }
}
