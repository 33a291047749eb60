//! The YAML file of `--typed-override`, which maps strictness levels to lists of files.

use std::path::{Path, PathBuf};

use granita_syntax::Strictness;
use rustc_hash::FxHashMap;
use yaml_rust2::parser::{Event, Parser};

use super::plain;
use crate::console::Failure;
use crate::text;

#[derive(Debug, Default)]
pub struct Overrides(FxHashMap<PathBuf, Strictness>);

impl Overrides {
    pub fn read(path: &Path) -> Result<Self, Failure> {
        text::read(path).and_then(|text| Self::parse(&text)).map_err(|cause| {
            Failure::usage(format!("Unable to read the strictness overrides in `{}`: {cause}", path.display()))
        })
    }

    pub fn get(&self, path: &Path) -> Option<Strictness> {
        if self.0.is_empty() { None } else { self.0.get(plain(path)).copied() }
    }

    /// It reads events, not a document, so that errors have lines and neither nesting nor aliases can run away.
    pub fn parse(text: &str) -> Result<Self, String> {
        let mut parser = Parser::new_from_str(text);
        let mut overrides = Self::default();
        let mut expected = Expected::Map;
        loop {
            let (event, place) =
                parser.next_token().map_err(|error| format!("line {}: {}", error.marker().line(), error.info()))?;
            let wrong = |cause: &str| format!("line {}: {cause}", place.line());
            expected = match (expected, event) {
                (_, Event::StreamEnd) => return Ok(overrides),
                (_, Event::StreamStart | Event::DocumentStart | Event::DocumentEnd) => Expected::Map,
                (Expected::Map, Event::Scalar(nothing, ..)) if is_null(&nothing) => Expected::Map,
                (Expected::Map, Event::MappingStart(..)) => Expected::Level,
                (Expected::Level, Event::MappingEnd) => Expected::Map,
                (Expected::Level, Event::Scalar(word, ..)) => {
                    Expected::List(Strictness::from_word(&word).ok_or_else(|| {
                        wrong(&format!("`{word}` is not one of `ignore`, `false`, `true`, `strict` and `strong`"))
                    })?)
                }
                (Expected::List(_), Event::Scalar(nothing, ..)) if is_null(&nothing) => Expected::Level,
                (Expected::List(level), Event::SequenceStart(..)) => Expected::File(level),
                (Expected::File(_), Event::SequenceEnd) => Expected::Level,
                (Expected::File(level), Event::Scalar(path, ..)) => {
                    overrides.0.insert(plain(Path::new(&path)).to_owned(), level);
                    Expected::File(level)
                }
                (Expected::Map | Expected::Level, _) => return Err(wrong("expected a strictness, such as `true:`")),
                (Expected::List(_), _) => return Err(wrong("expected a list of files, such as `- ./lib/a.rb`")),
                (Expected::File(_), _) => return Err(wrong("expected the path of a file")),
            };
        }
    }
}

#[derive(Clone, Copy)]
enum Expected {
    Map,
    Level,
    List(Strictness),
    File(Strictness),
}

fn is_null(scalar: &str) -> bool {
    matches!(scalar, "" | "~" | "null")
}
