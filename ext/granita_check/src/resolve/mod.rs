//! What names and type annotations mean. Nothing here changes the program, but to keep what it has read.

mod constants;
mod descriptions;
mod directives;
mod generics;
mod missing;
mod notation;
mod sig_syntax;
mod signatures;
mod t_calls;
mod type_syntax;
mod values;

use granita_syntax::FileId;
pub(crate) use notation::any_of;
pub(crate) use signatures::{parameter_name, report_superseded, untyped_signature};

/// Where a constant is written: a scope of a file's outline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexical {
    pub file: FileId,
    pub scope: u32,
}
