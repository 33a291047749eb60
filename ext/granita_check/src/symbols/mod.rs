//! The tables of classes, methods, constants and fields.

mod add;
mod class;
mod known;
mod lookup;
mod members;
mod method;
mod per_class;

use std::ops::{Index, IndexMut};
use std::sync::OnceLock;

pub use class::{Class, ClassFlags, Rarities};
pub use granita_syntax::outline::Visibility;
use granita_syntax::{FileId, Location, Name};
use granita_types::{Bounds, Type, Variance};
pub use known::KNOWN_CLASSES;
pub use members::Members;
pub use method::{Method, Modifiers, Signature, TypedParameter};
pub(crate) use per_class::PerClass;

use crate::types::{ANYTHING, NO_RETURN};

macro_rules! tables {
    ($($table:ident: $item:ident by $id:ident,)*) => {
        #[derive(Default)]
        pub struct Symbols {
            $(pub $table: Vec<$item>,)*
        }

        $(
            #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
            pub struct $id(pub(crate) u32);

            impl $id {
                /// Its position in its table.
                pub const fn index(self) -> usize {
                    self.0 as usize
                }
            }

            impl Index<$id> for Symbols {
                type Output = $item;

                fn index(&self, id: $id) -> &$item {
                    &self.$table[id.0 as usize]
                }
            }

            impl IndexMut<$id> for Symbols {
                fn index_mut(&mut self, id: $id) -> &mut $item {
                    &mut self.$table[id.0 as usize]
                }
            }
        )*
    };
}

tables! {
    classes: Class by ClassId,
    methods: Method by MethodId,
    constants: Constant by ConstantId,
    type_members: TypeMember by TypeMemberId,
    fields: Field by FieldId,
}

/// What a constant's name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Class(ClassId),
    Constant(ConstantId),
    TypeMember(TypeMemberId),
}

/// A constant that is assigned.
pub struct Constant {
    pub name: Name,
    pub owner: ClassId,
    pub location: Location,
    pub kind: ConstantKind,
    /// For a value of a `T::Enum`, the class that it is the one instance of.
    pub enum_class: Option<ClassId>,
    pub(crate) definition: Definition,
}

pub enum ConstantKind {
    /// The type that is declared or evident, once [`constant_type`](crate::Program::constant_type) has read it.
    Value(OnceLock<Option<Type>>),
    /// `A = B`, with what `B` finally stands for, unless it cannot be resolved.
    Alias(Option<Symbol>),
    TypeAlias(Type),
}

/// A `type_member`, a `type_template` (a member of the singleton class), or `<AttachedClass>`.
pub struct TypeMember {
    pub name: Name,
    pub owner: ClassId,
    pub location: Option<Location>,
    pub variance: Variance,
    /// Both bounds are then the same, and the member is not written among the class's type arguments.
    pub is_fixed: bool,
    /// As declared. [`bounds_of`](crate::Program::bounds_of) also knows those of a singleton's `<AttachedClass>`.
    pub(crate) bounds: Bounds,
    /// An `.rbs` file or a `ts` annotation declares it. Descendants need not declare it again.
    pub is_described: bool,
    /// Missing for the `<AttachedClass>` of a singleton class, and for a member that a class failed to redeclare.
    pub(crate) definition: Option<Definition>,
    /// Kept by [`Program::intern`](crate::Program::intern).
    pub(crate) variable: OnceLock<Type>,
}

impl TypeMember {
    pub(crate) fn new(name: Name, owner: ClassId, location: Option<Location>, variance: Variance) -> Self {
        let (bounds, variable) = (Bounds { lower: NO_RETURN, upper: ANYTHING }, OnceLock::new());
        Self {
            name,
            owner,
            location,
            variance,
            is_fixed: false,
            bounds,
            is_described: false,
            definition: None,
            variable,
        }
    }
}

/// A declared instance or class variable.
pub struct Field {
    pub name: Name,
    pub owner: ClassId,
    pub location: Location,
    pub(crate) definition: Definition,
    /// Its `definition` is then among the outline's descriptions.
    pub(crate) is_described: bool,
    pub(crate) ty: OnceLock<Type>,
}

/// The method, constant or field of an outline that gives a symbol its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Definition {
    pub file: FileId,
    pub index: u32,
}

impl Definition {
    pub fn is(self, file: FileId, index: usize) -> bool {
        self.file == file && self.index as usize == index
    }
}
