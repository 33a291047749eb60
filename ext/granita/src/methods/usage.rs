//! How a method is being called, which decides when it gets a wrapper and what that wrapper spells out.

use std::cell::Cell;

use crate::raw::{Array, Value};

/// A wrapper spells out at most this many shapes of call.
const MAX_SHAPES: usize = 16;

/// What a call leaves to the wrapper to pass on. Bit 0 is set for a block that no parameter names, and bit n
/// when the nth optional parameter was left out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shape(u32);

impl Shape {
    /// A call that no wrapper can make by itself. The other shapes are smaller, and all fit a small integer.
    pub const IRREGULAR: Self = Self(1 << 29);

    #[inline]
    pub fn new(has_implicit_block: bool) -> Self {
        Self(has_implicit_block.into())
    }

    /// `ordinal` counts the optional parameters from 1.
    #[inline]
    pub fn without(self, ordinal: u32) -> Self {
        Self((self.0 | 1 << ordinal.min(29)).min(Self::IRREGULAR.0))
    }

    #[inline]
    pub fn to_value(self) -> Value {
        Value::from_index(self.0)
    }
}

/// A record of the calls that took the general route. Only the main Ractor touches it.
pub struct Usage {
    calls: Cell<u32>,
    next_review: Cell<u32>,
    shapes: [Cell<Shape>; MAX_SHAPES],
}

impl Usage {
    pub fn new(warm_up: u32) -> Self {
        let shapes = [const { Cell::new(Shape::IRREGULAR) }; MAX_SHAPES];
        Self { calls: Cell::new(0), next_review: Cell::new(warm_up), shapes }
    }

    /// True when the method is due for a better wrapper. The interval doubles, since there may be none to be had.
    #[inline]
    pub fn record(&self, shape: Shape) -> bool {
        if let Some(slot) = self.shapes.iter().find(|slot| slot.get() == shape || slot.get() == Shape::IRREGULAR) {
            slot.set(shape);
        }
        self.calls.set(self.calls.get().wrapping_add(1));
        let is_due = self.calls == self.next_review;
        if is_due {
            self.next_review.set(self.calls.get().wrapping_mul(2));
        }
        is_due
    }

    /// An array of the shapes so far, in the order of their first use.
    pub fn shapes(&self) -> Value {
        let list = Array::with_capacity(0);
        let seen = self.shapes.iter().map(Cell::get).take_while(|&shape| shape != Shape::IRREGULAR);
        seen.for_each(|shape| list.push(shape.to_value()));
        list.value()
    }
}
