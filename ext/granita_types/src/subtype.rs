//! Subtyping.

use std::borrow::Cow;

use crate::normal::FEW;
use crate::{Constraints, CoreClass, Kind, KindOf, Type, Universe, Variance, intersection};

/// Whether a `sub` may stand wherever a `sup` is expected.
///
/// The relation is transitive only among types that do not mention `T.untyped`.
pub fn is_subtype<U: Universe>(universe: &U, sub: Type, sup: Type) -> bool {
    Comparison { universe, untyped_fits: true, constraints: None }.holds(sub, sup)
}

/// Like [`is_subtype`], but an unknown fits anything, and `constraints` learn what it was compared with.
/// Where a union leaves a choice, the first member that fits is taken.
pub fn is_subtype_under<U: Universe>(universe: &U, constraints: &mut Constraints, sub: Type, sup: Type) -> bool {
    Comparison { universe, untyped_fits: true, constraints: Some(constraints) }.holds(sub, sup)
}

/// Like [`is_subtype`], but `T.untyped` fits only itself.
pub fn is_as_specific_as<U: Universe>(universe: &U, sub: Type, sup: Type) -> bool {
    Comparison { universe, untyped_fits: false, constraints: None }.holds(sub, sup)
}

/// Whether each type is a subtype of the other.
pub fn is_equivalent<U: Universe>(universe: &U, left: Type, right: Type) -> bool {
    is_subtype(universe, left, right) && is_subtype(universe, right, left)
}

struct Comparison<'a, U> {
    universe: &'a U,
    untyped_fits: bool,
    constraints: Option<&'a mut Constraints>,
}

impl<U: Universe> Comparison<'_, U> {
    fn holds(&mut self, sub: Type, sup: Type) -> bool {
        let universe = self.universe;
        let (sub_kind, sup_kind) = (universe.kind(sub), universe.kind(sup));
        match (sub_kind, sup_kind) {
            _ if sub == sup && !matches!(sub_kind, Kind::Opaque { .. }) => true,
            (_, Kind::Class(class)) if universe.holds_everything(*class) && self.untyped_fits => true,
            _ if universe.is_indirect(sub, sup) => universe.holds_indirectly(sub, sup, &mut |a, b| self.holds(a, b)),
            (Kind::Class(sub), Kind::Class(sup)) if !universe.derives_from(*sub, *sup) => false,
            // These three lose nothing, so they come before the rules that have to choose a member.
            (Kind::Union(subs), Kind::Union(sups)) if subs.len() > FEW => self.holds_for_many(subs, sup, sups),
            (Kind::Union(members), _) => members.iter().all(|&member| self.holds(member, sup)),
            (_, Kind::Intersection(members)) => members.iter().all(|&member| self.holds(sub, member)),
            (_, Kind::Unknown(_)) if self.constraints.as_mut().map(|all| all.add_lower_bound(sup, sub)).is_some() => {
                true
            }
            (Kind::Unknown(_), _) if self.constraints.as_mut().map(|all| all.add_upper_bound(sub, sup)).is_some() => {
                true
            }
            (Kind::NoReturn, _) | (_, Kind::Anything) => true,
            (Kind::Untyped, _) => self.meets_untyped(sub, sup),
            (Kind::Void, Kind::Untyped) if !U::VOID_FITS_UNTYPED => false,
            (_, Kind::Untyped) => self.meets_untyped(sup, sub),
            _ => self.holds_by_member(sub, sup) || self.holds_by_parts(sub, sup),
        }
    }

    /// Two large unions mostly come from one, and so share their members and the order of those.
    fn holds_for_many(&mut self, subs: &[Type], sup: Type, sups: &[Type]) -> bool {
        let mut rest = sups;
        subs.iter().all(|sub| match rest.iter().position(|other| other == sub) {
            Some(at) => {
                rest = &rest[at + 1..];
                true
            }
            None => sups.contains(sub) || self.holds(*sub, sup),
        })
    }

    /// Every unknown in a type that is compared with `T.untyped` becomes untyped too.
    fn meets_untyped(&mut self, untyped: Type, other: Type) -> bool {
        if let Some(constraints) = &mut self.constraints {
            let mut pending = vec![other];
            while let Some(ty) = pending.pop() {
                match self.universe.kind(ty) {
                    Kind::Unknown(_) => constraints.add_lower_bound(ty, untyped),
                    Kind::Union(members) => {
                        pending.extend(members.iter().copied().find(|&it| has_unknown(self.universe, it)))
                    }
                    kind => pending.extend(kind.parts()),
                }
            }
        }
        self.untyped_fits
    }

    fn holds_by_member(&mut self, sub: Type, sup: Type) -> bool {
        let universe = self.universe;
        let to_member = match universe.kind(sup) {
            Kind::Union(members) => members.iter().any(|&member| self.holds(sub, member)),
            _ => false,
        };
        to_member
            || match universe.kind(sub) {
                Kind::Intersection(members) => {
                    members.iter().any(|&member| self.holds(member, sup)) || self.holds_distributed(members, sup)
                }
                Kind::Variable(variable) => self.holds(universe.bounds(*variable).upper, sup),
                _ => false,
            }
    }

    /// `T.all(A, T.any(B, C))` is `T.any(T.all(A, B), T.all(A, C))`.
    fn holds_distributed(&mut self, members: &[Type], sup: Type) -> bool {
        let universe = self.universe;
        let choice = members.iter().find_map(|&member| match universe.kind(member) {
            Kind::Union(choices) => Some((member, choices)),
            _ => None,
        });
        choice.is_some_and(|(union, choices)| {
            choices.iter().all(|&choice| {
                let narrowed = members.iter().map(|&member| if member == union { choice } else { member });
                self.holds(intersection(universe, narrowed), sup)
            })
        })
    }

    fn holds_by_parts(&mut self, sub: Type, sup: Type) -> bool {
        let universe = self.universe;
        let long_enough = |subs: usize, sups: usize| subs == sups || (U::ALLOWS_EXTRA_ELEMENTS && subs > sups);
        let (sub_kind, sup_kind) = (universe.kind(sub), universe.kind(sup));
        match (sub_kind, sup_kind) {
            (_, Kind::Union(_)) => false,
            (_, Kind::Variable(variable)) => self.holds(sub, universe.bounds(*variable).lower),
            (Kind::Opaque { name, .. }, _) => universe.opaque_is_subtype(*name, sup),
            (_, Kind::Opaque { extends, .. }) => extends.is_some_and(|extends| self.holds(sub, extends)),
            (Kind::Tuple(subs), Kind::Tuple(sups)) => {
                long_enough(subs.len(), sups.len()) && subs.iter().zip(sups).all(|(&sub, &sup)| self.holds(sub, sup))
            }
            (Kind::Shape(subs), Kind::Shape(sups)) if has_optional_key(universe, sups) => {
                self.holds_by_keys(subs, sups)
            }
            (Kind::Shape(subs), Kind::Shape(sups)) => {
                long_enough(subs.len(), sups.len())
                    && sups.iter().enumerate().all(|(place, &(key, sup))| match value_under(subs, key, place) {
                        Some(sub) if U::COVARIANT_SHAPES => self.holds(sub, sup),
                        sub => sub == Some(sup),
                    })
            }
            (Kind::Proc { parameters: subs, returns: sub }, Kind::Proc { parameters: sups, returns: sup }) => {
                subs.len() == sups.len()
                    && subs.iter().zip(sups).all(|(sub, sup)| self.holds(sup.1, sub.1))
                    && self.holds(*sub, *sup)
            }
            (Kind::ClassOf(sub), Kind::ClassOf(sup)) => {
                universe.derives_from(universe.singleton_class(*sub), universe.singleton_class(*sup))
            }
            (_, Kind::Class(class)) => universe.widens(sub_kind, sup_kind) && self.is_instance(sub_kind, *class, &[]),
            (_, Kind::Applied(class, arguments)) => {
                universe.widens(sub_kind, sup_kind) && self.is_instance(sub_kind, *class, arguments)
            }
            _ => false,
        }
    }

    fn holds_by_keys(&mut self, subs: &[(Type, Type)], sups: &[(Type, Type)]) -> bool {
        let universe = self.universe;
        let has_room = |this: &mut Self, &(key, sub): &(Type, Type)| {
            let field = sups.iter().find(|field| field.0 == key || plain_key(universe, field.0) == key);
            field.is_some_and(|field| this.holds(sub, field.1))
        };
        sups.iter().all(|&(key, _)| plain_key(universe, key) != key || subs.iter().any(|field| field.0 == key))
            && subs.iter().all(|field| has_room(self, field))
    }

    fn is_instance(&mut self, sub: &KindOf<U>, ancestor: U::Class, expected: &[Type]) -> bool {
        let universe = self.universe;
        let Some(class) = class_of_values(universe, sub).filter(|&class| universe.derives_from(class, ancestor)) else {
            return false;
        };
        if expected.is_empty() {
            return true;
        }
        let own = universe.exact_arguments(sub).map_or_else(|| arguments_of_values(universe, sub), Cow::Owned);
        let actual = universe.inherited_arguments(class, &own, ancestor);
        actual.iter().zip(expected).enumerate().all(|(parameter, (&actual, &expected))| {
            match universe.variance(ancestor, parameter) {
                Variance::Covariant => self.holds(actual, expected),
                Variance::Contravariant => self.holds(expected, actual),
                Variance::Invariant => self.holds(actual, expected) && self.holds(expected, actual),
                Variance::Erased => true,
            }
        })
    }
}

/// The search starts at `place`, since two shapes with the same keys mostly have them in the same order.
pub(crate) fn value_under(fields: &[(Type, Type)], key: Type, place: usize) -> Option<Type> {
    let (before, after) = fields.split_at(place.min(fields.len()));
    after.iter().chain(before).find(|field| field.0 == key).map(|field| field.1)
}

/// The literal of a shape's key, whether or not it is optional.
pub fn plain_key<U: Universe>(universe: &U, key: Type) -> Type {
    if let Kind::OptionalKey(literal) = universe.kind(key) { *literal } else { key }
}

pub(crate) fn has_optional_key<U: Universe>(universe: &U, fields: &[(Type, Type)]) -> bool {
    fields.iter().any(|field| plain_key(universe, field.0) != field.0)
}

fn has_unknown<U: Universe>(universe: &U, ty: Type) -> bool {
    let kind = universe.kind(ty);
    matches!(kind, Kind::Unknown(_)) || kind.parts().any(|part| has_unknown(universe, part))
}

pub(crate) fn class_of_values<U: Universe>(universe: &U, kind: &KindOf<U>) -> Option<U::Class> {
    Some(match kind {
        Kind::Class(class) | Kind::Literal(class, _) | Kind::Applied(class, _) => *class,
        Kind::ClassOf(class) => universe.singleton_class(*class),
        Kind::Proc { .. } => universe.core_class(CoreClass::Proc),
        Kind::Tuple(_) => universe.core_class(CoreClass::Array),
        Kind::Shape(_) => universe.core_class(CoreClass::Hash),
        _ => return None,
    })
}

pub(crate) fn arguments_of_values<'a, U: Universe>(universe: &U, kind: &'a KindOf<U>) -> Cow<'a, [Type]> {
    match kind {
        Kind::Applied(_, arguments) => Cow::Borrowed(arguments),
        Kind::Tuple(elements) => vec![universe.tuple_element(elements)].into(),
        Kind::Shape(fields) => universe.shape_arguments(fields).into(),
        _ => Cow::default(),
    }
}
