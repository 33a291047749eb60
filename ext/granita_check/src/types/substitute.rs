//! Replacing the variables in a type.

use granita_types::Hierarchy;

use super::{ANYTHING, Atom, Kind, Mentions, SELF_TYPE, Type, UNTYPED};
use crate::Program;
use crate::resolve::any_of;
use crate::symbols::{ClassId, MethodId};

impl Program {
    /// Rebuilds `ty` with each of the `wanted` leaves passed through `replace`.
    pub(crate) fn substitute(&self, ty: Type, wanted: Mentions, replace: &impl Fn(Type, &Kind) -> Type) -> Type {
        if !self.mentions(ty, wanted) {
            return ty;
        }
        let part = |&part: &Type| self.substitute(part, wanted, replace);
        match self.kind(ty) {
            Kind::Applied(class, arguments) => self.intern(Kind::Applied(*class, arguments.iter().map(part).collect())),
            Kind::Tuple(elements) => self.tuple(elements.iter().map(part)),
            Kind::Shape(fields) => self.intern(Kind::Shape(fields.iter().map(|(key, ty)| (*key, part(ty))).collect())),
            // A join would compare them, and so could use an unknown up, or unfold the very alias that this is a part of.
            Kind::Union(members) if self.described.is_used && members.iter().any(|&it| self.is_structural(it)) => {
                any_of(self, members.iter().map(part).collect())
            }
            Kind::Union(members) => self.join_all(members.iter().map(part)),
            // Until its unknowns are solved, a generic cannot be met with another without losing them.
            Kind::Intersection(members) if members.iter().map(part).any(|ty| self.mentions(ty, Mentions::UNKNOWN)) => {
                granita_types::intersection(self, members.iter().map(part))
            }
            Kind::Intersection(members) => members.iter().map(part).fold(ANYTHING, |all, ty| self.meet(all, ty)),
            kind => replace(ty, kind),
        }
    }

    /// A type from the sig of one of `class`'s ancestors, for a receiver that is a `class[arguments]`.
    pub fn as_seen_from(&self, ty: Type, class: ClassId, arguments: &[Type]) -> Type {
        self.substitute(ty, Mentions::MEMBER, &|variable, kind| {
            let Kind::Variable(Atom::Member(member)) = kind else { return variable };
            let owner = self.symbols[*member].owner;
            let parameter = self.symbols[owner].type_members.iter().position(|other| other == member);
            let position = parameter.and_then(|parameter| self.inherited_position(class, owner, parameter));
            let own = position.and_then(|position| arguments.get(position).copied());
            own.or_else(|| self.given_argument(class, arguments, *member)).unwrap_or(UNTYPED)
        })
    }

    /// A type from the sig of one of `class`'s ancestors, as `class`'s own methods see it.
    pub fn as_seen_inside(&self, ty: Type, class: ClassId) -> Type {
        if !self.mentions(ty, Mentions::MEMBER) {
            return ty;
        }
        let arguments: Vec<_> =
            self.symbols[class].type_members.iter().map(|&member| self.member_type(member)).collect();
        self.as_seen_from(ty, class, &arguments)
    }

    /// `ty` with the type members of any other class than `class` untyped.
    pub(crate) fn with_members_of(&self, class: ClassId, ty: Type) -> Type {
        self.substitute(ty, Mentions::MEMBER, &|leaf, kind| match kind {
            Kind::Variable(Atom::Member(member)) if self.symbols[*member].owner != class => UNTYPED,
            _ => leaf,
        })
    }

    pub fn with_self_type(&self, ty: Type, receiver: Type) -> Type {
        self.substitute(ty, Mentions::SELF_TYPE, &|leaf, _| if leaf == SELF_TYPE { receiver } else { leaf })
    }

    /// A type from a sig, with its type parameters as the body of `method` sees them.
    pub fn with_rigid_parameters(&self, ty: Type, method: MethodId) -> Type {
        self.substitute(ty, Mentions::UNKNOWN, &|leaf, kind| match kind {
            Kind::Unknown(Atom::Unknown(name)) => self.intern(Kind::Variable(Atom::Parameter(method, *name))),
            _ => leaf,
        })
    }
}
