//! The simplified unions and intersections that inference works with.
//!
//! They give up a little precision to stay small: two arrays join as one array, and a literal joins as
//! its class. The order of their members is that in which Sorbet shows them.

use crate::subtype::{arguments_of_values, class_of_values, has_optional_key, value_under};
use crate::{
    CoreClass, Kind, Type, Universe, Variance, intersection, is_as_specific_as, is_equivalent, is_subtype, union,
};

/// What [`join`] and [`meet`] need to know beyond subtyping.
pub trait Hierarchy: Universe {
    /// Whether no object can be an instance of both, given that neither derives from the other.
    fn are_disjoint(&self, left: Self::Class, right: Self::Class) -> bool;

    /// Which of `class`'s type arguments answers to a parameter of its `ancestor`.
    fn inherited_position(&self, class: Self::Class, ancestor: Self::Class, parameter: usize) -> Option<usize>;

    /// Whether a literal or a shape stays as it is in a join, since some declared type may tell it from its class.
    fn stays_exact(&self, _ty: Type) -> bool {
        false
    }

    /// The join, if the universe has a quicker way to it than comparing with each member of the union.
    fn join_with_union(&self, _other: Type, _union: Type) -> Option<Type> {
        None
    }
}

/// A type that holds the values of both. With `T.untyped`, that is `T.untyped`.
pub fn join<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    if left == right {
        return left;
    }
    let (left, right) = in_order(universe, left, right);
    match (universe.kind(left), universe.kind(right)) {
        (Kind::Untyped | Kind::Anything, _) | (_, Kind::NoReturn) => left,
        (_, Kind::Untyped) | (Kind::NoReturn, _) => right,
        (_, Kind::Union(members)) => {
            universe.join_with_union(left, right).unwrap_or_else(|| add_to_union(universe, right, members, left))
        }
        (Kind::Applied(..), Kind::Applied(..)) => join_applied(universe, left, right),
        (Kind::Tuple(lefts), Kind::Tuple(rights)) if lefts.len() == rights.len() => {
            universe.intern(Kind::Tuple(lefts.iter().zip(rights).map(|(&a, &b)| join(universe, a, b)).collect()))
        }
        (Kind::Shape(lefts), Kind::Shape(rights)) => combine_shapes(lefts, rights, |a, b| Some(join(universe, a, b)))
            .map_or_else(|| join_loosely(universe, left, right), |fields| universe.intern(Kind::Shape(fields))),
        (Kind::Tuple(_), Kind::Tuple(_)) => {
            let untyped = universe.intern(Kind::Untyped);
            universe.intern(Kind::Applied(universe.core_class(CoreClass::Array), [untyped].into()))
        }
        (_, Kind::Literal(..)) | (Kind::Literal(..), _) => join_loosely(universe, left, right),
        _ => join_whole(universe, left, right),
    }
}

/// Of a literal and another type, or of two shapes with different keys.
fn join_loosely<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    let is_settled = |ty| !matches!(universe.kind(ty), Kind::Literal(..) | Kind::Shape(_)) || universe.stays_exact(ty);
    if is_settled(left) && is_settled(right) {
        return join_whole(universe, left, right);
    }
    join(universe, widen(universe, left), widen(universe, right))
}

fn join_whole<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    if covers_whole(universe, left, right) {
        left
    } else if covers_whole(universe, right, left) {
        right
    } else {
        union(universe, [left, right])
    }
}

/// A shape does not stand in for one with more keys, which the join would then lose.
fn covers_whole<U: Hierarchy>(universe: &U, wide: Type, narrow: Type) -> bool {
    let loses_keys = matches!((universe.kind(wide), universe.kind(narrow)), (Kind::Shape(few), Kind::Shape(many))
        if few.len() < many.len() && universe.stays_exact(narrow));
    !loses_keys && is_subtype(universe, narrow, wide)
}

/// A type whose values belong to both. `T.untyped` adds nothing to another type.
pub fn meet<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    if left == right {
        return left;
    }
    let (left, right) = in_order(universe, left, right);
    let nothing = || universe.intern(Kind::NoReturn);
    let inhabited = |a, b| Some(meet(universe, a, b)).filter(|&both| !is_nothing(universe, both));
    match (universe.kind(left), universe.kind(right)) {
        (Kind::Anything, _) | (_, Kind::NoReturn) => right,
        (_, Kind::Anything | Kind::Untyped) | (Kind::NoReturn, _) => left,
        (Kind::Untyped, _) => right,
        (Kind::Intersection(members), _) => add_to_intersection(universe, left, members, right),
        (_, Kind::Intersection(members)) => add_to_intersection(universe, right, members, left),
        (Kind::Unknown(_), _) | (_, Kind::Unknown(_)) => intersection(universe, [left, right]),
        (Kind::Applied(..), Kind::Applied(..)) => meet_applied(universe, left, right),
        (Kind::Tuple(lefts), Kind::Tuple(rights)) if lefts.len() == rights.len() => {
            let elements: Option<_> = lefts.iter().zip(rights).map(|(&a, &b)| inhabited(a, b)).collect();
            elements.map_or_else(nothing, |elements| universe.intern(Kind::Tuple(elements)))
        }
        (Kind::Shape(lefts), Kind::Shape(rights))
            if ![lefts, rights].iter().any(|it| has_optional_key(universe, it)) =>
        {
            combine_shapes(lefts, rights, inhabited).map_or_else(nothing, |fields| universe.intern(Kind::Shape(fields)))
        }
        (_, Kind::Union(_)) if is_as_specific_as(universe, left, right) => left,
        (_, Kind::Union(_)) if is_as_specific_as(universe, right, left) => right,
        (_, Kind::Union(members)) => meet_union(universe, left, right, members),
        _ if is_subtype(universe, left, right) => left,
        _ if is_subtype(universe, right, left) => right,
        (_, Kind::Variable(variable))
            if is_nothing(universe, meet(universe, left, universe.bounds(*variable).upper)) =>
        {
            nothing()
        }
        (Kind::Variable(_), _) | (_, Kind::Variable(_)) => intersection(universe, [left, right]),
        (Kind::Literal(..) | Kind::Shape(_) | Kind::Tuple(_), _)
        | (_, Kind::Literal(..) | Kind::Shape(_) | Kind::Tuple(_)) => nothing(),
        (Kind::Class(a) | Kind::Applied(a, _), Kind::Class(b)) if are_disjoint(universe, *a, *b) => nothing(),
        _ => intersection(universe, [left, right]),
    }
}

/// Puts the simpler kind first, which halves the cases.
fn in_order<U: Universe>(universe: &U, left: Type, right: Type) -> (Type, Type) {
    let rank = |ty| match universe.kind(ty) {
        Kind::Applied(..) | Kind::ClassOf(_) | Kind::Proc { .. } => 0,
        Kind::Untyped | Kind::Anything | Kind::NoReturn | Kind::Void | Kind::Class(_) => 1,
        Kind::Literal(..) | Kind::OptionalKey(_) => 2,
        Kind::Shape(_) => 3,
        Kind::Tuple(_) => 4,
        Kind::Variable(_) | Kind::AttachedClass => 5,
        Kind::Unknown(_) => 6,
        Kind::SelfType | Kind::Opaque { .. } => 7,
        Kind::Intersection(_) => 8,
        Kind::Union(_) => 9,
    };
    if rank(left) > rank(right) { (right, left) } else { (left, right) }
}

/// A literal, tuple or shape as a plain instance of its class.
fn widen<U: Universe>(universe: &U, ty: Type) -> Type {
    let kind = universe.kind(ty);
    match (kind, class_of_values(universe, kind)) {
        (Kind::Literal(..), Some(class)) => universe.intern(Kind::Class(class)),
        (Kind::Tuple(_) | Kind::Shape(_), Some(class)) => {
            universe.intern(Kind::Applied(class, arguments_of_values(universe, kind).into()))
        }
        _ => ty,
    }
}

fn is_nothing<U: Universe>(universe: &U, ty: Type) -> bool {
    matches!(universe.kind(ty), Kind::NoReturn)
}

fn are_disjoint<U: Hierarchy>(universe: &U, left: U::Class, right: U::Class) -> bool {
    !universe.derives_from(left, right) && !universe.derives_from(right, left) && universe.are_disjoint(left, right)
}

/// Combines the values of two shapes with the same keys.
fn combine_shapes(
    lefts: &[(Type, Type)],
    rights: &[(Type, Type)],
    combine: impl Fn(Type, Type) -> Option<Type>,
) -> Option<Box<[(Type, Type)]>> {
    if lefts.len() != rights.len() {
        return None;
    }
    let both = |(place, &(key, right))| Some((key, combine(value_under(lefts, key, place)?, right)?));
    rights.iter().enumerate().map(both).collect()
}

fn add_to_union<U: Hierarchy>(universe: &U, whole: Type, members: &[Type], addition: Type) -> Type {
    let mut kept = Vec::with_capacity(members.len() + 1);
    for &member in members {
        if covers(universe, member, addition) {
            return whole;
        }
        if !covers(universe, addition, member) {
            kept.push(member);
        }
    }
    if kept.is_empty() {
        return addition;
    }
    match universe.kind(addition) {
        Kind::Union(more) => kept.extend_from_slice(more),
        Kind::Literal(..) if !universe.stays_exact(addition) => {
            let class = widen(universe, addition);
            kept.retain(|&member| {
                !matches!(universe.kind(member), Kind::Literal(..)) || widen(universe, member) != class
            });
            kept.push(class);
        }
        _ => kept.push(addition),
    }
    union(universe, kept)
}

/// Whether joining `narrow` to `wide` leaves `wide` as it is.
fn covers<U: Hierarchy>(universe: &U, wide: Type, narrow: Type) -> bool {
    match (universe.kind(wide), universe.kind(narrow)) {
        _ if wide == narrow => true,
        (Kind::Union(members), _) => members.iter().any(|&member| covers(universe, member, narrow)),
        (_, Kind::Union(members)) => members.iter().all(|&member| covers(universe, wide, member)),
        // The join of unrelated classes is a union, which need not be made to see that.
        (Kind::Applied(..), Kind::Applied(..)) => {
            relate(universe, wide, narrow).is_some() && join(universe, wide, narrow) == wide
        }
        (Kind::Tuple(_), Kind::Tuple(_)) => join(universe, wide, narrow) == wide,
        _ => covers_whole(universe, wide, narrow),
    }
}

fn add_to_intersection<U: Hierarchy>(universe: &U, whole: Type, members: &[Type], addition: Type) -> Type {
    let mut kept = Vec::with_capacity(members.len() + 1);
    let (mut addition, mut merged_at) = (addition, None);
    for &member in members {
        let both = meet(universe, member, addition);
        if both == member && is_subtype(universe, whole, addition) {
            return whole;
        }
        match universe.kind(both) {
            Kind::NoReturn => return both,
            Kind::Intersection(_) if both != addition => kept.push(member),
            _ => (addition, merged_at) = (both, merged_at.or(Some(kept.len()))),
        }
    }
    kept.insert(merged_at.unwrap_or(kept.len()), addition);
    intersection(universe, kept)
}

fn meet_union<U: Hierarchy>(universe: &U, other: Type, whole: Type, members: &[Type]) -> Type {
    let parts: Vec<_> = members.iter().map(|&member| meet(universe, other, member)).collect();
    let is_simpler =
        |(&part, &member): (&Type, &Type)| part == member || !matches!(universe.kind(part), Kind::Intersection(_));
    // After `is_a?(Hash)` on a union of several kinds of hash, Sorbet no longer knows the elements.
    let is_bare_generic = matches!(universe.kind(other), Kind::Applied(_, arguments)
        if arguments.iter().all(|&argument| matches!(universe.kind(argument), Kind::Untyped)));
    let stays_whole = matches!(universe.kind(other), Kind::Variable(_))
        || is_bare_generic && parts.iter().filter(|&&part| !is_nothing(universe, part)).count() > 1;
    if !stays_whole && parts.iter().zip(members).any(is_simpler) {
        let distributed = parts.into_iter().filter(|&part| !is_nothing(universe, part));
        return union(universe, distributed);
    }
    intersection(universe, [other, whole])
}

/// Two applied generics, of which the first's class derives from the second's.
struct Related<'a, Class> {
    class: Class,
    arguments: &'a [Type],
    ancestor: Class,
    ancestor_arguments: &'a [Type],
}

fn relate<U: Universe>(universe: &U, left: Type, right: Type) -> Option<Related<'_, U::Class>> {
    [(left, right), (right, left)].into_iter().find_map(|(sub, sup)| match (universe.kind(sub), universe.kind(sup)) {
        (Kind::Applied(class, arguments), Kind::Applied(ancestor, ancestor_arguments))
            if universe.derives_from(*class, *ancestor) =>
        {
            Some(Related { class: *class, arguments, ancestor: *ancestor, ancestor_arguments })
        }
        _ => None,
    })
}

fn join_applied<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    let joined =
        relate(universe, right, left).and_then(|Related { class, arguments, ancestor, ancestor_arguments }| {
            let inherited = universe.inherited_arguments(class, arguments, ancestor);
            let pairs = inherited.iter().zip(ancestor_arguments).enumerate();
            let arguments = pairs.map(|(parameter, (&sub, &sup))| match universe.variance(ancestor, parameter) {
                Variance::Covariant | Variance::Erased => Some(join(universe, sup, sub)),
                Variance::Contravariant => Some(meet(universe, sup, sub)),
                Variance::Invariant if matches!(universe.kind(sub), Kind::Untyped) => Some(sub),
                Variance::Invariant => is_equivalent(universe, sub, sup).then_some(sup),
            });
            Some(universe.intern(Kind::Applied(ancestor, arguments.collect::<Option<_>>()?)))
        });
    joined.unwrap_or_else(|| union(universe, [left, right]))
}

fn meet_applied<U: Hierarchy>(universe: &U, left: Type, right: Type) -> Type {
    let Some(Related { class, arguments, ancestor, ancestor_arguments }) = relate(universe, left, right) else {
        return match (universe.kind(left), universe.kind(right)) {
            (Kind::Applied(a, _), Kind::Applied(b, _)) if universe.are_disjoint(*a, *b) => {
                universe.intern(Kind::NoReturn)
            }
            _ => intersection(universe, [left, right]),
        };
    };
    let mut arguments = arguments.to_vec();
    for (parameter, &sup) in ancestor_arguments.iter().enumerate() {
        let position = universe.inherited_position(class, ancestor, parameter);
        let Some(sub) = position.and_then(|position| arguments.get_mut(position)) else { continue };
        *sub = match universe.variance(ancestor, parameter) {
            Variance::Covariant | Variance::Erased => meet(universe, *sub, sup),
            Variance::Contravariant => join(universe, *sub, sup),
            Variance::Invariant if !is_equivalent(universe, *sub, sup) => return intersection(universe, [left, right]),
            Variance::Invariant if is_as_specific_as(universe, *sub, sup) => *sub,
            Variance::Invariant => meet(universe, *sub, sup),
        };
    }
    universe.intern(Kind::Applied(class, arguments.into()))
}
