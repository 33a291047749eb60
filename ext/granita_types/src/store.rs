//! A hash-consed store for one thread.

use std::cell::{OnceCell, RefCell};
use std::hash::Hash;

use crate::{Kind, Type, WordMap};

const FIRST_CHUNK: usize = 8;
const CHUNKS: usize = (u32::BITS - FIRST_CHUNK.ilog2()) as usize;

type Chunk<T> = Box<[OnceCell<T>]>;

/// Interns kinds through a shared reference. Chunks double in size and never move, so a `&Kind`
/// stays valid while more are added.
pub struct Store<Class, Name> {
    chunks: [OnceCell<Chunk<Kind<Class, Name>>>; CHUNKS],
    handles: RefCell<WordMap<Kind<Class, Name>, Type>>,
}

impl<Class: Copy + Eq + Hash, Name: Copy + Eq + Hash> Store<Class, Name> {
    /// Handles are numbered from zero, in the order in which their kinds were first seen.
    pub fn intern(&self, kind: Kind<Class, Name>) -> Type {
        let mut handles = self.handles.borrow_mut();
        let next = Type::from_index(u32::try_from(handles.len()).expect("fewer than 2^32 types"));
        *handles.entry(kind).or_insert_with_key(|kind| {
            self.slot(next).get_or_init(|| kind.clone());
            next
        })
    }

    /// Panics if `ty` is not from this store.
    pub fn kind(&self, ty: Type) -> &Kind<Class, Name> {
        self.slot(ty).get().expect("a type from this store")
    }

    fn slot(&self, ty: Type) -> &OnceCell<Kind<Class, Name>> {
        let position = ty.index() + FIRST_CHUNK;
        let chunk = (position / FIRST_CHUNK).ilog2() as usize;
        let size = FIRST_CHUNK << chunk;
        &self.chunks[chunk].get_or_init(|| vec![OnceCell::new(); size].into())[position - size]
    }
}

impl<Class, Name> Default for Store<Class, Name> {
    fn default() -> Self {
        Self { chunks: [const { OnceCell::new() }; CHUNKS], handles: RefCell::default() }
    }
}
