//! Which names a program mentions, and so which of Ruby's libraries it needs.
//!
//! For one check, those are all the names there are. A server outlives its files, so it calls [`track`], keeps a
//! [`NameSet`] for each file, and takes a [`Census`] of them whenever it loads the libraries.

use std::cell::RefCell;
use std::hash::BuildHasher;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU32};

use parking_lot::Mutex;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Name;
use super::records::stamp as first_met;

static IS_TRACKING: AtomicBool = AtomicBool::new(false);
/// Advances with each census, and with each call of [`so_far`]. A name is stamped with the time when it was made, or
/// when the last census that met it first did so.
static CLOCK: AtomicU32 = AtomicU32::new(0);
/// When the census that is under way began, or else zero.
static CENSUS_START: AtomicU32 = AtomicU32::new(0);
static ASKED: Mutex<Option<FxHashSet<u64>>> = Mutex::new(None);

thread_local! {
    static COLLECTED: RefCell<Option<FxHashSet<Name>>> = const { RefCell::new(None) };
}

/// From now on, a name counts as mentioned only within a [`Census`] that has met it.
pub fn track() {
    IS_TRACKING.store(true, Relaxed);
}

pub fn includes(text: &str) -> bool {
    was_met_before(text, u32::MAX)
}

/// A test of whether a text was mentioned at the time of this call.
pub fn so_far() -> impl Fn(&str) -> bool + Sync {
    let limit = CLOCK.fetch_add(1, Relaxed) + 1;
    move |text| was_met_before(text, limit)
}

pub(super) fn now() -> u32 {
    CLOCK.load(Relaxed)
}

/// Every way to a name passes through here.
#[inline]
pub fn note(name: Name) -> Name {
    if IS_TRACKING.load(Relaxed) {
        record(name);
    }
    name
}

#[cold]
fn record(name: Name) {
    match CENSUS_START.load(Relaxed) {
        0 => COLLECTED.with_borrow_mut(|names| _ = names.as_mut().map(|names| names.insert(name))),
        start => {
            let first_met = first_met(name);
            if first_met.load(Relaxed) < start {
                first_met.store(now(), Relaxed);
            }
        }
    }
}

fn was_met_before(text: &str, limit: u32) -> bool {
    if IS_TRACKING.load(Relaxed) {
        ASKED.lock().get_or_insert_default().insert(FxBuildHasher.hash_one(text));
    }
    let period = CENSUS_START.load(Relaxed)..limit;
    Name::find(text).is_some_and(|name| period.contains(&first_met(name).load(Relaxed)))
}

/// Sorted by number.
#[derive(Debug, Default)]
pub struct NameSet(Box<[Name]>);

impl NameSet {
    /// The names that `work` makes or meets on this thread.
    pub fn during<T>(work: impl FnOnce() -> T) -> (T, Self) {
        COLLECTED.set(Some(FxHashSet::default()));
        let result = work();
        let mut names: Box<[Name]> = COLLECTED.take().unwrap_or_default().into_iter().collect();
        names.sort_unstable_by_key(|name| name.0);
        (result, Self(names))
    }

    pub fn contains(&self, name: Name) -> bool {
        self.0.binary_search_by_key(&name.0, |other| other.0).is_ok()
    }

    /// The names that are in only one of the two.
    pub fn difference<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Name> + 'a {
        let only_in = |own: &'a Self, other: &'a Self| own.0.iter().copied().filter(|&name| !other.contains(name));
        only_in(self, other).chain(only_in(other, self))
    }
}

/// The names whose being mentioned made a difference to some work. They are kept as hashes, since most have no [`Name`].
#[derive(Default)]
pub struct Census(FxHashSet<u64>);

impl Census {
    /// Runs `work` as if the process had met only the names in `sets`. No other thread may be busy with anything else.
    pub fn during<'a, T>(sets: impl Iterator<Item = &'a NameSet>, work: impl FnOnce() -> T) -> (T, Self) {
        struct End;
        impl Drop for End {
            fn drop(&mut self) {
                CENSUS_START.store(0, Relaxed);
            }
        }
        let _end = End;
        CENSUS_START.store(CLOCK.fetch_add(1, Relaxed) + 1, Relaxed);
        sets.flat_map(|set| &set.0).for_each(|&name| record(name));
        (work(), Self(ASKED.lock().take().unwrap_or_default()))
    }

    pub fn asked_about(&self, name: Name) -> bool {
        self.0.contains(&FxBuildHasher.hash_one(name.as_str()))
    }
}
