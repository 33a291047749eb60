//! From Prism's tree to ours.

use crate::tree::Expr;
use crate::{FileKind, ParseOptions, Reporter};

/// A file's top-level statements.
#[derive(Default)]
pub(crate) struct Lowered {
    pub statements: Vec<Expr>,
    /// The first number that no temporary has.
    pub temporaries: u32,
}

pub(crate) fn lower(_source: &[u8], _kind: FileKind, _options: &ParseOptions, _reporter: &mut Reporter) -> Lowered {
    Lowered::default()
}
