//! The normal forms of unions and intersections.
//!
//! [`union`] and [`intersection`] keep what was written, short of nesting and repeats.
//! [`join`] and [`meet`] also drop the members that others make redundant.

use crate::{Kind, Type, Universe, is_subtype};

/// The union of `members`, flat and without repeats, in order of first appearance. None gives `T.noreturn`.
pub fn union<U: Universe>(universe: &U, members: impl IntoIterator<Item = Type>) -> Type {
    Connective::Union.build(universe, Connective::Union.flatten(universe, members))
}

/// The intersection of `members`, flat and without repeats, in order of first appearance. None gives `T.anything`.
pub fn intersection<U: Universe>(universe: &U, members: impl IntoIterator<Item = Type>) -> Type {
    Connective::Intersection.build(universe, Connective::Intersection.flatten(universe, members))
}

/// The narrowest type that holds the values of both. With `T.untyped`, that is `T.untyped`.
pub fn join<U: Universe>(universe: &U, left: Type, right: Type) -> Type {
    let members = Connective::Union.flatten(universe, [left, right]);
    if let Some(&untyped) = members.iter().find(|&&member| is_untyped(universe, member)) {
        return untyped;
    }
    Connective::Union.build(universe, prune(members, |member, other| is_subtype(universe, member, other)))
}

/// The widest type whose values belong to both. `T.untyped` adds nothing to another type.
pub fn meet<U: Universe>(universe: &U, left: Type, right: Type) -> Type {
    let mut members = Connective::Intersection.flatten(universe, [left, right]);
    if members.len() > 1 {
        members.retain(|&member| !is_untyped(universe, member));
    }
    Connective::Intersection.build(universe, prune(members, |member, other| is_subtype(universe, other, member)))
}

#[derive(Clone, Copy)]
enum Connective {
    Union,
    Intersection,
}

impl Connective {
    fn flatten<U: Universe>(self, universe: &U, members: impl IntoIterator<Item = Type>) -> Vec<Type> {
        let mut flat = Vec::new();
        for member in members {
            let parts = match (self, universe.kind(member)) {
                (Self::Union, Kind::Union(parts)) | (Self::Intersection, Kind::Intersection(parts)) => parts,
                _ => std::slice::from_ref(&member),
            };
            for part in parts {
                if !flat.contains(part) {
                    flat.push(*part);
                }
            }
        }
        flat
    }

    fn build<U: Universe>(self, universe: &U, members: Vec<Type>) -> Type {
        match (self, members.as_slice()) {
            (_, &[only]) => only,
            (Self::Union, []) => universe.intern(Kind::NoReturn),
            (Self::Intersection, []) => universe.intern(Kind::Anything),
            (Self::Union, _) => universe.intern(Kind::Union(members.into())),
            (Self::Intersection, _) => universe.intern(Kind::Intersection(members.into())),
        }
    }
}

/// Drops each member that another covers. Of two that cover each other, the first stays.
fn prune(members: Vec<Type>, is_covered_by: impl Fn(Type, Type) -> bool) -> Vec<Type> {
    let mut kept: Vec<Type> = Vec::with_capacity(members.len());
    for member in members {
        if !kept.iter().any(|&other| is_covered_by(member, other)) {
            kept.retain(|&other| !is_covered_by(other, member));
            kept.push(member);
        }
    }
    kept
}

fn is_untyped<U: Universe>(universe: &U, ty: Type) -> bool {
    matches!(universe.kind(ty), Kind::Untyped)
}
