//! Type aliases. Each is a class of its own, which stays in a type only where the alias is recursive.

use granita_types::union;

use crate::Program;
use crate::types::{Kind, Type, UNTYPED};

/// How many aliases may stand for one another before a class is reached.
const MOST_STEPS: u32 = 64;

impl Program {
    pub(crate) fn is_alias(&self, ty: Type) -> bool {
        matches!(self.kind(ty), Kind::Class(class) | Kind::Applied(class, _) if self.symbols[*class].flags.is_alias)
    }

    /// What an alias is defined as.
    pub(crate) fn expand_alias(&self, ty: Type) -> Type {
        let (class, arguments) = match self.kind(ty) {
            Kind::Class(class) => (*class, &[][..]),
            Kind::Applied(class, arguments) => (*class, &arguments[..]),
            _ => return ty,
        };
        self.described.expansions.get(&class).map_or(UNTYPED, |it| self.as_seen_from(it.ty, class, arguments))
    }

    /// The type of a value, with no alias at its top.
    #[inline]
    pub(crate) fn unfolded(&self, ty: Type) -> Type {
        if self.described.is_used { self.try_unfold(ty).unwrap_or(UNTYPED) } else { ty }
    }

    /// Nothing, for an alias that is among its own alternatives.
    pub(crate) fn try_unfold(&self, ty: Type) -> Option<Type> {
        self.unfold_within(ty, &mut { MOST_STEPS })
    }

    fn unfold_within(&self, ty: Type, steps: &mut u32) -> Option<Type> {
        match self.kind(ty) {
            Kind::Union(members) | Kind::Intersection(members) if members.iter().any(|&it| self.is_alias(it)) => {
                let members: Vec<_> = members.iter().map(|&it| self.unfold_within(it, steps)).collect::<Option<_>>()?;
                Some(match self.kind(ty) {
                    Kind::Union(_) if members.contains(&UNTYPED) => UNTYPED,
                    Kind::Union(_) => union(self, members),
                    _ => granita_types::intersection(self, members),
                })
            }
            _ if self.is_alias(ty) => {
                *steps = steps.checked_sub(1)?;
                self.unfold_within(self.expand_alias(ty), steps)
            }
            _ => Some(ty),
        }
    }
}
