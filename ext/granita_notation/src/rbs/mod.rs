//! RBS, Ruby's own language of signatures.

pub(crate) mod parser;
pub mod syntax;
mod uses;

pub use parser::{Parser, SyntaxError};
pub use uses::Uses;

/// The interfaces and aliases that any `.rbs` file may name.
pub const BUILTINS: &str = include_str!("builtins.rbs");

/// The declarations of an `.rbs` file.
pub fn parse_file(source: &[u8]) -> Result<Vec<syntax::Declaration<'_>>, SyntaxError> {
    Parser::excerpt(source, 0).whole(Parser::file)
}
