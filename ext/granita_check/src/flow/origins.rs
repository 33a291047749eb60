//! Where the type of a value came from, for messages.

use granita_syntax::Place;

use super::Value;

const MOST_SHOWN: usize = 4;
const MOST_VISITED: usize = 64;
/// Deeply nested branches join by the square of their depth. Past this, a message names fewer places.
const MOST_KEPT: usize = 1 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Origin(u32);

impl Origin {
    /// The expression itself or, for a variable, no assignment at all.
    pub const NONE: Self = Self(u32::MAX);
}

enum Entry {
    At(Place),
    Both(Origin, Origin),
}

#[derive(Default)]
pub(crate) struct Origins(Vec<Entry>);

impl Origins {
    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn at(&mut self, place: impl Into<Place>) -> Origin {
        self.add(Entry::At(place.into()))
    }

    pub fn of(&mut self, value: Value) -> Origin {
        if value.origin == Origin::NONE { self.at(value.span) } else { value.origin }
    }

    pub fn both(&mut self, left: Origin, right: Origin) -> Origin {
        match (left, right) {
            (Origin::NONE, only) | (only, Origin::NONE) => only,
            _ if left == right || self.0.len() > MOST_KEPT => left,
            _ => self.add(Entry::Both(left, right)),
        }
    }

    /// The first few places.
    pub fn places(&self, origin: Origin) -> Vec<Place> {
        let (mut places, mut pending) = (Vec::new(), vec![origin]);
        for _ in 0..MOST_VISITED {
            let Some(next) = pending.pop().filter(|_| places.len() < MOST_SHOWN) else { break };
            match self.0.get(next.0 as usize) {
                Some(Entry::At(place)) if !places.contains(place) => places.push(*place),
                Some(Entry::Both(left, right)) => pending.extend([*right, *left]),
                _ => {}
            }
        }
        places
    }

    fn add(&mut self, entry: Entry) -> Origin {
        self.0.push(entry);
        Origin(self.0.len() as u32 - 1)
    }
}
