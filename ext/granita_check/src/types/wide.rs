//! Shortcuts for unions of many classes, such as a large enum.
//!
//! A `case` takes such a union apart one member at a time and puts it together again. The general rules compare
//! every member at each step, which is too slow when there are thousands.

use rustc_hash::FxHashSet;

use super::{Kind, Type};
use crate::Program;
use crate::symbols::ClassId;

/// Narrower unions take the general rules, which also give their members Sorbet's order.
pub(crate) const WIDE: usize = 48;

impl Program {
    /// The members of `whole`, if they are many and `member` is among them.
    pub(crate) fn wide_with(&self, whole: Type, member: Type) -> Option<&[Type]> {
        match self.kind(whole) {
            Kind::Union(members) if members.len() > WIDE && members.contains(&member) => Some(members),
            _ => None,
        }
    }

    /// `whole` without the instances of a class that has no subclass, and so matches only its own member.
    pub(super) fn without_leaf(&self, whole: Type, class: ClassId) -> Option<Type> {
        let is_wide = self.alternatives(&whole).len() > WIDE;
        let leaf = (is_wide && !self.symbols[class].flags.has_heirs).then(|| self.instance_type(class))?;
        let members = self.wide_with(whole, leaf)?;
        let position = members.iter().position(|&member| member == leaf)?;
        Some(self.intern(Kind::Union([&members[..position], &members[position + 1..]].concat().into())))
    }

    /// The join of a union and another type, if either is wide and that can be turned to account.
    pub(super) fn join_with_wide(&self, other: Type, union: Type) -> Option<Type> {
        let holds = |whole, part| {
            let members = self.alternatives(&part);
            members.len() <= WIDE && members.iter().all(|&member| self.wide_with(whole, member).is_some())
        };
        match self.kind(other) {
            _ if holds(union, other) => Some(union),
            Kind::Union(_) if holds(other, union) => Some(other),
            Kind::Union(_) => self.join_wide(&[other, union]),
            // `join_wide` itself adds each member that is not plain by the general rules.
            _ => self.plain_class(other).and_then(|_| self.join_wide(&[union, other])),
        }
    }

    /// The join of `types`, of which one is a union, if many of their members are classes or class objects.
    pub(super) fn join_wide(&self, types: &[Type]) -> Option<Type> {
        let members = || types.iter().flat_map(|ty| self.alternatives(ty));
        members().nth(WIDE)?;
        let mut seen = FxHashSet::default();
        let (mut plain, mut others) = (Vec::new(), Vec::new());
        for &member in types.iter().filter(|&&ty| seen.insert(ty)).flat_map(|ty| self.alternatives(ty)) {
            match self.plain_class(member) {
                Some(class) => plain.push((member, class)),
                None => others.push(member),
            }
        }
        if plain.len() <= WIDE {
            return None;
        }
        let classes = plain.iter().map(|&(_, class)| class);
        let parents: FxHashSet<ClassId> = classes.filter(|&class| self.symbols[class].flags.has_heirs).collect();
        if !parents.is_empty() {
            let is_covered =
                |class: ClassId| self.symbols[class].ancestors.iter().any(|it| *it != class && parents.contains(it));
            plain.retain(|&(_, class)| !is_covered(class));
        }
        let plain = granita_types::union(self, plain.into_iter().map(|(member, _)| member));
        Some(others.into_iter().fold(plain, |all, other| self.join(all, other)))
    }

    /// The class of a type that is a subtype of another such type just if its class derives from the other's.
    fn plain_class(&self, ty: Type) -> Option<ClassId> {
        match self.kind(ty) {
            Kind::Class(class) if *class != ClassId::VOID => Some(*class),
            Kind::Applied(class, arguments) => {
                let attached = Kind::Class(self.symbols[*class].attached?);
                matches!(**arguments, [only] if *self.kind(only) == attached).then_some(*class)
            }
            _ => None,
        }
    }
}
