//! Turns one file into a [`ParsedFile`], without knowing of any other.
//!
//! The passes, in order: `lower` makes a small [`tree`] of Prism's, with RBS comments as the `sig`s and
//! casts that they stand for; `dsl` spells out what the known DSLs define; [`outline`] lifts out the
//! declarations.

pub mod code;
mod diagnostic;
mod lower;
mod name;
pub mod outline;
pub mod rbs;
mod sigil;
mod span;
mod strictness;
pub mod tree;

pub use diagnostic::{Diagnostic, Note, Place, Reporter};
pub use name::Name;
pub use span::{FileId, Location, Span};
pub use strictness::Strictness;

use outline::Outline;
use sigil::Sigil;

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

/// Reads one file. `strictness_override` takes the place of its sigil.
///
/// Any bytes will do: what is wrong with them is among the diagnostics. Every pass over the tree is recursive,
/// so the thread needs a large stack.
pub fn parse(
    source: &[u8],
    kind: FileKind,
    strictness_override: Option<Strictness>,
    options: &ParseOptions,
) -> ParsedFile {
    let sigil = Sigil::read(source);
    let strictness = strictness_override.or(sigil.strictness()).unwrap_or(Strictness::False);
    let mut reporter = if kind == FileKind::Core { Reporter::silent() } else { Reporter::new(strictness) };
    if let Sigil::Misspelt(word) = sigil {
        let text = String::from_utf8_lossy(&source[word.start as usize..word.end as usize]);
        if let Some(error) = report!(reporter, code::SYNTAX_ERROR, word, "Unknown strictness level `{text}`") {
            error.note("The levels are `ignore`, `false`, `true`, `strict` and `strong`");
        }
    }

    let lowered = if strictness == Strictness::Ignore {
        lower::Lowered::default()
    } else {
        lower::lower(source, kind, options, &mut reporter)
    };
    // The types in a file that was only partly understood would raise a flood of errors.
    let strictness = if lowered.is_broken { Strictness::False } else { strictness };
    let lower::Lowered { statements: _statements, temporaries: _temporaries, .. } = lowered;
    let outline = Outline::default();

    ParsedFile { kind, strictness, sigil: sigil.strictness(), outline, diagnostics: reporter.into_diagnostics() }
}

/// What a file's own `# typed:` comment says.
pub fn sigil(source: &[u8]) -> Option<Strictness> {
    Sigil::read(source).strictness()
}
