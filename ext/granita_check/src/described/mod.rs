//! What `.rbs` files and `ts` annotations add to a program: methods described from afar, structural interfaces,
//! recursive aliases, literal types, and generics whose parameters are matched by position.
//!
//! [`declare`](crate::declare) fills in the tables here, and [`resolve`](crate::resolve) reads the types.

mod aliases;
mod bodies;
mod generics;
mod interfaces;
mod literals;

use granita_syntax::Name;
use granita_syntax::described::{MethodDescription, Overload};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

pub(crate) use interfaces::Nominally;

use crate::Program;
use crate::symbols::{ClassId, Definition, MethodId, TypeMemberId};
use crate::types::Type;

#[derive(Default)]
pub(crate) struct Described {
    /// Whether any file describes anything. If none does, all else here is empty.
    pub is_used: bool,
    pub methods: FxHashMap<MethodId, Description>,
    /// By the class that stands for the alias.
    pub expansions: FxHashMap<ClassId, Expansion>,
    /// Those that some declared type mentions.
    pub literals: FxHashSet<Type>,
    /// By class and written name. They are no constants, so that a `T` does not hide the module.
    pub variables: FxHashMap<(ClassId, Name), TypeMemberId>,
    /// What a class gives to a type member of its ancestor, in terms of its own.
    pub given: FxHashMap<(ClassId, Name), Type>,
    /// What a module says that its includers are.
    pub self_types: FxHashMap<ClassId, Vec<ClassId>>,
}

#[derive(Clone)]
pub(crate) struct Description {
    /// The method's own class, or the ancestor that it has its description from.
    pub owner: ClassId,
    /// Indices of [`Descriptions::methods`](granita_syntax::described::Descriptions::methods).
    pub parts: SmallVec<[Definition; 1]>,
    /// Otherwise callers go by the method's own sig, and only its body is held to this too.
    pub binds_callers: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Expansion {
    pub ty: Type,
    /// It is then not written out where it is mentioned.
    pub is_recursive: bool,
}

impl Program {
    pub(crate) fn description_of(&self, method: MethodId) -> Option<&Description> {
        self.described.is_used.then(|| self.described.methods.get(&method)).flatten()
    }

    /// Whether the method has its types from an `.rbs` file or a `ts` annotation.
    pub fn is_described(&self, method: MethodId) -> bool {
        self.description_of(method).is_some_and(|description| description.binds_callers)
    }

    pub(crate) fn method_description(&self, part: Definition) -> &MethodDescription {
        &self.parsed(part.file).outline.descriptions.methods[part.index as usize]
    }

    pub(crate) fn overloads_of<'a>(
        &'a self,
        description: &'a Description,
    ) -> impl Iterator<Item = (Definition, &'a Overload)> {
        description
            .parts
            .iter()
            .flat_map(|&part| self.method_description(part).overloads.iter().map(move |it| (part, it)))
    }

    /// The classes whose methods a module's instances have, though it does not derive from them. To RBS and `ts`,
    /// `Object` is always one.
    pub(crate) fn self_types(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let is_module = self.described.is_used && self.symbols[class].flags.is_module;
        let modules = self.symbols[class].ancestors.iter().take_while(move |_| is_module);
        let declared = modules.filter_map(|module| self.described.self_types.get(module)).flatten().copied();
        declared.chain(is_module.then_some(ClassId::OBJECT))
    }
}
