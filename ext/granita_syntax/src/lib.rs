//! Turns one file into a [`ParsedFile`], without knowing of any other.
//!
//! The passes, in order: `lower` makes a small [`tree`] of Prism's, with RBS comments as the `sig`s and
//! casts that they stand for; `dsl` spells out what the known DSLs define; [`outline`] lifts out the
//! declarations.

pub mod code;
mod diagnostic;
mod name;
pub mod outline;
mod span;
mod strictness;
pub mod tree;

pub use diagnostic::{Diagnostic, Note, Place, Reporter};
pub use name::Name;
pub use span::{FileId, Location, Span};
pub use strictness::Strictness;

use outline::Outline;

/// The switches that change how a file is read.
#[derive(Clone, Debug, Default)]
pub struct ParseOptions {
    pub rbs_comments: bool,
    pub rspec: bool,
    pub method_modifiers: bool,
}

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Ruby,
    /// The project's declarations, whose method bodies are not checked.
    Rbi,
    /// Declarations of Ruby itself, in which nothing is reported.
    Core,
}

/// All that later passes need of a file. It does not borrow the source.
#[derive(Debug)]
pub struct ParsedFile {
    pub kind: FileKind,
    pub strictness: Strictness,
    /// What the file's own `# typed:` comment says, which an override may have replaced in `strictness`.
    pub sigil: Option<Strictness>,
    pub outline: Outline,
    pub diagnostics: Vec<Diagnostic>,
}
