//! Where the text of each [`Name`] is kept. A name is the address of its record, so one load reaches the text.

use std::cell::Cell;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicPtr, AtomicU32, AtomicUsize};
use std::{ptr, slice};

use super::Name;

/// A name's high half numbers a chunk, and its low half a word in it.
const CHUNK_WORDS: usize = 1 << 16;
/// A record is a stamp, the length of the text in bytes, and the text.
const HEADER_WORDS: usize = 2;

/// Never freed. A chunk is written only by the thread that made it, and a text only before it has a name.
static CHUNKS: [AtomicPtr<u32>; 1 << 16] = [const { AtomicPtr::new(ptr::null_mut()) }; 1 << 16];
/// From one, so that no name is zero.
static NEXT_CHUNK: AtomicUsize = AtomicUsize::new(1);

thread_local! {
    /// This thread's chunk, and how many of its words are used.
    static CURRENT: Cell<(usize, usize)> = const { Cell::new((0, CHUNK_WORDS)) };
}

/// The only source of names, along with [`Handles`](crate::Handles), which hands back what it was given.
pub(super) fn add(text: &str, stamp: u32) -> Name {
    let length = u32::try_from(text.len()).expect("a name shorter than 4 GB");
    let words = HEADER_WORDS + text.len().div_ceil(size_of::<u32>());
    let (chunk, used) = match CURRENT.get() {
        (_, used) if used + words > CHUNK_WORDS => (new_chunk(words.max(CHUNK_WORDS)), 0),
        current => current,
    };
    CURRENT.set((chunk, used + words));
    let name = Name::numbered((chunk * CHUNK_WORDS + used) as u32);
    // SAFETY: the chunk has `words` unused words from here on, and no other thread has a name for them.
    unsafe {
        let record = address(name);
        record.write(stamp);
        record.add(1).write(length);
        record.add(HEADER_WORDS).cast::<u8>().copy_from_nonoverlapping(text.as_ptr(), text.len());
    }
    name
}

#[inline]
pub(super) fn text(name: Name) -> &'static str {
    // SAFETY: `add` wrote this length and that many bytes of UTF-8 before the name existed, and they never change.
    unsafe {
        let record = address(name);
        str::from_utf8_unchecked(slice::from_raw_parts(record.add(HEADER_WORDS).cast(), record.add(1).read() as usize))
    }
}

/// A number that [`mentions`](super::mentions) keeps with each name.
pub(super) fn stamp(name: Name) -> &'static AtomicU32 {
    // SAFETY: `add` wrote this aligned word before the name existed, and every later access is atomic.
    unsafe { AtomicU32::from_ptr(address(name)) }
}

/// Whatever passed the name to this thread also ordered the store of its chunk before this load.
#[inline]
fn address(name: Name) -> *mut u32 {
    let number = name.0.get() as usize;
    CHUNKS[number / CHUNK_WORDS].load(Relaxed).wrapping_add(number % CHUNK_WORDS)
}

fn new_chunk(words: usize) -> usize {
    let chunk = NEXT_CHUNK.fetch_add(1, Relaxed);
    let memory = Box::into_raw(Box::<[u32]>::new_uninit_slice(words));
    CHUNKS.get(chunk).expect("less than 16 GB of names").store(memory.cast(), Relaxed);
    chunk
}
