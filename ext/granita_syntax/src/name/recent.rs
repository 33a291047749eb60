//! The short names that a thread met last. Most words of a file are among them, and finding one here reads little
//! memory, which is likely to be cached.

use std::cell::Cell;

use super::Name;

const SLOTS: usize = 2048;

thread_local! {
    /// A text has one slot, and takes it from whatever was there.
    static RECENT: [Cell<Option<Entry>>; SLOTS] = const { [const { Cell::new(None) }; SLOTS] };
}

#[derive(Clone, Copy)]
struct Entry {
    ends: [u64; 2],
    length: u32,
    name: Name,
}

/// The name of `bytes`, for which `intern` is asked unless it is recent.
#[inline]
pub(super) fn name_of(bytes: &[u8], intern: impl FnOnce(&[u8]) -> Name) -> Name {
    let Some(ends) = ends_of(bytes) else { return intern(bytes) };
    let hash = (ends[0] ^ ends[1].rotate_left(29)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    let (slot, length) = ((hash >> (u64::BITS - SLOTS.ilog2())) as usize, bytes.len() as u32);
    match RECENT.with(|recent| recent[slot].get()) {
        Some(entry) if entry.ends == ends && entry.length == length => entry.name,
        _ => {
            let name = intern(bytes);
            RECENT.with(|recent| recent[slot].set(Some(Entry { ends, length, name })));
            name
        }
    }
}

/// The first and the last bytes of a text, if together they cover it.
#[inline]
fn ends_of(bytes: &[u8]) -> Option<[u64; 2]> {
    Some(match bytes.len() {
        length @ 1..=3 => [u16::from_le_bytes([bytes[0], bytes[length / 2]]).into(), bytes[length - 1].into()],
        4..=7 => [*bytes.first_chunk()?, *bytes.last_chunk()?].map(|end| u32::from_le_bytes(end).into()),
        8..=16 => [*bytes.first_chunk()?, *bytes.last_chunk()?].map(u64::from_le_bytes),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_apart_texts_that_differ_in_one_byte_or_in_length() {
        for length in 0..20 {
            let plain = "a".repeat(length);
            for place in 0..length {
                let changed = format!("{}b{}", &plain[..place], &plain[place + 1..]);
                for text in [&plain, &changed, &changed, &plain] {
                    assert_eq!(Name::new(text).as_str(), text);
                }
            }
        }
    }

    #[test]
    fn asks_only_once_for_a_short_text() {
        let name = name_of(b"just_met", Name::from_bytes);
        assert_eq!(name_of(b"just_met", |_| panic!("asked again")), name);
    }
}
