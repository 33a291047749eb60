//! Converts the values of one `T::Enum`, without calling Ruby while its methods are Granita's own.

use super::part::Part;
use super::shortcut::Shortcut;
use crate::enums;
use crate::raw::{Slot, Value, id};

pub struct EnumConversion {
    class: Value,
    values: Part<Shortcut>,
    class_methods: Part<Shortcut>,
    serialized: Slot,
    name: Slot,
}

impl EnumConversion {
    pub fn new(class: Value, values: Value, class_methods: Value) -> Self {
        Self {
            class,
            values: Part::of(values),
            class_methods: Part::of(class_methods),
            serialized: Slot::new(class, id!("@serialized_val")),
            name: Slot::new(class, id!("@const_name")),
        }
    }

    /// Whether this is one of the values, with no `nil?` or `serialize` of the program's own.
    #[inline(always)]
    pub fn is_stock(&self, value: Value) -> bool {
        self.values.is_open_for(value)
    }

    /// `None` if Ruby must be asked. A value has no name until its `enums` block ends.
    #[inline]
    pub fn serialize(&self, value: Value) -> Option<Value> {
        let is_stock = self.is_stock(value) && self.class_methods.is_open();
        (is_stock && self.name.get(value).is_truthy()).then(|| self.serialized.get(value))
    }

    #[inline]
    pub fn deserialize(&self, key: Value) -> Value {
        if self.class_methods.is_open() {
            enums::deserialize(self.class, key)
        } else {
            self.class.call(id!("deserialize"), &[key])
        }
    }

    pub fn mark(&self) {
        self.class.mark();
        self.values.mark();
        self.class_methods.mark();
    }
}
