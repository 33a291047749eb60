//! The normal forms of unions and intersections.
//!
//! [`union`] and [`intersection`] keep what was written, short of nesting and repeats.
//! [`join`](crate::join) and [`meet`](crate::meet) also drop the members that others make redundant.

use crate::hash::WordSet;
use crate::{Kind, Type, Universe};

/// Up to this many members, a plain search among them is quickest.
pub(crate) const FEW: usize = 32;

/// The union of `members`, flat and without repeats, in order of first appearance. None gives `T.noreturn`.
pub fn union<U: Universe>(universe: &U, members: impl IntoIterator<Item = Type>) -> Type {
    Connective::Union.build(universe, Connective::Union.flatten(universe, members))
}

/// The intersection of `members`, flat and without repeats, in order of first appearance. None gives `T.anything`.
pub fn intersection<U: Universe>(universe: &U, members: impl IntoIterator<Item = Type>) -> Type {
    Connective::Intersection.build(universe, Connective::Intersection.flatten(universe, members))
}

#[derive(Clone, Copy)]
enum Connective {
    Union,
    Intersection,
}

impl Connective {
    fn flatten<U: Universe>(self, universe: &U, members: impl IntoIterator<Item = Type>) -> Vec<Type> {
        let (mut flat, mut seen) = (Vec::new(), WordSet::default());
        for member in members {
            let parts = match (self, universe.kind(member)) {
                (Self::Union, Kind::Union(parts)) | (Self::Intersection, Kind::Intersection(parts)) => parts,
                _ => std::slice::from_ref(&member),
            };
            for part in parts {
                let (few, _) = flat.split_at(flat.len().min(FEW));
                if !few.contains(part) && (flat.len() < FEW || seen.insert(*part)) {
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
