//! The threads that do the work.

use std::cmp::Reverse;
use std::num::NonZero;
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::console::Failure;

/// Every pass recurses over the tree. Only the pages that are touched take memory.
const STACK_BYTES: usize = 128 << 20;
/// Enough that the last of them keeps no worker waiting for long.
const BATCHES_PER_THREAD: u64 = 128;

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
    let queue = batches(&Vec::from_iter((0..count).map(weight)), rayon::current_num_threads());
    let next = AtomicUsize::new(0);
    let done = rayon::broadcast(|_| {
        let taken = std::iter::from_fn(|| queue.get(next.fetch_add(1, Ordering::Relaxed)));
        taken.map(|batch| (batch.start, Vec::from_iter(batch.clone().map(&work)))).collect::<Vec<_>>()
    });
    let mut done: Vec<_> = done.into_iter().flatten().collect();
    done.sort_unstable_by_key(|(start, _)| *start);
    let mut results = Vec::with_capacity(count);
    done.into_iter().for_each(|(_, batch)| results.extend(batch));
    results
}

/// Light neighbours stay together, since the files of one folder use the same names and classes.
fn batches(weights: &[u64], threads: usize) -> Vec<Range<usize>> {
    let limit = weights.iter().sum::<u64>() / (threads as u64 * BATCHES_PER_THREAD);
    let mut batches: Vec<(Range<usize>, u64)> = Vec::new();
    for (index, &weight) in weights.iter().enumerate() {
        match batches.last_mut() {
            Some((batch, total)) if *total + weight < limit => (batch.end, *total) = (index + 1, *total + weight),
            _ => batches.push((index..index + 1, weight)),
        }
    }
    batches.sort_by_key(|(_, total)| Reverse(limit.max(*total)));
    batches.into_iter().map(|(batch, _)| batch).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn takes_heavy_items_first_and_light_ones_in_runs() {
        let heavy = 10 * BATCHES_PER_THREAD;
        assert_eq!(batches(&[4, 4, heavy / 4, 4, 4, 4, heavy * 3 / 4], 1), [6..7, 2..3, 0..2, 3..5, 5..6]);
    }

    #[test]
    fn gives_the_results_in_order() {
        let squares = map_heaviest_first(5000, |index| (index as u64 % 97).pow(3), |index| index * index);
        assert!(squares.into_iter().eq((0..5000).map(|index| index * index)));
    }
}
