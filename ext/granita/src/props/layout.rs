//! How a class's props are written to a hash, or read from one.

use std::cell::Cell;

use super::conversion::{Conversion, says_it_is_nil};
use super::fallback::Fallback;
use super::part::{PART, Part, Parts};
use super::plans::decorator_of;
use super::row::Row;
use crate::raw::control::{check_stack, holding, rescue};
use crate::raw::{Data, DataType, Hash, Id, Slot, Value, define_method, id};

/// Pairs are put into a hash this many at a time.
const BATCH: usize = 16;

pub fn init(functions: Value) {
    define_method!(functions, id!("field"), |_native, class, name, variable, key, conversion, fallback, operand| {
        let (slot, fallback) = (Slot::new(class, Id::from_name(variable)), Fallback::new(fallback, operand));
        let symbol = Id::from_name(key).to_symbol();
        let field = Field { name, slot, key, symbol, conversion: Part::unless_nil(conversion), fallback };
        holding(symbol, || field.wrap(PART.value()))
    });
    define_method!(functions, id!("layout"), |_native, fields, has_distinct_keys| {
        Parts::wrap_in(fields, |fields| {
            let fits_row = has_distinct_keys.is_truthy() && fields.len() <= Row::CAPACITY;
            Layout { fields, fits_row }
        })
    });
}

/// The stored props of one class, for one direction. Both directions list them in the same order.
pub struct Layout {
    fields: Parts<Field>,
    /// Whether a [`Row`] can stand for a hash of these props.
    fits_row: bool,
}

impl Layout {
    #[inline]
    pub fn write(&self, instance: Value, strict: Value) -> Hash {
        let hash = Hash::new();
        let (mut pairs, mut count) = ([[Value::NIL; 2]; BATCH], 0);
        self.each_field(instance, id!("serialize"), |_, field| {
            let Some(value) = field.write(instance, strict) else { return };
            if count == BATCH {
                hash.insert_all(&pairs);
                count = 0;
            }
            pairs[count] = [field.key, value];
            count += 1;
        });
        hash.insert_all(&pairs[..count]);
        hash
    }

    /// Gives the number of the source's keys that it used.
    #[inline]
    pub fn read(&self, instance: Value, source: Value) -> usize {
        let (plain, mut row, mut used) = (Hash::plain(source), Row::new(), 0);
        let is_gathered = plain.is_some_and(|hash| self.fits_row && row.gather(hash, &self.fields, Field::has_key));
        self.each_field(instance, id!("deserialize"), |position, field| {
            let found = if is_gathered { row.get(position) } else { plain.and_then(|hash| hash.get(field.key)) };
            let value = found.unwrap_or_else(|| match plain {
                Some(hash) => hash.get_or_default(field.key),
                None => source.call(id!("[]"), &[field.key]),
            });
            let is_given = field.read(instance, value);
            let has_key = || plain.is_none() && source.call(id!("key?"), &[field.key]).is_truthy();
            used += usize::from(is_given || found.is_some() || has_key());
        });
        used
    }

    /// Puts the changes that `with` was given into `row`. Gives `false` unless each is for one of these props.
    #[inline]
    pub fn gather_changes(&self, changes: Hash, row: &mut Row) -> bool {
        self.fits_row && row.gather(changes, &self.fields, |field, key| field.symbol == key)
    }

    /// Like [`Self::write`], for a layout that [`Self::gather_changes`] has accepted.
    #[inline]
    pub fn write_row(&self, instance: Value, row: &mut Row) {
        self.each_field(instance, id!("serialize"), |position, field| {
            if let Some(value) = field.write(instance, Value::TRUE) {
                row.set(position, value);
            }
        });
    }

    #[inline]
    pub fn read_row(&self, instance: Value, row: &Row) {
        self.each_field(instance, id!("deserialize"), |position, field| {
            field.read(instance, row.get(position).unwrap_or(Value::NIL));
        });
    }

    /// An error is raised again with the class and the prop that it arose in.
    #[inline(always)]
    fn each_field(&self, instance: Value, action: Id, mut visit: impl FnMut(usize, &Field)) {
        check_stack();
        let current = Cell::new(Value::NIL);
        let visit_all = || {
            for (position, field) in self.fields.iter().enumerate() {
                current.set(field.name);
                visit(position, field);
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
    slot: Slot,
    /// A frozen string.
    key: Value,
    /// The key as a symbol.
    symbol: Value,
    conversion: Option<Part<Conversion>>,
    fallback: Fallback,
}

impl Field {
    #[inline(always)]
    fn has_key(field: &&Self, key: Value) -> bool {
        let same_bytes = |given: &[u8]| field.key.with_key_bytes(|own| Some(own == given));
        key == field.key || key.with_key_bytes(same_bytes) == Some(true)
    }

    /// `None` for a prop that is left out.
    #[inline(always)]
    fn write(&self, instance: Value, strict: Value) -> Option<Value> {
        let value = self.slot.get(instance);
        if self.conversion.as_ref().is_some_and(|known| known.knows_is_not_nil(value)) || !says_it_is_nil(value) {
            return Some(self.convert(value, strict));
        }
        if matches!(self.fallback, Fallback::Required) && strict.is_truthy() {
            instance.call(id!("required_prop_missing_from_serialize"), &[self.name]);
        }
        None
    }

    /// Gives whether the value was other than `nil`.
    #[inline(always)]
    fn read(&self, instance: Value, value: Value) -> bool {
        let is_given = !says_it_is_nil(value);
        let stored = if is_given { self.convert(value, Value::FALSE) } else { self.in_place_of_nil(instance) };
        self.slot.set(instance, stored);
        is_given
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
        self.slot.mark();
        self.key.mark();
        self.symbol.mark();
        self.conversion.iter().for_each(Part::mark);
        self.fallback.mark();
    }
}
