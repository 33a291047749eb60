//! The threads that do the work.

use std::cmp::Reverse;
use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::console::Failure;

/// Every pass recurses over the tree. Only the pages that are touched take memory.
const STACK_BYTES: usize = 128 << 20;

/// Starts one worker for each core, or `limit` if that is fewer. Where the address space is limited, it
/// starts as many as fit.
pub fn start(limit: Option<usize>) -> Result<ThreadPool, Failure> {
    let mut threads = match limit {
        Some(0 | 1) => 1,
        _ => thread::available_parallelism().map_or(1, NonZero::get).min(limit.unwrap_or(usize::MAX)),
    };
    loop {
        match ThreadPoolBuilder::new().num_threads(threads).stack_size(STACK_BYTES).build() {
            Ok(pool) => return Ok(pool),
            Err(_) if threads > 1 => threads /= 2,
            Err(error) => {
                let megabytes = STACK_BYTES >> 20;
                return Err(Failure::internal(format!(
                    "Unable to start a thread with a {megabytes} MB stack: {error}"
                )));
            }
        }
    }
}

/// Maps `0..count` on all workers. The heaviest go first, so that no worker ends alone on a big one.
pub fn map_heaviest_first<T: Send>(
    count: usize,
    weight: impl Fn(usize) -> u64,
    work: impl Fn(usize) -> T + Sync,
) -> Vec<T> {
    let mut queue: Vec<usize> = (0..count).collect();
    queue.sort_by_cached_key(|&index| Reverse(weight(index)));
    let next = AtomicUsize::new(0);
    let batches = rayon::broadcast(|_| {
        let taken = std::iter::from_fn(|| queue.get(next.fetch_add(1, Ordering::Relaxed)));
        taken.map(|&index| (index, work(index))).collect::<Vec<_>>()
    });
    let mut results: Vec<Option<T>> = (0..count).map(|_| None).collect();
    for (index, result) in batches.into_iter().flatten() {
        results[index] = Some(result);
    }
    results.into_iter().flatten().collect()
}
