//! Decides whether a value belongs to a type.

use crate::raw::{Value, id};

/// A type, ready to test values. Whoever stores one must call [`Check::mark`] from its mark function.
#[derive(Clone, Copy)]
pub struct Check {
    type_object: Value,
}

impl Check {
    /// `type_object` is a `T::Types::Base`. May call Ruby and raise.
    pub fn of(type_object: Value) -> Self {
        Self { type_object }
    }

    pub fn type_object(&self) -> Value {
        self.type_object
    }

    /// The verdict of the type's `valid?`. May call Ruby and raise.
    #[inline]
    pub fn accepts(&self, value: Value) -> bool {
        self.type_object.call(id!("valid?"), &[value]).is_truthy()
    }

    /// The verdict of the type's `recursively_valid?`. May call Ruby and raise.
    pub fn accepts_deeply(&self, value: Value) -> bool {
        self.type_object.call(id!("recursively_valid?"), &[value]).is_truthy()
    }

    pub fn mark(&self) {
        self.type_object.mark();
    }
}
