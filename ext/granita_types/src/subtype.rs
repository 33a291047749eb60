//! Subtyping.

use std::borrow::Cow;

use crate::{CoreClass, Kind, KindOf, Type, Universe, Variance, union};

/// Whether a `sub` may stand wherever a `sup` is expected.
///
/// The relation is transitive only among types that do not mention `T.untyped`.
pub fn is_subtype<U: Universe>(universe: &U, sub: Type, sup: Type) -> bool {
    let holds = |sub, sup| is_subtype(universe, sub, sup);
    let (sub_kind, sup_kind) = (universe.kind(sub), universe.kind(sup));
    match (sub_kind, sup_kind) {
        _ if sub == sup && !matches!(sub_kind, Kind::Opaque { .. }) => true,
        (Kind::Untyped | Kind::NoReturn, _) | (_, Kind::Anything) => true,
        // These two lose nothing, so they come before the rules that have to choose a member.
        (Kind::Union(members), _) => members.iter().all(|&member| holds(member, sup)),
        (_, Kind::Intersection(members)) => members.iter().all(|&member| holds(sub, member)),
        (_, Kind::Untyped) => U::VOID_FITS_UNTYPED || !matches!(sub_kind, Kind::Void),
        _ => {
            let from_below = match sub_kind {
                Kind::Intersection(members) => members.iter().any(|&member| holds(member, sup)),
                Kind::Variable(variable) => holds(universe.bounds(*variable).upper, sup),
                _ => false,
            };
            from_below
                || match (sub_kind, sup_kind) {
                    (_, Kind::Union(members)) => members.iter().any(|&member| holds(sub, member)),
                    (_, Kind::Variable(variable)) => holds(sub, universe.bounds(*variable).lower),
                    (Kind::Opaque { name, .. }, _) => universe.opaque_is_subtype(*name, sup),
                    (_, Kind::Opaque { extends, .. }) => extends.is_some_and(|extends| holds(sub, extends)),
                    _ => is_plain_subtype(universe, sub_kind, sup_kind),
                }
        }
    }
}

/// Whether each type is a subtype of the other.
pub fn is_equivalent<U: Universe>(universe: &U, left: Type, right: Type) -> bool {
    is_subtype(universe, left, right) && is_subtype(universe, right, left)
}

fn is_plain_subtype<U: Universe>(universe: &U, sub: &KindOf<U>, sup: &KindOf<U>) -> bool {
    let holds = |sub, sup| is_subtype(universe, sub, sup);
    match (sub, sup) {
        (Kind::Tuple(subs), Kind::Tuple(sups)) => {
            subs.len() == sups.len() && subs.iter().zip(sups).all(|(&sub, &sup)| holds(sub, sup))
        }
        (Kind::Shape(subs), Kind::Shape(sups)) => {
            let fits = |sub, sup| if U::COVARIANT_SHAPES { holds(sub, sup) } else { sub == sup };
            subs.len() == sups.len()
                && sups.iter().all(|&(key, sup)| subs.iter().any(|&(other, sub)| other == key && fits(sub, sup)))
        }
        (Kind::Proc { parameters: subs, returns: sub }, Kind::Proc { parameters: sups, returns: sup }) => {
            subs.len() == sups.len() && subs.iter().zip(sups).all(|(sub, sup)| holds(sup.1, sub.1)) && holds(*sub, *sup)
        }
        (Kind::ClassOf(sub), Kind::ClassOf(sup)) => {
            universe.derives_from(universe.singleton_class(*sub), universe.singleton_class(*sup))
        }
        (_, Kind::Class(class)) => universe.widens(sub, sup) && is_instance(universe, sub, *class, &[]),
        (_, Kind::Applied(class, arguments)) => {
            universe.widens(sub, sup) && is_instance(universe, sub, *class, arguments)
        }
        _ => false,
    }
}

fn is_instance<U: Universe>(universe: &U, sub: &KindOf<U>, ancestor: U::Class, expected: &[Type]) -> bool {
    let Some((class, arguments)) = widen(universe, sub) else { return false };
    if !universe.derives_from(class, ancestor) {
        return false;
    }
    if expected.is_empty() {
        return true;
    }
    let actual = universe.inherited_arguments(class, &arguments, ancestor);
    actual.iter().zip(expected).enumerate().all(|(parameter, (&actual, &expected))| {
        match universe.variance(ancestor, parameter) {
            Variance::Covariant => is_subtype(universe, actual, expected),
            Variance::Contravariant => is_subtype(universe, expected, actual),
            Variance::Invariant => is_equivalent(universe, actual, expected),
            Variance::Erased => true,
        }
    })
}

/// The class of a type's values, with its arguments.
fn widen<'a, U: Universe>(universe: &U, kind: &'a KindOf<U>) -> Option<(U::Class, Cow<'a, [Type]>)> {
    Some(match kind {
        Kind::Class(class) | Kind::Literal(class, _) => (*class, Cow::default()),
        Kind::Applied(class, arguments) => (*class, Cow::Borrowed(arguments)),
        Kind::ClassOf(class) => (universe.singleton_class(*class), Cow::default()),
        Kind::Proc { .. } => (universe.core_class(CoreClass::Proc), Cow::default()),
        Kind::Tuple(elements) => {
            (universe.core_class(CoreClass::Array), vec![union(universe, elements.iter().copied())].into())
        }
        Kind::Shape(fields) => {
            let keys = union(universe, fields.iter().map(|field| field.0));
            let values = union(universe, fields.iter().map(|field| field.1));
            (universe.core_class(CoreClass::Hash), vec![keys, values].into())
        }
        _ => return None,
    })
}
