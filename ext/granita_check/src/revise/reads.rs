//! Which declared types the check of a file has read.

use std::cell::RefCell;

use granita_syntax::mentions::{self, NameSet};
use granita_syntax::{Name, name};
use rustc_hash::FxHashSet;

use crate::Program;
use crate::symbols::ClassId;

/// A method, field or constant, by the last name of its class and its own. Unlike an id, it outlasts the program.
pub(super) type Member = (Name, Name);

thread_local! {
    static READ: RefCell<Option<FxHashSet<Member>>> = const { RefCell::new(None) };
}

#[derive(Default)]
pub struct Reads {
    pub(super) members: Box<[Member]>,
    /// Those that the checker itself may have looked up, as it does `to_a` for a splat.
    pub(super) names: NameSet,
}

impl Reads {
    /// What `work` reads on this thread, of a program that was made by [`Program::for_editing`].
    pub fn during<T>(work: impl FnOnce() -> T) -> (T, Self) {
        READ.set(Some(FxHashSet::default()));
        let (result, names) = NameSet::during(work);
        (result, Self { members: READ.take().into_iter().flatten().collect(), names })
    }
}

impl Program {
    /// Every way to a member's type passes through here.
    #[inline]
    pub(crate) fn note_read(&self, owner: ClassId, name: Name) {
        if self.is_edited {
            self.record_read(owner, name);
        }
    }

    /// For a look-up of a name that the file itself does not have.
    pub(crate) fn note_search(&self, name: Name) {
        if self.is_edited {
            mentions::note(name);
        }
    }

    #[cold]
    fn record_read(&self, owner: ClassId, name: Name) {
        READ.with_borrow_mut(|read| read.as_mut().map(|read| read.insert(self.member(owner, name))));
    }

    pub(super) fn member(&self, owner: ClassId, name: Name) -> Member {
        let class = self.symbols.outermost_attached(owner);
        (if class == ClassId::ROOT { name!("Object") } else { self.symbols[class].name }, name)
    }
}
