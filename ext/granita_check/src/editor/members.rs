//! The methods that a value of some type has.

use granita_syntax::Name;
use granita_types::Universe;

use crate::Program;
use crate::symbols::{ClassId, MethodId};
use crate::types::{Kind, Type};

impl Program {
    /// The parts of a type that are instances of one class each.
    pub(super) fn instances_in(&self, ty: Type) -> Vec<(Type, ClassId)> {
        match self.kind(ty) {
            Kind::Union(members) | Kind::Intersection(members) => {
                members.iter().flat_map(|&member| self.instances_in(member)).collect()
            }
            Kind::Variable(variable) => self.instances_in(self.bounds(*variable).upper),
            _ => Vec::from_iter(self.class_of(ty).map(|class| (ty, class))),
        }
    }

    /// In the order of look-up.
    pub(super) fn providers(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        let required =
            self.symbols[class].rarities().required_ancestors.iter().flat_map(|&it| &self.symbols[it].ancestors);
        self.symbols[class].ancestors.iter().chain(required).copied()
    }

    pub(super) fn provided(&self, class: ClassId, name: Name) -> Option<MethodId> {
        self.providers(class).find_map(|provider| self.symbols[provider].methods.get(name))
    }

    /// Whether every value of the type has the method.
    pub(super) fn always_has(&self, ty: Type, name: Name) -> bool {
        match self.kind(ty) {
            Kind::Union(members) => members.iter().all(|&member| self.always_has(member, name)),
            _ => self.instances_in(ty).into_iter().any(|(_, class)| self.provided(class, name).is_some()),
        }
    }

    /// The method that took the place of one that was defined again.
    pub(super) fn current(&self, method: MethodId) -> MethodId {
        self.symbols[self.symbols[method].owner].methods.get(self.symbols[method].name).unwrap_or(method)
    }

    /// A type from the sig of `method`, with the type arguments of the receiver.
    pub(super) fn as_seen_by(&self, ty: Type, method: MethodId, receiver: Option<Type>) -> Type {
        let owner = self.symbols[method].owner;
        let mut instances = receiver.into_iter().flat_map(|receiver| self.instances_in(receiver));
        let Some((instance, class)) = instances.find(|it| self.symbols.derives_from(it.1, owner)) else { return ty };
        let instance = self.underlying(instance);
        let arguments = if let Kind::Applied(_, arguments) = self.kind(instance) { &arguments[..] } else { &[] };
        self.with_self_type(self.as_seen_from(ty, class, arguments), instance)
    }
}
