//! Autocorrects. The checker says what to change, without the text; here that becomes changes of bytes.

mod apply;
mod expressions;
mod lines;

pub use apply::{Applied, apply};

use crate::{Span, Strictness};

/// Either all of its edits are made, or none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    /// An imperative, with code in backticks.
    pub title: String,
    pub edits: Vec<Edit>,
}

/// Each is refused where the text is not as it expects, as in code that a DSL or a comment stands for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Edit {
    Replace {
        span: Span,
        old: String,
        new: String,
    },
    /// Makes an expression the argument of a method.
    Wrap(Span, String),
    /// Puts `T.let`, with a type, around the value of an assignment.
    Declare(Span, String),
    /// Takes a call on `T` from around its first argument.
    Unwrap {
        call: Span,
        argument: Span,
    },
    /// Lines above the statement that starts here.
    Above(u32, String),
    /// A first line for the class that has this header.
    AtStart(Span, String),
    /// Last lines for this class.
    AtEnd(Span, String),
    /// A further parameter for the method that has this header.
    Parameter(Span, String),
    Sigil(Strictness),
    /// A first statement for the file.
    Preamble(String),
}

/// Text to take the place of a span.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Splice {
    pub span: Span,
    pub text: String,
    order: Order,
}

/// Of splices at one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    /// With the length of what it closes, so that inner calls close first.
    Close(u32),
    FileHead,
    ClassHead,
    Line,
    Open(std::cmp::Reverse<u32>),
    Replace,
}

impl Splice {
    fn insert(at: usize, text: String, order: Order) -> Self {
        Self { span: Span::new(at as u32, at as u32), text, order }
    }

    fn replace(span: Span, text: impl Into<String>) -> Self {
        Self { span, text: text.into(), order: Order::Replace }
    }
}

impl Fix {
    /// In the order of the source. Nothing if the fix does not suit the text.
    pub fn splices(&self, source: &[u8]) -> Option<Vec<Splice>> {
        let mut splices = self.edits.iter().map(|edit| edit.splices(source)).collect::<Option<Vec<_>>>()?.concat();
        splices.sort_by_key(|splice| (splice.span.start, splice.order));
        // Names are kept as UTF-8, which a file in another encoding cannot take.
        (splices.iter().all(|splice| splice.text.is_ascii()) || str::from_utf8(source).is_ok()).then_some(splices)
    }
}

impl Edit {
    fn splices(&self, source: &[u8]) -> Option<Vec<Splice>> {
        let one = match self {
            Self::Wrap(span, method) => return expressions::wrap(source, *span, method, ""),
            Self::Declare(span, ty) => return expressions::declare(source, *span, ty),
            Self::Unwrap { call, argument } => return expressions::unwrap(source, *call, *argument),
            Self::Replace { span, old, new } => {
                (text_of(source, *span)? == old.as_bytes()).then(|| Splice::replace(*span, new))
            }
            Self::Parameter(header, parameter) => expressions::add_parameter(source, *header, parameter),
            Self::Above(start, text) => lines::above(source, *start as usize, text),
            Self::AtStart(header, text) => lines::at_start(source, *header, text),
            Self::AtEnd(class, text) => lines::at_end(source, *class, text),
            Self::Sigil(strictness) => Some(lines::sigil(source, *strictness)),
            Self::Preamble(text) => lines::preamble(source, text),
        };
        Some(vec![one?])
    }
}

fn text_of(source: &[u8], span: Span) -> Option<&[u8]> {
    source.get(span.start as usize..span.end as usize)
}
