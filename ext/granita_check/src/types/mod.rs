//! The checker's universe of [`granita_types`].
//!
//! A class object is an instance of its singleton class, applied to its attached class and its type
//! templates. A proc is an instance of `Proc0` to `Proc10`. `void` is a module.

mod build;
mod entries;
mod narrow;
mod show;
mod store;
mod substitute;
mod universe;
mod wide;

use granita_syntax::Name;
pub use granita_types::Type;
pub use show::Shown;
pub(crate) use store::{Mentions, TypeStore};
pub(crate) use wide::WIDE;

use crate::symbols::{ClassId, MethodId, TypeMemberId};

pub type Kind = granita_types::Kind<ClassId, Atom>;

/// Whatever a type mentions that is not a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Atom {
    /// The value of a string or symbol literal.
    Text(Name),
    Integer(i64),
    /// The bits of the value.
    Float(u64),
    /// In a `Variable`.
    Member(TypeMemberId),
    /// In a `Variable`: a method's type parameter, as its own body sees it.
    Parameter(MethodId, Name),
    /// In an `Unknown`: a method's type parameter, as its callers see it.
    Unknown(Name),
    /// In an `Opaque`: the object that an expression such as `T.nilable(A)` makes at run time.
    Meta(Type),
}

pub const UNTYPED: Type = Type::from_index(0);
pub const ANYTHING: Type = Type::from_index(1);
pub const NO_RETURN: Type = Type::from_index(2);
pub const SELF_TYPE: Type = Type::from_index(3);
/// `T.any(TrueClass, FalseClass)`
pub const BOOLEAN: Type = Type::from_index(4);
/// `T.any(NilClass, FalseClass)`
pub const FALSY: Type = Type::from_index(5);
const FIRST_KNOWN_CLASS: u32 = 6;

pub const BASIC_OBJECT: Type = known(ClassId::BASIC_OBJECT);
pub const OBJECT: Type = known(ClassId::OBJECT);
pub const NIL: Type = known(ClassId::NIL);
pub const TRUE: Type = known(ClassId::TRUE);
pub const FALSE: Type = known(ClassId::FALSE);
pub const INTEGER: Type = known(ClassId::INTEGER);
pub const FLOAT: Type = known(ClassId::FLOAT);
pub const STRING: Type = known(ClassId::STRING);
pub const SYMBOL: Type = known(ClassId::SYMBOL);
pub const PROC: Type = known(ClassId::PROC);
pub const VOID: Type = known(ClassId::VOID);

/// The plain `Kind::Class` of a known class.
const fn known(class: ClassId) -> Type {
    Type::from_index(FIRST_KNOWN_CLASS + class.0)
}
