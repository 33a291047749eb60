//! What happens when a prop has no value.

use crate::raw::{Array, Hash, Id, Value, id};

#[derive(Clone, Copy)]
pub enum Fallback {
    /// The prop is skipped.
    Unset,
    Nil,
    /// `nil`, and the instance remembers that the prop was missing.
    Noted,
    Required,
    Default(Preset),
    /// A `T::Props::Private::ApplyDefault` whose values are checked in construction.
    Factory(Value),
}

#[derive(Clone, Copy)]
pub enum Preset {
    Shared(Value),
    /// An unfrozen copy of this string.
    String(Value),
    EmptyArray,
    EmptyHash,
    /// Whatever this `T::Props::Private::ApplyDefault` gives.
    Computed(Value),
}

impl Fallback {
    pub fn new(kind: Value, operand: Value) -> Self {
        let choices = [
            (id!("unset"), Self::Unset),
            (id!("nil"), Self::Nil),
            (id!("noted"), Self::Noted),
            (id!("required"), Self::Required),
            (id!("shared"), Self::Default(Preset::Shared(operand))),
            (id!("string"), Self::Default(Preset::String(operand))),
            (id!("empty_array"), Self::Default(Preset::EmptyArray)),
            (id!("empty_hash"), Self::Default(Preset::EmptyHash)),
            (id!("copy"), Self::Default(Preset::Computed(operand))),
            (id!("factory"), Self::Factory(operand)),
        ];
        let kind = Id::from_name(kind);
        choices.into_iter().find(|choice| choice.0 == kind).expect("the name of a fallback").1
    }

    pub fn mark(self) {
        use Preset::{Computed, Shared, String};
        if let Self::Factory(operand) | Self::Default(Shared(operand) | String(operand) | Computed(operand)) = self {
            operand.mark();
        }
    }
}

impl Preset {
    #[inline]
    pub fn value(self) -> Value {
        match self {
            Self::Shared(value) => value,
            Self::String(text) => text.call(id!("dup"), &[]),
            Self::EmptyArray => Array::with_capacity(0).value(),
            Self::EmptyHash => Hash::new().value(),
            Self::Computed(source) => source.call(id!("default"), &[]),
        }
    }
}
