//! Checks parsed files as one program. Does no I/O.
//!
//! [`Program::new`] declares and resolves every class. The program is then frozen, and
//! [`Program::check_file`] may run for all files at once. Sigs and the types of fields and constants are
//! read when first needed.

mod allowances;
mod call;
mod check;
mod declare;
mod described;
pub mod editor;
mod fixes;
mod flow;
mod infer;
mod program;
mod resolve;
pub mod revise;
mod suggest;
pub mod survey;
pub mod symbols;
pub mod types;
mod validate;

pub use program::{CheckOptions, Program};
