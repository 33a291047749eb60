//! Parses the notations that are not Ruby code: [`rbs`], and the annotations of [`ts`]. Both give the types of
//! [`rbs::syntax`]. The checker and the runtime share this crate, so it knows neither Prism nor a running Ruby.

mod parameter;
pub mod rbs;
mod span;
pub mod ts;

pub use parameter::ParameterKind;
pub use span::{FileId, Location, Span};
