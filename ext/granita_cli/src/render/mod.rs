//! Writes an error as text. The headline, `path:line: message URL/code`, is what other tools parse.

mod excerpt;
mod formats;
mod paint;

use std::fmt::Write;
use std::sync::OnceLock;

use granita_syntax::fix::Splice;
use granita_syntax::{Diagnostic, FileId, Location, Span};
use rayon::prelude::*;

use crate::source::Source;
use excerpt::Lines;
pub use formats::Format;
pub use paint::printable;
use paint::{Ink, Painter};

/// The span of an error that has no line.
pub const WHOLE_FILE: Span = Span::new(u32::MAX, u32::MAX);

/// More places than this would bury the note that lists them.
const MAX_PLACES: usize = 8;

#[derive(Debug)]
pub struct Style {
    pub color: bool,
    pub notes: bool,
    pub url_base: String,
}

impl Default for Style {
    fn default() -> Self {
        Self { color: false, notes: true, url_base: "https://srb.help/".to_owned() }
    }
}

pub struct Renderer<'a> {
    sources: &'a [Source],
    /// For each source, once a message has needed it. It is none if the file can no longer be read.
    lines: Vec<OnceLock<Option<Lines<'a>>>>,
    style: &'a Style,
    painter: Painter,
    prefix: &'a str,
}

impl<'a> Renderer<'a> {
    /// `prefix` is left off the paths that start with it.
    pub fn new(sources: &'a [Source], style: &'a Style, prefix: &'a str) -> Self {
        let lines = sources.iter().map(|_| OnceLock::new()).collect();
        Self { sources, lines, style, painter: Painter { color: style.color }, prefix }
    }

    pub fn render_all(&self, errors: &[(FileId, &Diagnostic)]) -> String {
        errors.par_iter().map(|&(file, error)| self.render(file, error)).collect::<Vec<_>>().join("\n")
    }

    pub fn render(&self, file: FileId, diagnostic: &Diagnostic) -> String {
        let location = file.at(diagnostic.span);
        let link = format!("{}{}", self.style.url_base, diagnostic.code.number);
        let mut text = format!(
            "{} {} {}\n",
            self.painter.paint(Ink::Place, &self.label(location)),
            self.painter.message(Ink::Error, &diagnostic.message),
            self.painter.paint(Ink::Faint, &link),
        );
        self.quote(&mut text, location, "  ", Ink::Error);

        for note in diagnostic.notes.iter().filter(|_| self.style.notes) {
            for line in note.message.lines() {
                let _ = writeln!(text, "  {}", self.painter.message(Ink::Plain, line));
            }
            for place in note.places.iter().take(MAX_PLACES) {
                let location = formats::locate(file, *place);
                let _ = writeln!(text, "    {}", self.painter.paint(Ink::Place, &self.label(location)));
                self.quote(&mut text, location, "    ", Ink::Code);
            }
            if let more @ 1.. = note.places.len().saturating_sub(MAX_PLACES) {
                let _ = writeln!(text, "    and {more} more");
            }
        }
        if let Some((title, _)) = self.fix_of(file, diagnostic).filter(|_| self.style.notes) {
            let _ = writeln!(text, "  {}", self.painter.message(Ink::Plain, &format!("Autocorrect (`-a`): {title}")));
        }
        text
    }

    /// Its title and its changes, if it suits the text.
    fn fix_of<'d>(&self, file: FileId, diagnostic: &'d Diagnostic) -> Option<(&'d str, Vec<Splice>)> {
        let fix = diagnostic.fix.as_ref()?;
        Some((&fix.title, fix.splices(self.lines(file.at(diagnostic.span))?.text())?))
    }

    pub fn name_of(&self, file: FileId) -> String {
        self.sources.get(file.index()).map(Source::name).unwrap_or_default()
    }

    /// The line in which a place starts, without the white space around it.
    pub fn line_text(&self, location: Location) -> String {
        self.lines(location).map(|lines| lines.trimmed_at(location.span.start)).unwrap_or_default()
    }

    /// From 1.
    pub fn line_of(&self, location: Location) -> Option<usize> {
        Some(self.lines(location)?.number_at(location.span.start))
    }

    fn label(&self, location: Location) -> String {
        let Some(source) = self.sources.get(location.file.index()) else { return "(built in):".to_owned() };
        let path = source.path.to_string_lossy();
        let path = printable(path.strip_prefix(self.prefix).unwrap_or(&path));
        match self.line_of(location) {
            Some(line) => format!("{path}:{line}:"),
            None => format!("{path}:"),
        }
    }

    fn quote(&self, text: &mut String, location: Location, indent: &str, ink: Ink) {
        let Some(lines) = self.lines(location) else { return };
        let excerpt = lines.excerpt(location.span);
        let width = excerpt.rows.last().map_or(0, |row| row.gutter.len()).max(4);
        for row in &excerpt.rows {
            let gutter = self.painter.paint(Ink::Faint, &format!("{:>width$} |", row.gutter)).into_owned();
            let _ = writeln!(text, "{indent}{gutter}{}", row.text);
        }
        if let Some(columns) = excerpt.underline {
            let carets = "^".repeat(columns.len());
            let _ = writeln!(text, "{indent}{:1$}{2}", "", width + 2 + columns.start, self.painter.paint(ink, &carets));
        }
    }

    fn lines(&self, location: Location) -> Option<&Lines<'a>> {
        let index = location.file.index();
        let lines = self.lines.get(index).filter(|_| location.span != WHOLE_FILE)?;
        lines.get_or_init(|| self.sources[index].read().ok().map(Lines::new)).as_ref()
    }
}
