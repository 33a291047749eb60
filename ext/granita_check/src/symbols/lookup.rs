//! Finding the members of a class, and naming symbols.

use granita_syntax::{Location, Name, name};
use rustc_hash::FxHashSet;

use super::{ClassId, ConstantKind, FieldId, MethodId, Symbol, Symbols, TypeMemberId};

impl Symbols {
    pub fn class_ids(&self) -> impl Iterator<Item = ClassId> + use<> {
        (0..self.classes.len() as u32).map(ClassId)
    }

    /// Searches a class and the ancestors that it has so far, before they are put in order.
    pub(crate) fn search_parents<T>(&self, class: ClassId, find: impl Fn(ClassId) -> Option<T>) -> Option<T> {
        let (mut pending, mut seen) = (vec![class], FxHashSet::default());
        while let Some(class) = pending.pop() {
            if let Some(found) = find(class) {
                return Some(found);
            }
            pending.extend(self[class].parents().filter(|&parent| seen.insert(parent)));
        }
        None
    }

    pub fn is_type_alias(&self, symbol: Symbol) -> bool {
        matches!(symbol, Symbol::Constant(constant) if matches!(self[constant].kind, ConstantKind::TypeAlias(_)))
    }

    pub fn location_of(&self, symbol: Symbol) -> Option<Location> {
        match symbol {
            Symbol::Class(class) => self[class].location,
            Symbol::Constant(constant) => Some(self[constant].location),
            Symbol::TypeMember(member) => self[member].location,
        }
    }

    pub fn symbol_name(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Class(class) => self.class_name(class),
            Symbol::Constant(constant) => self.qualified_name(self[constant].owner, self[constant].name),
            Symbol::TypeMember(member) => {
                self.qualified_name(self.outermost_attached(self[member].owner), self[member].name)
            }
        }
    }

    pub fn derives_from(&self, class: ClassId, ancestor: ClassId) -> bool {
        class == ancestor || self[class].ancestors.contains(&ancestor)
    }

    /// Those that `super` reaches from the class's own methods.
    pub fn ancestors_after(&self, class: ClassId) -> &[ClassId] {
        let ancestors = &self[class].ancestors;
        &ancestors[ancestors.iter().position(|&ancestor| ancestor == class).map_or(0, |own| own + 1)..]
    }

    /// `Class` stands in for the singleton of a singleton class that has none.
    pub fn singleton_of(&self, class: ClassId) -> ClassId {
        self[class].singleton.unwrap_or(ClassId::CLASS)
    }

    /// The method that a call reaches. It may be an alias.
    pub fn find_method(&self, class: ClassId, name: Name) -> Option<MethodId> {
        self.find_method_among(&self[class].ancestors, name)
    }

    pub fn find_method_among(&self, ancestors: &[ClassId], name: Name) -> Option<MethodId> {
        ancestors.iter().find_map(|&ancestor| self[ancestor].methods.get(name))
    }

    pub fn dealias(&self, method: MethodId) -> MethodId {
        self[method].alias_of.unwrap_or(method)
    }

    pub fn find_field(&self, class: ClassId, name: Name) -> Option<FieldId> {
        self[class].ancestors.iter().find_map(|&ancestor| self[ancestor].fields.get(name))
    }

    /// The index among the class's type arguments of its member called `name`.
    pub fn type_member_index(&self, class: ClassId, name: Name) -> Option<usize> {
        self[class].type_members.iter().position(|&member| self[member].name == name)
    }

    pub fn attached_class_member(&self, class: ClassId) -> Option<TypeMemberId> {
        self.type_member_index(class, name!("<AttachedClass>")).map(|index| self[class].type_members[index])
    }

    /// The class whose body a singleton class, or a singleton's singleton, belongs to.
    pub fn outermost_attached(&self, mut class: ClassId) -> ClassId {
        while let Some(attached) = self[class].attached {
            class = attached;
        }
        class
    }

    /// Such as `A::B` or `T.class_of(A::B)`.
    pub fn class_name(&self, class: ClassId) -> String {
        match self[class].attached {
            Some(attached) => format!("T.class_of({})", self.class_name(attached)),
            None if self[class].flags.is_alias => {
                self.qualified_name(self[class].owner, self[class].name).replace("type ", "")
            }
            None => self.qualified_name(self[class].owner, self[class].name),
        }
    }

    pub fn qualified_name(&self, owner: ClassId, name: Name) -> String {
        if owner == ClassId::ROOT { name.to_string() } else { format!("{}::{name}", self.class_name(owner)) }
    }

    /// Such as `A#foo` or `A.foo`.
    pub fn method_name(&self, method: MethodId) -> String {
        let method = &self[method];
        match self[method.owner].attached {
            Some(attached) => format!("{}.{}", self.class_name(attached), method.name),
            None => format!("{}#{}", self.class_name(method.owner), method.name),
        }
    }
}
