//! Errors in the user's program, as data.

use std::fmt;

use crate::code::Code;
use crate::fix::{Edit, Fix};
use crate::{Location, Span, Strictness};

/// One error. The list that holds it says in which file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    pub span: Span,
    /// One line. Code is quoted in backticks.
    pub message: String,
    pub notes: Vec<Note>,
    /// The edit that would mend it, if one is evident.
    pub fix: Option<Fix>,
}

/// An explanation, with the code that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    pub message: String,
    pub places: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// In the diagnostic's own file.
    Here(Span),
    Elsewhere(Location),
}

impl From<Span> for Place {
    fn from(span: Span) -> Self {
        Self::Here(span)
    }
}

impl From<Location> for Place {
    fn from(location: Location) -> Self {
        Self::Elsewhere(location)
    }
}

impl Diagnostic {
    pub fn new(code: Code, span: Span, message: String) -> Self {
        Self { code, span, message, notes: Vec::new(), fix: None }
    }

    /// Offers a fix, unless there is one already.
    pub fn offer(&mut self, title: impl Into<String>, edits: impl IntoIterator<Item = Edit>) -> &mut Self {
        self.fix.get_or_insert_with(|| Fix { title: title.into(), edits: edits.into_iter().collect() });
        self
    }
    pub fn note(&mut self, message: impl Into<String>) -> &mut Self {
        self.note_at(message, None::<Place>)
    }

    pub fn note_at(&mut self, message: impl Into<String>, places: impl IntoIterator<Item: Into<Place>>) -> &mut Self {
        self.notes.push(Note { message: message.into(), places: places.into_iter().map(Into::into).collect() });
        self
    }
}

/// Collects the errors that one file's strictness calls for.
#[derive(Clone, Debug)]
pub struct Reporter {
    strictness: Strictness,
    diagnostics: Vec<Diagnostic>,
    complaints: usize,
}

impl Reporter {
    pub const fn new(strictness: Strictness) -> Self {
        Self { strictness, diagnostics: Vec::new(), complaints: 0 }
    }

    /// A reporter that keeps nothing.
    pub const fn silent() -> Self {
        Self::new(Strictness::Ignore)
    }

    pub fn strictness(&self) -> Strictness {
        self.strictness
    }

    pub fn shows(&self, code: Code) -> bool {
        self.strictness >= code.strictness
    }

    /// The message is built, and the diagnostic returned for notes, only if it will be shown.
    pub fn report(&mut self, code: Code, span: Span, message: fmt::Arguments<'_>) -> Option<&mut Diagnostic> {
        self.complaints += 1;
        if !self.shows(code) {
            return None;
        }
        self.diagnostics.push(Diagnostic::new(code, span, message.to_string()));
        self.diagnostics.last_mut()
    }

    /// Counts a fault that a later pass will report.
    pub fn complain(&mut self) {
        self.complaints += 1;
    }

    /// How often [`report`](Self::report) was called, whether or not the errors are shown.
    pub fn complaints(&self) -> usize {
        self.complaints
    }

    pub fn extend(&mut self, diagnostics: impl IntoIterator<Item = Diagnostic>) {
        self.diagnostics.extend(diagnostics);
    }

    pub fn into_diagnostics(self) -> Vec<Diagnostic> {
        self.diagnostics
    }
}

/// Reports an error with a formatted message: `report!(reporter, code::X, span, "`{name}` is wrong")`.
#[macro_export]
macro_rules! report {
    ($reporter:expr, $code:expr, $span:expr, $($message:tt)+) => {
        $reporter.report($code, $span, format_args!($($message)+))
    };
}
