//! A hash-consed store that threads share.

use std::hash::BuildHasher;

use granita_syntax::Handles;
use rustc_hash::FxBuildHasher;

use super::entries::Entries;
use super::{Atom, FALSE, Kind, NIL, TRUE, Type, UNTYPED};
use crate::symbols::{ClassId, KNOWN_CLASSES};

/// The most parts that a type may have when it is written out. Repeating `a = [a, a]` doubles them each time, and
/// every walk over a type would take as long. A larger type is `T.untyped`.
const MAX_PARTS: u32 = 1_000_000;

pub(crate) struct TypeStore {
    entries: Entries<Entry>,
    index: Box<Handles>,
}

struct Entry {
    kind: Kind,
    mentions: Mentions,
    /// Its number of parts.
    size: u32,
}

/// What occurs anywhere in a type, so that substitution can pass most types by.
#[derive(Clone, Copy, Default)]
pub(crate) struct Mentions(u8);

impl Mentions {
    pub const UNKNOWN: Self = Self(1);
    pub const MEMBER: Self = Self(2);
    pub const SELF_TYPE: Self = Self(4);
    pub const UNTYPED: Self = Self(8);

    /// Of one level of a type.
    fn of(kind: &Kind) -> Self {
        match kind {
            Kind::Unknown(_) => Self::UNKNOWN,
            Kind::Variable(Atom::Member(_)) => Self::MEMBER,
            Kind::SelfType => Self::SELF_TYPE,
            Kind::Untyped => Self::UNTYPED,
            _ => Self::default(),
        }
    }

    pub const fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl TypeStore {
    /// Starts with the types that have constants, in their order.
    pub fn new() -> Self {
        let store = Self { entries: Entries::new(), index: Box::default() };
        let (boolean, falsy) = (Kind::Union([TRUE, FALSE].into()), Kind::Union([NIL, FALSE].into()));
        let special = [Kind::Untyped, Kind::Anything, Kind::NoReturn, Kind::SelfType, boolean, falsy];
        special.into_iter().for_each(|kind| _ = store.intern(kind));
        (0..KNOWN_CLASSES.len() as u32).for_each(|class| _ = store.add_leaf(Kind::Class(ClassId(class))));
        store
    }

    #[inline]
    pub fn kind(&self, ty: Type) -> &Kind {
        &self.entry(ty.index()).kind
    }

    #[inline]
    pub fn mentions(&self, ty: Type, any_of: Mentions) -> bool {
        self.entry(ty.index()).mentions.0 & any_of.0 != 0
    }

    /// Not for the kinds that are given to [`add_leaf`](Self::add_leaf).
    pub fn intern(&self, kind: Kind) -> Type {
        let hash = FxBuildHasher.hash_one(&kind);
        match self.index.find(hash, |handle| self.entry(handle as usize).kind == kind) {
            Some(handle) => Type::from_index(handle),
            None => self.add(kind, hash),
        }
    }

    /// Adds a type without parts, and leaves it out of the index. The caller keeps it, and does not add it again.
    pub fn add_leaf(&self, kind: Kind) -> Type {
        Type::from_index(self.entries.push(Entry { mentions: Mentions::of(&kind), kind, size: 1 }))
    }

    fn add(&self, kind: Kind, hash: u64) -> Type {
        let parts = kind.parts().filter_map(|part| self.entries.get(part.index()));
        let (mentions, size) = parts.fold((Mentions::of(&kind), 1u32), |(all, size), part| {
            (all.or(part.mentions), size.saturating_add(part.size))
        });
        if size > MAX_PARTS {
            return UNTYPED;
        }
        let is_same = |kind: &Kind, handle| self.entry(handle as usize).kind == *kind;
        Type::from_index(self.index.add(hash, kind, is_same, |kind| self.entries.push(Entry { kind, mentions, size })))
    }

    #[inline]
    fn entry(&self, index: usize) -> &Entry {
        self.entries.get(index).expect("a type of this store")
    }
}
