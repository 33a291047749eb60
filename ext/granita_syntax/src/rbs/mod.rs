//! RBS, Ruby's own language of signatures: in comments, and in `.rbs` files.

mod comments;
mod parser;
pub mod syntax;
pub mod translate;

pub use comments::expand_deferred_sig;
pub(crate) use comments::{Comments, is_deferred_sig};
pub use parser::SyntaxError;

/// The declarations of an `.rbs` file.
pub fn parse_file(source: &[u8]) -> Result<Vec<syntax::Declaration<'_>>, SyntaxError> {
    parser::Parser::excerpt(source, 0).whole(parser::Parser::file)
}
pub(crate) use comments::may_be_rbs;
