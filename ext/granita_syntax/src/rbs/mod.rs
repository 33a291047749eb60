//! RBS, Ruby's own language of signatures: in comments, and in `.rbs` files.

mod comments;
pub mod translate;

pub use comments::expand_deferred_sig;
pub(crate) use comments::{Comments, is_deferred_sig, may_be_rbs};
pub use granita_notation::rbs::{BUILTINS, Parser, SyntaxError, parse_file, syntax};
