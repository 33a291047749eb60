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
        let mut position = 0;
        props.len() <= Self::CAPACITY
            && peek::all_pairs(hash.value(), |key, value| {
                // Keys tend to come in the order of the props, so each search starts where the last ended.
                for _ in 0..props.len() {
                    let candidate = if position < props.len() { position } else { 0 };
                    position = candidate + 1;
                    if claims(&props[candidate], key) {
                        self.set(candidate, value);
                        return true;
                    }
                }
                false
            })
    }
}
