//! How a class's props are written to a hash, or read from one.

use std::cell::Cell;

use super::conversion::{Conversion, says_it_is_nil};
use super::fallback::Fallback;
use super::part::{PART, Part, Parts};
use super::plans::decorator_of;
use crate::raw::control::{check_stack, rescue};
use crate::raw::{Data, DataType, Hash, Id, Value, define_method, id};

pub fn init(functions: Value) {
    define_method!(functions, id!("field"), |_native, name, variable, key, conversion, fallback, operand| {
        let (variable, fallback) = (Id::from_name(variable), Fallback::new(fallback, operand));
        Field { name, variable, key, conversion: Part::unless_nil(conversion), fallback }.wrap(PART.value())
    });
    define_method!(functions, id!("layout"), |_native, fields| Parts::wrap_in(fields, |fields| Layout { fields }));
}

/// The stored props of one class, for one direction.
pub struct Layout {
    fields: Parts<Field>,
}

impl Layout {
    #[inline]
    pub fn write(&self, instance: Value, strict: Value) -> Hash {
        let hash = Hash::new();
        self.each_field(instance, id!("serialize"), |field| field.write(instance, hash, strict));
        hash
    }

    /// Gives the number of the source's keys that it used.
    #[inline]
    pub fn read(&self, instance: Value, source: Value) -> usize {
        let mut used = 0;
        self.each_field(instance, id!("deserialize"), |field| used += usize::from(field.read(instance, source)));
        used
    }

    /// An error is raised again with the class and the prop that it arose in.
    #[inline(always)]
    fn each_field(&self, instance: Value, action: Id, mut visit: impl FnMut(&Field)) {
        check_stack();
        let current = Cell::new(Value::NIL);
        let visit_all = || {
            for field in self.fields.iter() {
                current.set(field.name);
                visit(field);
            }
            Value::NIL
        };
        rescue(visit_all, |error| {
            decorator_of(instance.class()).call(id!("raise_with_context"), &[error, action.to_symbol(), current.get()])
        });
    }
}

struct Field {
    name: Value,
    variable: Id,
    /// A frozen string.
    key: Value,
    conversion: Option<Part<Conversion>>,
    fallback: Fallback,
}

impl Field {
    #[inline(always)]
    fn write(&self, instance: Value, hash: Hash, strict: Value) {
        let value = instance.ivar(self.variable);
        if !says_it_is_nil(value) {
            hash.insert(self.key, self.convert(value, strict));
        } else if matches!(self.fallback, Fallback::Required) && strict.is_truthy() {
            instance.call(id!("required_prop_missing_from_serialize"), &[self.name]);
        }
    }

    /// Gives whether the source has the key.
    #[inline(always)]
    fn read(&self, instance: Value, source: Value) -> bool {
        let plain = Hash::plain(source);
        let value = plain.map_or_else(|| source.call(id!("[]"), &[self.key]), |hash| hash.get_or_default(self.key));
        if !says_it_is_nil(value) {
            instance.set_ivar(self.variable, self.convert(value, Value::FALSE));
            return true;
        }
        let has_key = match plain {
            Some(hash) => hash.get(self.key).is_some(),
            None => source.call(id!("key?"), &[self.key]).is_truthy(),
        };
        instance.set_ivar(self.variable, self.in_place_of_nil(instance));
        has_key
    }

    #[inline(always)]
    fn convert(&self, value: Value, strict: Value) -> Value {
        self.conversion.as_ref().map_or(value, |conversion| conversion.apply(value, strict))
    }

    #[inline]
    fn in_place_of_nil(&self, instance: Value) -> Value {
        match self.fallback {
            Fallback::Unset | Fallback::Nil => Value::NIL,
            Fallback::Default(default) => default.value(),
            Fallback::Factory(source) => source.call(id!("default"), &[]),
            Fallback::Noted => instance.call(id!("required_prop_missing_from_deserialize"), &[self.name]),
            Fallback::Required => decorator_of(instance.class()).call(id!("raise_nil_deserialize_error"), &[self.key]),
        }
    }
}

impl Data for Layout {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Layout> = DataType::new(c"Granita props layout");
        &TYPE
    }

    fn mark(&self) {
        self.fields.mark();
    }
}

impl Data for Field {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Field> = DataType::new(c"Granita props field");
        &TYPE
    }

    fn mark(&self) {
        self.name.mark();
        self.key.mark();
        self.conversion.iter().for_each(Part::mark);
        self.fallback.mark();
    }
}
