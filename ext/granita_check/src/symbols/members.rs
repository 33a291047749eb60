//! The table of one kind of member of a class.

use std::hash::BuildHasher;
use std::ops::Index;

use granita_syntax::Name;
use rustc_hash::FxBuildHasher;

/// A map from names, in no particular order.
///
/// A look-up passes through many classes that lack the name, and each has three tables, most of them small or empty.
/// So a table is small, mostly rules a name out without reading its slots, and otherwise reads one line of memory.
#[derive(Clone)]
pub struct Members<V> {
    /// None, or a power of two of them, with at least one free.
    slots: Box<[Option<(Name, V)>]>,
    count: u32,
    /// Has the [`bit`] of every name.
    filter: u32,
}

impl<V: Copy> Members<V> {
    #[inline]
    pub fn get(&self, name: Name) -> Option<V> {
        if self.filter & bit(name) == 0 {
            return None;
        }
        self.slots[self.place_of(name)].map(|(_, value)| value)
    }

    pub fn contains(&self, name: Name) -> bool {
        self.get(name).is_some()
    }

    pub const fn count(&self) -> usize {
        self.count as usize
    }

    pub fn iter(&self) -> impl Iterator<Item = (Name, V)> {
        self.slots.iter().flatten().copied()
    }

    pub fn names(&self) -> impl Iterator<Item = Name> {
        self.iter().map(|(name, _)| name)
    }

    pub fn values(&self) -> impl Iterator<Item = V> {
        self.iter().map(|(_, value)| value)
    }

    pub(crate) fn insert(&mut self, name: Name, value: V) {
        *self.get_or_insert(name, value) = value;
    }

    pub(crate) fn get_or_insert(&mut self, name: Name, value: V) -> &mut V {
        self.reserve(1);
        let slot = &mut self.slots[self.place_of(name)];
        self.count += u32::from(slot.is_none());
        self.filter |= bit(name);
        &mut slot.get_or_insert((name, value)).1
    }

    pub(crate) fn reserve(&mut self, more: usize) {
        let needed = (self.count() + more) * 4 / 3 + 1;
        if needed > self.slots.len() {
            let old = std::mem::replace(&mut self.slots, vec![None; needed.next_power_of_two()].into());
            old.iter().flatten().for_each(|&entry| self.slots[self.place_of(entry.0)] = Some(entry));
        }
    }

    /// The slot that has the name, or else the free one where it belongs.
    #[inline]
    fn place_of(&self, name: Name) -> usize {
        let mask = self.slots.len() - 1;
        let mut place = FxBuildHasher.hash_one(name) as usize & mask;
        while self.slots[place].is_some_and(|(other, _)| other != name) {
            place = (place + 1) & mask;
        }
        place
    }
}

impl<V: Copy> Index<Name> for Members<V> {
    type Output = V;

    fn index(&self, name: Name) -> &V {
        &self.slots[self.place_of(name)].as_ref().expect("a member of this name").1
    }
}

impl<V> Default for Members<V> {
    fn default() -> Self {
        Self { slots: Box::default(), count: 0, filter: 0 }
    }
}

#[inline]
fn bit(name: Name) -> u32 {
    1 << (FxBuildHasher.hash_one(name) >> 21 & 31)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn agrees_with_a_hash_map_at_every_size() {
        let names: Vec<_> = (0..300).map(|number| Name::new(&format!("member{number}"))).collect();
        let (mut members, mut expected) = (Members::default(), HashMap::new());
        for step in 0..600 {
            let name = names[step * step % 293];
            if step % 3 == 0 {
                members.insert(name, step);
                expected.insert(name, step);
            } else {
                assert_eq!(members.get_or_insert(name, step), expected.entry(name).or_insert(step));
            }
            assert!(names.iter().all(|&name| members.get(name) == expected.get(&name).copied()));
            assert_eq!([members.iter().count(), members.count()], [expected.len(); 2]);
        }
    }
}
