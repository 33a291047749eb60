//! The values of a few props, on the stack.

use crate::raw::{Hash, Value, peek};

/// A value, or none, for each of a class's props by position.
pub struct Row {
    values: [Value; Self::CAPACITY],
    filled: u32,
}

impl Row {
    pub const CAPACITY: usize = u32::BITS as usize;

    #[inline(always)]
    pub fn new() -> Self {
        Self { values: [Value::NIL; Self::CAPACITY], filled: 0 }
    }

    #[inline(always)]
    pub fn get(&self, position: usize) -> Option<Value> {
        (self.filled >> position & 1 == 1).then(|| self.values[position])
    }

    #[inline(always)]
    pub fn set(&mut self, position: usize, value: Value) {
        self.values[position] = value;
        self.filled |= 1 << position;
    }

    /// Takes on what `convert` makes of each value in `other`.
    #[inline(always)]
    pub fn merge(&mut self, other: &Self, convert: impl Fn(Value) -> Value) {
        let mut remaining = other.filled;
        while remaining != 0 {
            let position = remaining.trailing_zeros() as usize;
            self.set(position, convert(other.values[position]));
            remaining &= remaining - 1;
        }
    }

    /// Sorts a hash's values into place, which is quicker than looking each prop up. Gives `false` if there are
    /// too many props, or a key that none of them claims. `claims` must not call Ruby.
    #[inline(always)]
    pub fn gather<Prop>(&mut self, hash: Hash, props: &[Prop], claims: impl Fn(&Prop, Value) -> bool) -> bool {
        // Keys tend to come in the order of the props.
        let mut next = 0;
        props.len() <= Self::CAPACITY
            && peek::all_pairs(hash.value(), |key, value| {
                let found = (next..props.len()).chain(0..next).find(|&position| claims(&props[position], key));
                found.inspect(|&position| self.set(position, value)).inspect(|position| next = position + 1).is_some()
            })
    }
}
