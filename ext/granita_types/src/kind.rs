//! What a type can be.

/// A handle to a [`Kind`], meaningful only to the [`Universe`](crate::Universe) that interned it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Type(u32);

impl Type {
    pub const fn from_index(index: u32) -> Self {
        Self(index)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// One level of a type. `Class` is a handle to a class or module, and `Name` to anything else that is named.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Kind<Class, Name> {
    /// Both a subtype and a supertype of every type.
    Untyped,
    Anything,
    NoReturn,
    Void,
    SelfType,
    AttachedClass,
    /// The instances of a class or module.
    Class(Class),
    /// The instances of a generic class, with an argument for each of its parameters.
    Applied(Class, Box<[Type]>),
    /// The class or module itself, as a value.
    ClassOf(Class),
    /// One instance of a class: an enum value, or a literal such as the key of a shape.
    Literal(Class, Name),
    /// Two or more distinct members, none a union. Made by [`union`](crate::union).
    Union(Box<[Type]>),
    /// Distinct members, none an intersection. Made by [`intersection`](crate::intersection).
    Intersection(Box<[Type]>),
    Tuple(Box<[Type]>),
    /// Distinct keys, each a [`Kind::Literal`] or a [`Kind::OptionalKey`], with the types of their values.
    Shape(Box<[(Type, Type)]>),
    /// A key that a shape may lack. A shape that has one admits no keys besides its own.
    OptionalKey(Type),
    Proc {
        parameters: Box<[(Name, Type)]>,
        returns: Type,
    },
    /// A type member or type parameter.
    Variable(Name),
    /// A type parameter of a method that is being called, which [`Constraints`](crate::Constraints) solve for.
    Unknown(Name),
    /// A type that only the universe understands. Its subtypes are those of `extends`.
    Opaque {
        name: Name,
        extends: Option<Type>,
    },
}

impl<Class, Name> Kind<Class, Name> {
    /// The types one level down.
    pub fn parts(&self) -> impl Iterator<Item = Type> {
        let (mut list, mut fields, mut parameters, mut returns) = (&[][..], &[][..], &[][..], None);
        match self {
            Self::Applied(_, types) | Self::Union(types) | Self::Intersection(types) | Self::Tuple(types) => {
                list = types
            }
            Self::Shape(pairs) => fields = pairs,
            Self::Proc { parameters: pairs, returns: ty } => (parameters, returns) = (pairs, Some(*ty)),
            _ => {}
        }
        let values = fields.iter().map(|field| field.1).chain(parameters.iter().map(|parameter| parameter.1));
        list.iter().copied().chain(values).chain(returns)
    }
}
