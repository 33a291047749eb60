//! The table behind each interner.

use std::sync::OnceLock;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU64, AtomicUsize};

use parking_lot::Mutex;

const SHARDS: usize = 64;
const FIRST_SLOTS: usize = 256;
/// Each table of a shard is four times as large as the last, so these hold every 32-bit handle.
const GENERATIONS: usize = 13;

/// Finds the 32-bit handle of a value by the value's hash. The values themselves are kept elsewhere.
///
/// Most searches succeed, and those take no lock and write nothing, so that threads do not slow each other.
pub struct Handles([Shard; SHARDS]);

struct Shard {
    /// A reader may still be in an outgrown table, so all are kept.
    tables: [OnceLock<Box<[Slot]>>; GENERATIONS],
    newest: AtomicUsize,
    writer: Writer,
}

/// How many handles the shard has. It is on a cache line that readers do not need.
#[repr(align(64))]
struct Writer(Mutex<usize>);

/// Zero, or a key in the high half and its handle in the low.
type Slot = AtomicU64;

impl Handles {
    pub const fn new() -> Self {
        const fn shard() -> Shard {
            let tables = [const { OnceLock::new() }; GENERATIONS];
            Shard { tables, newest: AtomicUsize::new(0), writer: Writer(Mutex::new(0)) }
        }
        Self([const { shard() }; SHARDS])
    }

    #[inline]
    pub fn find(&self, hash: u64, is_same: impl Fn(u32) -> bool) -> Option<u32> {
        let (shard, key) = self.split(hash);
        probe(shard.tables[shard.newest.load(Acquire)].get()?, key, is_same).ok()
    }

    /// For a value that was not found. `keep` gives it a handle, unless another thread has meanwhile.
    pub fn add<T>(&self, hash: u64, value: T, is_same: impl Fn(&T, u32) -> bool, keep: impl FnOnce(T) -> u32) -> u32 {
        let (shard, key) = self.split(hash);
        let mut count = shard.writer.0.lock();
        probe(shard.table_for(*count + 1), key, |handle| is_same(&value, handle)).unwrap_or_else(|free| {
            let handle = keep(value);
            free.store(u64::from(key) << 32 | u64::from(handle), Release);
            *count += 1;
            handle
        })
    }

    /// A key is never zero.
    fn split(&self, hash: u64) -> (&Shard, u32) {
        (&self.0[(hash >> 20) as usize % SHARDS], (hash >> 32) as u32 | 1 << 31)
    }
}

impl Default for Handles {
    fn default() -> Self {
        Self::new()
    }
}

impl Shard {
    /// The newest table, grown if `count` handles would crowd it. Only the writer may ask.
    fn table_for(&self, count: usize) -> &[Slot] {
        let newest = self.newest.load(Relaxed);
        let table = self.tables[newest].get_or_init(|| empty_table(FIRST_SLOTS));
        if count <= table.len() / 4 * 3 {
            return table;
        }
        let larger = self.tables[newest + 1].get_or_init(|| empty_table(table.len() * 4));
        for entry in table.iter().map(|slot| slot.load(Relaxed)).filter(|&entry| entry != 0) {
            if let Err(free) = probe(larger, (entry >> 32) as u32, |_| false) {
                free.store(entry, Relaxed);
            }
        }
        self.newest.store(newest + 1, Release);
        larger
    }
}

fn empty_table(slots: usize) -> Box<[Slot]> {
    (0..slots).map(|_| Slot::new(0)).collect()
}

/// The handle, or else the free slot where it belongs.
#[inline]
fn probe(table: &[Slot], key: u32, is_same: impl Fn(u32) -> bool) -> Result<u32, &Slot> {
    let mut index = key as usize;
    loop {
        let slot = &table[index & (table.len() - 1)];
        match slot.load(Acquire) {
            0 => return Err(slot),
            entry if (entry >> 32) as u32 == key && is_same(entry as u32) => return Ok(entry as u32),
            _ => index += 1,
        }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::atomic::AtomicU32;

    use super::*;

    /// Each value is its own handle. Every ten share a hash.
    fn intern(handles: &Handles, value: u32, made: &AtomicU32) -> u32 {
        let (hash, is_same) = (u64::from(value / 10).wrapping_mul(0x9E37_79B9_7F4A_7C15), |handle| handle == value);
        let keep = |value| {
            made.fetch_add(1, Relaxed);
            value
        };
        handles.find(hash, is_same).unwrap_or_else(|| handles.add(hash, value, |_, handle| is_same(handle), keep))
    }

    #[test]
    fn makes_each_handle_once_though_threads_race_and_tables_grow() {
        let (handles, made) = (Handles::new(), AtomicU32::new(0));
        std::thread::scope(|scope| {
            for _ in 0..4 {
                scope.spawn(|| (0..200_000).for_each(|value| assert_eq!(intern(&handles, value, &made), value)));
            }
        });
        assert_eq!(made.into_inner(), 200_000);
    }
}
