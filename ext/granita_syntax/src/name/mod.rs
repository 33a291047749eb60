//! Interned text.

pub mod mentions;

use std::cell::RefCell;
use std::fmt;
use std::hash::BuildHasher;

use hashbrown::HashTable;
use parking_lot::Mutex;
use rustc_hash::FxBuildHasher;

const SHARDS: usize = 64;
const RECENT: usize = 4096;
const CHUNK_BYTES: usize = 64 * 1024;

static TEXTS: boxcar::Vec<&'static str> = boxcar::Vec::new();
static INDEX: [Mutex<HashTable<(Name, u32)>>; SHARDS] = [const { Mutex::new(HashTable::new()) }; SHARDS];

thread_local! {
    /// Spares the locks for the few names that make up most of a program.
    static RECENT_NAMES: RefCell<[Recent; RECENT]> = const { RefCell::new([Recent::NONE; RECENT]) };
    static SPARE_BYTES: RefCell<&'static mut [u8]> = RefCell::default();
}

/// A short name beside its text, so that finding it touches one cache line.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Recent {
    name: Name,
    length: u8,
    text: [u8; Self::LONGEST],
}

impl Recent {
    const LONGEST: usize = 27;
    /// Matches nothing, since the empty text is not kept here.
    const NONE: Self = Self { name: Name(0), length: 0, text: [0; Self::LONGEST] };
}

/// A handle to a string that lives as long as the process.
///
/// Handles are numbered in the order in which threads happen to meet them, so nothing that is printed may
/// depend on the numbers, or on the order of a hash map that has names for keys.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(u32);

/// The [`Name`] of a string literal, interned once.
#[macro_export]
macro_rules! name {
    ($text:literal) => {{
        static NAME: std::sync::OnceLock<$crate::Name> = std::sync::OnceLock::new();
        $crate::mentions::note(*NAME.get_or_init(|| $crate::Name::new($text)))
    }};
}

impl Name {
    pub fn new(text: &str) -> Self {
        Self::from_bytes(text.as_bytes())
    }

    /// Bytes that are not UTF-8 are spelt `\xNN`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        let hash = FxBuildHasher.hash_one(bytes);
        if bytes.is_empty() || bytes.len() > Recent::LONGEST {
            return mentions::note(Self::intern_bytes(bytes, hash));
        }
        RECENT_NAMES.with_borrow_mut(|recent| {
            let slot = &mut recent[hash as usize % RECENT];
            if usize::from(slot.length) != bytes.len() || slot.text[..bytes.len()] != *bytes {
                (slot.name, slot.length) = (Self::intern_bytes(bytes, hash), bytes.len() as u8);
                slot.text[..bytes.len()].copy_from_slice(bytes);
            }
            mentions::note(slot.name)
        })
    }

    /// The name of `text`, if anything has made one.
    pub fn find(text: &str) -> Option<Self> {
        let (shard, key) = split(FxBuildHasher.hash_one(text.as_bytes()));
        INDEX[shard].lock().find(spread(key), |(name, _)| name.as_str() == text).map(|entry| entry.0)
    }

    pub fn as_str(self) -> &'static str {
        TEXTS[self.0 as usize]
    }

    /// This name with `suffix` added, as in a writer's `=`.
    pub fn with_suffix(self, suffix: &str) -> Self {
        Self::new(&[self.as_str(), suffix].concat())
    }

    /// This name with `prefix` added, as in an instance variable's `@`.
    pub fn with_prefix(self, prefix: &str) -> Self {
        Self::new(&[prefix, self.as_str()].concat())
    }

    fn intern_bytes(bytes: &[u8], hash: u64) -> Self {
        let Ok(text) = str::from_utf8(bytes) else {
            let escaped = bytes.escape_ascii().to_string();
            return Self::intern(&escaped, FxBuildHasher.hash_one(escaped.as_bytes()));
        };
        Self::intern(text, hash)
    }

    fn intern(text: &str, hash: u64) -> Self {
        let (shard, key) = split(hash);
        let is_same = |&(name, other): &(Self, u32)| other == key && name.as_str() == text;
        let fresh = || (Self(u32::try_from(TEXTS.push(keep(text))).expect("fewer than 2^32 names")), key);
        INDEX[shard].lock().entry(spread(key), is_same, |entry| spread(entry.1)).or_insert_with(fresh).get().0
    }
}

/// A shard, and the part of the hash that is stored there so that growing a table reads no text.
fn split(hash: u64) -> (usize, u32) {
    ((hash >> 20) as usize % SHARDS, (hash >> 32) as u32)
}

fn spread(key: u32) -> u64 {
    u64::from(key) << 32 | u64::from(key)
}

fn keep(text: &str) -> &'static str {
    SPARE_BYTES.with_borrow_mut(|spare| {
        if spare.len() < text.len() {
            *spare = vec![0; CHUNK_BYTES.max(text.len())].leak();
        }
        let (bytes, rest) = std::mem::take(spare).split_at_mut(text.len());
        *spare = rest;
        bytes.copy_from_slice(text.as_bytes());
        str::from_utf8(bytes).expect("a copy of a string")
    })
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}
