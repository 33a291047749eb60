//! Shortcuts for unions of many classes, such as a large enum.
//!
//! A `case` takes such a union apart one member at a time and puts it together again. The general rules compare
//! every member at each step, which is too slow when there are thousands.

use rustc_hash::FxHashSet;

use super::{Kind, NO_RETURN, Type};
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

    /// The join of `types`, if they come to many classes or class objects and nothing else.
    pub(super) fn join_classes(&self, types: &[Type]) -> Option<Type> {
        let members = || types.iter().flat_map(|ty| self.alternatives(ty)).copied().filter(|&ty| ty != NO_RETURN);
        members().nth(WIDE)?;
        let plain = |ty| self.plain_class(ty);
        let classes: FxHashSet<ClassId> = members().map(plain).collect::<Option<_>>()?;
        if classes.len() <= WIDE || classes.contains(&ClassId::VOID) {
            return None;
        }
        let is_covered =
            |class: ClassId| self.symbols[class].ancestors.iter().any(|it| *it != class && classes.contains(it));
        Some(granita_types::union(self, members().filter(|&member| !plain(member).is_some_and(is_covered))))
    }

    /// The class of a type that is a subtype of another such type just if its class derives from the other's.
    fn plain_class(&self, ty: Type) -> Option<ClassId> {
        match self.kind(ty) {
            Kind::Class(class) => Some(*class),
            Kind::Applied(class, arguments) => {
                let attached = Kind::Class(self.symbols[*class].attached?);
                matches!(**arguments, [only] if *self.kind(only) == attached).then_some(*class)
            }
            _ => None,
        }
    }
}
