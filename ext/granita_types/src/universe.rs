//! What the algorithms need to know about a program.

use std::hash::Hash;

use crate::{Kind, Type, plain_key, union};

/// The [`Kind`] of a universe's types.
pub type KindOf<U> = Kind<<U as Universe>::Class, <U as Universe>::Name>;

/// A store of types, with the facts about the classes that they mention.
///
/// Everything takes `&self`, so that threads can share a universe whose store is concurrent.
pub trait Universe: Sized {
    type Class: Copy + Eq + Hash;
    type Name: Copy + Eq + Hash;

    /// Whether a shape's values may be narrower than those of its supertype, rather than the same.
    const COVARIANT_SHAPES: bool = true;

    /// Whether `void` may stand where `T.untyped` is expected.
    const VOID_FITS_UNTYPED: bool = true;

    /// Whether a tuple or a shape may have more elements than its supertype.
    const ALLOWS_EXTRA_ELEMENTS: bool = false;

    fn kind(&self, ty: Type) -> &KindOf<Self>;

    /// Gives equal kinds the same handle.
    fn intern(&self, kind: KindOf<Self>) -> Type;

    fn core_class(&self, class: CoreClass) -> Self::Class;

    fn singleton_class(&self, class: Self::Class) -> Self::Class;

    /// Whether `ancestor` is `class`, one of its superclasses, or a module that it mixes in.
    fn derives_from(&self, class: Self::Class, ancestor: Self::Class) -> bool;

    /// The arguments that `class[arguments]` gives to its generic `ancestor`, which may be `class` itself.
    /// `arguments` is empty for a bare class. Arguments missing from the end of the answer are not compared.
    fn inherited_arguments(&self, class: Self::Class, arguments: &[Type], ancestor: Self::Class) -> Vec<Type>;

    fn variance(&self, class: Self::Class, parameter: usize) -> Variance;

    fn bounds(&self, variable: Self::Name) -> Bounds;

    /// Whether any value may stand for an instance of the class.
    fn holds_everything(&self, _class: Self::Class) -> bool {
        false
    }

    /// Whether `sub` may be widened to its class in order to compare it with `sup`, a class or applied generic.
    fn widens(&self, _sub: &KindOf<Self>, _sup: &KindOf<Self>) -> bool {
        true
    }

    /// The element type of the array that a tuple is.
    fn tuple_element(&self, elements: &[Type]) -> Type {
        union(self, elements.iter().copied())
    }

    /// The type arguments of the hash that a shape is.
    fn shape_arguments(&self, fields: &[(Type, Type)]) -> Vec<Type> {
        vec![
            union(self, fields.iter().map(|field| plain_key(self, field.0))),
            union(self, fields.iter().map(|field| field.1)),
        ]
    }

    /// The type arguments by which to compare a tuple or a shape with a generic, if they say more than its class's do.
    fn exact_arguments(&self, _kind: &KindOf<Self>) -> Option<Vec<Type>> {
        None
    }

    /// Whether ancestry cannot decide, since one of the two stands for another type, or `sup` is met by its methods.
    fn is_indirect(&self, _sub: Type, _sup: Type) -> bool {
        false
    }

    /// Decides where [`is_indirect`](Self::is_indirect) says so, by putting other pairs to `holds`.
    fn holds_indirectly(&self, _sub: Type, _sup: Type, _holds: &mut dyn FnMut(Type, Type) -> bool) -> bool {
        false
    }

    /// Decides for a [`Kind::Opaque`]. `sup` is never a union or an intersection.
    fn opaque_is_subtype(&self, _opaque: Self::Name, _sup: Type) -> bool {
        false
    }
}

/// The classes that the algorithms treat specially.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CoreClass {
    Nil,
    True,
    False,
    Array,
    Hash,
    Proc,
}

/// How subtyping of a generic follows that of one argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Covariant,
    Contravariant,
    Invariant,
    /// The argument makes no difference.
    Erased,
}

/// The types between which a variable lies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub lower: Type,
    pub upper: Type,
}
