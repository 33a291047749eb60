//! Errors for programs to read. docs/adopting.md describes each format.

use std::collections::BTreeSet;
use std::fmt::Write;

use granita_syntax::{Diagnostic, FileId, Location, Place};
use serde_json::{Value, json};

use super::Renderer;

const JSON_FORMAT: u32 = 1;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    #[default]
    Text,
    Json,
    Sarif,
    Github,
}

impl Format {
    pub fn from_word(word: &str) -> Option<Self> {
        Some(match word {
            "text" => Self::Text,
            "json" => Self::Json,
            "sarif" => Self::Sarif,
            "github" => Self::Github,
            _ => return None,
        })
    }
}

/// Lines and columns from 1. The end is just past the last character.
struct Region {
    start: (usize, usize),
    end: (usize, usize),
}

type Errors<'a> = [(FileId, &'a Diagnostic)];

impl Renderer<'_> {
    pub fn serialize(&self, format: Format, errors: &Errors<'_>) -> String {
        match format {
            Format::Text => self.render_all(errors),
            Format::Json => {
                let errors: Vec<_> = errors.iter().map(|&(file, error)| self.json(file, error)).collect();
                format!("{:#}\n", json!({ "format": JSON_FORMAT, "errors": errors }))
            }
            Format::Sarif => format!("{:#}\n", self.sarif(errors)),
            Format::Github => errors.iter().map(|&(file, error)| self.annotation(file, error)).collect(),
        }
    }

    fn region(&self, location: Location) -> Option<Region> {
        let lines = self.lines(location)?;
        Some(Region { start: lines.position(location.span.start), end: lines.position(location.span.end) })
    }

    fn json_place(&self, location: Location) -> Value {
        let mut place = json!({ "path": self.name_of(location.file) });
        if let Some(Region { start, end }) = self.region(location) {
            for (key, number) in [("line", start.0), ("column", start.1), ("end_line", end.0), ("end_column", end.1)] {
                place[key] = number.into();
            }
        }
        place
    }

    fn json(&self, file: FileId, error: &Diagnostic) -> Value {
        let mut value = self.json_place(file.at(error.span));
        value["code"] = error.code.number.into();
        value["message"] = error.message.as_str().into();
        value["url"] = format!("{}{}", self.style.url_base, error.code.number).into();
        let note = |note: &granita_syntax::Note| {
            let places = note.places.iter().map(|&place| self.json_place(locate(file, place)));
            json!({ "message": note.message, "places": places.collect::<Vec<_>>() })
        };
        value["notes"] = error.notes.iter().map(note).collect();
        if let Some((title, splices)) = self.fix_of(file, error) {
            let edit = |splice: &granita_syntax::fix::Splice| {
                let mut edit = self.json_place(file.at(splice.span));
                edit["text"] = splice.text.as_str().into();
                edit
            };
            value["fix"] = json!({ "title": title, "edits": splices.iter().map(edit).collect::<Vec<_>>() });
        }
        value
    }

    fn sarif(&self, errors: &Errors<'_>) -> Value {
        let codes: BTreeSet<_> = errors.iter().map(|(_, error)| error.code.number).collect();
        let rule = |code: u16| json!({ "id": code.to_string(), "helpUri": format!("{}{code}", self.style.url_base) });
        let result = |&(file, error): &(FileId, &Diagnostic)| {
            let places =
                error.notes.iter().flat_map(|note| note.places.iter().map(move |&it| (note, locate(file, it))));
            let related = places.filter(|(_, at)| self.sources[at.file.index()].path.is_file()).enumerate();
            let related = related.map(|(id, (note, at))| {
                json!({ "id": id, "message": { "text": note.message }, "physicalLocation": self.sarif_place(at) })
            });
            json!({
                "ruleId": error.code.number.to_string(),
                "level": "error",
                "message": { "text": with_advice(error) },
                "locations": [{ "physicalLocation": self.sarif_place(file.at(error.span)) }],
                "relatedLocations": related.collect::<Vec<_>>(),
            })
        };
        let rules: Vec<_> = codes.into_iter().map(rule).collect();
        json!({
            "version": "2.1.0",
            "$schema": "https://json.schemastore.org/sarif-2.1.0.json",
            "runs": [{
                "tool": { "driver": { "name": "Granita", "version": env!("CARGO_PKG_VERSION"), "rules": rules } },
                "columnKind": "unicodeCodePoints",
                "results": errors.iter().map(result).collect::<Vec<_>>(),
            }],
        })
    }

    fn sarif_place(&self, location: Location) -> Value {
        let is_safe = |byte: u8| byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte);
        let encode = |byte: u8| if is_safe(byte) { char::from(byte).to_string() } else { format!("%{byte:02X}") };
        let uri: String = self.name_of(location.file).bytes().map(encode).collect();
        let mut place = json!({ "artifactLocation": { "uri": uri } });
        if let Some(Region { start, end }) = self.region(location) {
            place["region"] =
                json!({ "startLine": start.0, "startColumn": start.1, "endLine": end.0, "endColumn": end.1 });
        }
        place
    }

    /// A workflow command. Escaping keeps a path or a message from starting another.
    fn annotation(&self, file: FileId, error: &Diagnostic) -> String {
        let escape = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
        let mut line = format!("::error file={}", escape(&self.name_of(file)).replace(':', "%3A").replace(',', "%2C"));
        if let Some(Region { start, end }) = self.region(file.at(error.span)) {
            let _ = write!(line, ",line={},endLine={}", start.0, end.0);
            if start.0 == end.0 {
                let _ = write!(line, ",col={},endColumn={}", start.1, end.1);
            }
        }
        format!("{line},title=Granita {}::{}\n", error.code.number, escape(&with_advice(error)))
    }
}

/// The headline, and the notes that need no place to make sense.
fn with_advice(error: &Diagnostic) -> String {
    let notes = error.notes.iter().filter(|note| note.places.is_empty() || note.message.ends_with('?'));
    notes.fold(error.message.clone(), |text, note| format!("{text}\n{}", note.message))
}

pub(super) fn locate(file: FileId, place: Place) -> Location {
    match place {
        Place::Here(span) => file.at(span),
        Place::Elsewhere(location) => location,
    }
}
