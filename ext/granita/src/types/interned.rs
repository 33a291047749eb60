//! Remembers the types that constructors have made, so that `T.nilable(String)` allocates once.
//!
//! Each Ractor has a table. It holds its entries through minor collections and is emptied by a major
//! one, so it never keeps a class that `GC.start` would otherwise free.

use std::cell::RefCell;
use std::hash::{Hash, Hasher};

use granita_types::{WordHasher, WordMap};

use super::classes;
use crate::raw::roots::{PerRactor, collection_is_major};
use crate::raw::{Data, DataType, Id, Value};

/// Bounds the time that a minor collection spends marking the table.
const CAPACITY: usize = 8192;

static TABLES: PerRactor = PerRactor::new();

pub fn init() {
    TABLES.init();
    collection_is_major();
}

/// What `constructor` gave for the same objects, if that is still known.
#[inline]
pub fn find(constructor: Id, arguments: &[Value]) -> Option<Value> {
    let entries = table().0.borrow();
    let entry = entries.get(&fingerprint(constructor, arguments))?;
    (entry.constructor == constructor && entry.arguments.iter().eq(arguments)).then_some(entry.result)
}

pub fn remember(constructor: Id, arguments: &[Value], result: Value) {
    let mut entries = table().0.borrow_mut();
    if entries.len() >= CAPACITY {
        entries.clear();
    }
    entries.insert(fingerprint(constructor, arguments), Entry { constructor, arguments: arguments.into(), result });
}

struct Entry {
    constructor: Id,
    arguments: Box<[Value]>,
    result: Value,
}

#[derive(Default)]
struct Table(RefCell<WordMap<u64, Entry>>);

impl Data for Table {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Table> = DataType::new(c"Granita interned types");
        &TYPE
    }

    // An incremental collection calls this again as marking ends, so no later entry is missed.
    fn mark(&self) {
        let mut entries = self.0.borrow_mut();
        if collection_is_major() {
            entries.clear();
        }
        for entry in entries.values() {
            entry.arguments.iter().for_each(|argument| argument.mark());
            entry.result.mark();
        }
    }
}

#[inline]
fn table<'a>() -> &'a Table {
    Table::unwrap(TABLES.get_or_make(|| Table::default().wrap(classes::HOLDER.value())))
}

#[inline]
fn fingerprint(constructor: Id, arguments: &[Value]) -> u64 {
    let mut hasher = WordHasher::default();
    constructor.hash(&mut hasher);
    arguments.iter().for_each(|argument| argument.hash(&mut hasher));
    hasher.finish()
}
