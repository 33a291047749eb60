//! RBS, Ruby's own language of signatures: in comments, and in `.rbs` files.

mod comments;
mod parser;
pub mod syntax;
pub mod translate;

pub(crate) use comments::Comments;
pub use parser::SyntaxError;

use crate::Span;

/// The declarations of an `.rbs` file.
pub fn parse_file(source: &[u8]) -> Result<Vec<syntax::Declaration<'_>>, SyntaxError> {
    let all = Span::new(0, u32::try_from(source.len()).unwrap_or(u32::MAX));
    parser::Parser::new(source, all, &[]).whole(parser::Parser::file)
}
