//! The type representation that Granita's runtime and static checker share.
//!
//! A [`Type`] is a handle to a hash-consed [`Kind`], so two types are the same exactly when their
//! handles are. The crate knows neither Ruby nor files: a [`Universe`] stores the kinds and says what
//! a class is, and every algorithm is a free function over one.

mod constraints;
mod display;
mod hash;
mod kind;
mod lattice;
mod normal;
mod store;
mod subtype;
mod universe;

pub use constraints::Constraints;
pub use display::{MemberOrder, Names, display};
pub use hash::{WordHasher, WordMap};
pub use kind::{Kind, Type};
pub use lattice::{Hierarchy, join, meet};
pub use normal::{intersection, union};
pub use store::Store;
pub use subtype::{is_as_specific_as, is_equivalent, is_subtype, is_subtype_under, plain_key};
pub use universe::{Bounds, CoreClass, KindOf, Universe, Variance};
