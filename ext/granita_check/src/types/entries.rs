//! A list that threads add to while others read it.

use std::sync::OnceLock;
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

const CHUNK: usize = 1 << 13;
const CHUNKS: usize = 1 << 15;

type Cells<T, const LENGTH: usize> = Box<[OnceLock<T>; LENGTH]>;

/// It grows by equal chunks, so nothing moves and little memory is taken ahead of need.
pub(super) struct Entries<T> {
    chunks: Cells<Cells<T, CHUNK>, CHUNKS>,
    count: Count,
}

/// On a cache line that readers do not need.
#[repr(align(64))]
struct Count(AtomicU32);

impl<T> Entries<T> {
    pub fn new() -> Self {
        Self { chunks: unset(), count: Count(AtomicU32::new(0)) }
    }

    /// Gives its index.
    pub fn push(&self, entry: T) -> u32 {
        let index = self.count.0.fetch_add(1, Relaxed);
        let chunk = self.chunks.get(index as usize / CHUNK).expect("fewer than 2^28 types").get_or_init(unset);
        chunk[index as usize % CHUNK].get_or_init(|| entry);
        index
    }

    #[inline]
    pub fn get(&self, index: usize) -> Option<&T> {
        self.chunks.get(index / CHUNK)?.get()?[index % CHUNK].get()
    }
}

fn unset<T, const LENGTH: usize>() -> Cells<T, LENGTH> {
    let cells: Box<[_]> = (0..LENGTH).map(|_| OnceLock::new()).collect();
    cells.try_into().unwrap_or_else(|_| unreachable!("it has that length"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_what_racing_threads_add_across_chunks() {
        let entries = Entries::new();
        std::thread::scope(|scope| {
            for thread in 0..4 {
                let entries = &entries;
                scope.spawn(move || {
                    let indices: Vec<_> = (0..CHUNK).map(|step| entries.push((thread, step)) as usize).collect();
                    assert!((0..).zip(indices).all(|(step, index)| entries.get(index) == Some(&(thread, step))));
                });
            }
        });
        assert!(entries.get(4 * CHUNK - 1).is_some() && entries.get(4 * CHUNK).is_none());
    }
}
