//! Classes and modules.

use std::sync::OnceLock;

use granita_syntax::{Location, Name};
use granita_types::Type;
use rustc_hash::FxHashMap;

use super::{ClassId, FieldId, MethodId, Symbol, TypeMemberId};

/// A class, a module, or the singleton class of either.
///
/// Each value of a `T::Enum` is the one instance of a final subclass, so that an enum is a sealed class.
pub struct Class {
    /// A singleton class has the name and owner of its attached class.
    pub name: Name,
    /// The root owns itself.
    pub owner: ClassId,
    pub location: Option<Location>,
    pub flags: ClassFlags,
    /// Missing only for a singleton class that nothing is declared on.
    pub singleton: Option<ClassId>,
    /// Present for a singleton class.
    pub attached: Option<ClassId>,
    /// A module's is [`ClassId::MODULE_BASE`], so that it has the methods of `BasicObject`.
    pub superclass: Option<ClassId>,
    /// In the order of method look-up, from the class itself to `BasicObject`.
    pub ancestors: Vec<ClassId>,
    /// What `requires_ancestor` asks of this class or of any of its ancestors.
    pub required_ancestors: Vec<ClassId>,
    /// The direct subclasses of a sealed class, in the order of their definitions.
    pub sealed_children: Vec<ClassId>,
    /// In the order of a [`Kind::Applied`](granita_types::Kind::Applied)'s arguments, fixed ones too. They
    /// answer to the members of ancestors by name. A singleton class's first is `<AttachedClass>`.
    pub type_members: Vec<TypeMemberId>,
    pub constants: FxHashMap<Name, Symbol>,
    pub methods: FxHashMap<Name, MethodId>,
    /// Instance variables, and class variables on a class that is not a singleton.
    pub fields: FxHashMap<Name, FieldId>,
    /// Kept by [`Program::instance_type`](crate::Program::instance_type), once the type members have their bounds.
    pub(crate) instance_type: OnceLock<Type>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ClassFlags {
    pub is_module: bool,
    /// Also set for an interface, and on the singleton of an abstract class.
    pub is_abstract: bool,
    pub is_interface: bool,
    pub is_final: bool,
    pub is_sealed: bool,
    /// The class of one enum value. It has that value's name, and its owner is the enum.
    pub is_enum_value: bool,
    /// It has an ancestor that could not be resolved.
    pub is_incomplete: bool,
}
