//! Classes and modules.

use std::sync::OnceLock;

use granita_syntax::tree::List;
use granita_syntax::{FileId, Location, Name};
use granita_types::Type;

use super::{ClassId, FieldId, Members, MethodId, Symbol, TypeMemberId};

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
    /// The modules that it includes itself, in the order of the source.
    pub mixins: List<ClassId>,
    /// In the order of method look-up, from the class itself or what it prepends to `BasicObject`.
    pub ancestors: List<ClassId>,
    /// In the order of a [`Kind::Applied`](granita_types::Kind::Applied)'s arguments, fixed ones too. They
    /// answer to the members of ancestors by name. A singleton class's first is `<AttachedClass>`.
    pub type_members: List<TypeMemberId>,
    pub constants: Members<Symbol>,
    pub methods: Members<MethodId>,
    /// Instance variables, and class variables on a class that is not a singleton.
    pub fields: Members<FieldId>,
    /// Kept by [`Program::instance_type`](crate::Program::instance_type), once the type members have their bounds.
    pub(crate) instance_type: OnceLock<Type>,
    /// Kept by [`Program::intern`](crate::Program::intern).
    pub(crate) bare_type: OnceLock<Type>,
    rarities: Option<Box<Rarities>>,
}

/// What few classes have.
#[derive(Default)]
pub struct Rarities {
    /// Those of its `mixins` that come before it.
    pub prepended: Vec<ClassId>,
    /// What `requires_ancestor` asks of this class or of any of its ancestors.
    pub required_ancestors: Vec<ClassId>,
    /// The direct subclasses of a sealed class, in the order of their definitions.
    pub sealed_children: Vec<ClassId>,
    /// The files that call `sealed!` on it.
    pub sealed_in: Vec<FileId>,
    /// Kept by [`Program::sealed_cases`](crate::Program::sealed_cases).
    pub(crate) cases: OnceLock<Type>,
}

impl Class {
    pub(crate) fn new(name: Name, owner: ClassId, location: Option<Location>) -> Self {
        Self {
            name,
            owner,
            location,
            flags: ClassFlags::default(),
            singleton: None,
            attached: None,
            superclass: None,
            mixins: List::new(),
            ancestors: List::new(),
            type_members: List::new(),
            constants: Members::default(),
            methods: Members::default(),
            fields: Members::default(),
            instance_type: OnceLock::new(),
            bare_type: OnceLock::new(),
            rarities: None,
        }
    }

    pub fn rarities(&self) -> &Rarities {
        static NONE: Rarities = Rarities {
            prepended: Vec::new(),
            required_ancestors: Vec::new(),
            sealed_children: Vec::new(),
            sealed_in: Vec::new(),
            cases: OnceLock::new(),
        };
        self.rarities.as_deref().unwrap_or(&NONE)
    }

    pub(crate) fn rarities_mut(&mut self) -> &mut Rarities {
        self.rarities.get_or_insert_default()
    }

    /// The superclass, and then its own mixins.
    pub fn parents(&self) -> impl Iterator<Item = ClassId> {
        self.superclass.into_iter().chain(self.mixins.iter().copied())
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ClassFlags {
    pub is_module: bool,
    /// Otherwise it is only ever the `A` of a definition of `A::B`.
    pub is_declared: bool,
    /// Also set for an interface, and on the singleton of an abstract class.
    pub is_abstract: bool,
    pub is_interface: bool,
    pub is_final: bool,
    /// A core file opens it.
    pub is_in_core: bool,
    pub is_sealed: bool,
    /// The class of one enum value. It has that value's name, and its owner is the enum.
    pub is_enum_value: bool,
    /// An interface of RBS, which a class meets by having its methods.
    pub is_structural: bool,
    /// It stands for a type alias of an `.rbs` file.
    pub is_alias: bool,
    /// Something inherits or includes it.
    pub has_heirs: bool,
    /// It has an ancestor that could not be resolved.
    pub is_incomplete: bool,
}
