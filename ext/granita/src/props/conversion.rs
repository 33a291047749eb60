//! What `serialize` or `deserialize` does to one value. `T::Props::Private::Conversions` chooses it by type.

use rb_sys::{RUBY_T_FLOAT, RUBY_T_STRING};

use super::part::{PART, Part};
use crate::raw::dispatch::Link;
use crate::raw::{Array, Data, DataType, Hash, Id, Value, define_method, id, peek};

pub fn init(functions: Value) {
    define_method!(functions, id!("conversion"), |_native, kind, first, second| {
        Conversion::leaf(Id::from_name(kind), first, second).wrap(PART.value())
    });
    define_method!(functions, id!("collection_conversion"), |_native, kind, first, second, helper| {
        Conversion::around(Id::from_name(kind), first, second, helper).wrap(PART.value())
    });
    define_method!(PART.value(), id!("call"), |part, value, strict| Conversion::unwrap(part).apply(value, strict));
}

pub enum Conversion {
    Float,
    Dup,
    /// The value's own `serialize`.
    Serialize,
    /// A method of this receiver, which takes the value.
    Send(Value, Id),
    /// What `checked_serialize` of this module, `T::Props::CustomType`, does.
    Custom(Value),
    Nilable(Part<Self>),
    Collection(Collection),
}

pub struct Collection {
    kind: Id,
    first: Part<Conversion>,
    second: Option<Part<Conversion>>,
    /// `T::Props::Private::Conversions`, for all but plain arrays and hashes.
    helper: Value,
}

impl Conversion {
    fn leaf(kind: Id, first: Value, second: Value) -> Self {
        match kind {
            _ if kind == id!("float") => Self::Float,
            _ if kind == id!("dup") => Self::Dup,
            _ if kind == id!("serialize") => Self::Serialize,
            _ if kind == id!("custom") => Self::Custom(first),
            _ => Self::Send(first, Id::from_name(second)),
        }
    }

    fn around(kind: Id, first: Value, second: Value, helper: Value) -> Self {
        if kind == id!("nilable") {
            return Self::Nilable(Part::of(first));
        }
        Self::Collection(Collection { kind, first: Part::of(first), second: Part::unless_nil(second), helper })
    }

    pub fn apply(&self, value: Value, strict: Value) -> Value {
        match self {
            Self::Float if value.has_layout(RUBY_T_FLOAT) => value,
            Self::Float => value.call(id!("to_f"), &[]),
            Self::Dup => dup(value),
            Self::Serialize => value.call(id!("serialize"), &[strict]),
            Self::Send(receiver, name) => receiver.call(*name, &[value]),
            Self::Custom(custom_type) => serialize_custom(*custom_type, value),
            Self::Nilable(_) if says_it_is_nil(value) => Value::NIL,
            Self::Nilable(inner) => inner.apply(value, strict),
            Self::Collection(collection) => collection.apply(value, strict),
        }
    }
}

impl Collection {
    fn apply(&self, value: Value, strict: Value) -> Value {
        let first = |member| self.first.apply(member, strict);
        let converted = match (Array::plain(value), Hash::plain(value), &self.second) {
            (Some(array), ..) if self.kind == id!("array") => Some(array.map(first).value()),
            (_, Some(hash), Some(second)) => Some(map_pairs(hash, first, |value| second.apply(value, strict))),
            (_, Some(hash), _) if self.kind == id!("keys") => Some(map_pairs(hash, first, |value| value)),
            (_, Some(hash), _) if self.kind == id!("values") && !compares_by_identity(hash) => {
                Some(map_pairs(hash, |key| key, first))
            }
            _ => None,
        };
        converted.unwrap_or_else(|| {
            let second = self.second.as_ref().map_or(Value::NIL, Part::object);
            let arguments = [self.kind.to_symbol(), value, self.first.object(), second, strict];
            self.helper.call(id!("convert_collection"), &arguments)
        })
    }
}

/// What `nil?` says, which a null object overrides.
#[inline(always)]
pub fn says_it_is_nil(value: Value) -> bool {
    if value.is_special() {
        return value.is_nil();
    }
    !peek::is_plain_string(value)
        && !Link::first_for(value).finds_builtin(id!("nil?"))
        && value.call(id!("nil?"), &[]).is_truthy()
}

pub fn map_pairs(hash: Hash, key: impl Fn(Value) -> Value, value: impl Fn(Value) -> Value) -> Value {
    let mapped = Hash::new();
    hash.each(|old_key, old_value| mapped.insert(key(old_key), value(old_value)));
    mapped.value()
}

fn compares_by_identity(hash: Hash) -> bool {
    hash.value().call(id!("compare_by_identity?"), &[]).is_truthy()
}

#[inline]
fn dup(value: Value) -> Value {
    match (Array::plain(value), Hash::plain(value)) {
        (Some(array), _) => array.copy().value(),
        (_, Some(hash)) => hash.copy().value(),
        _ => value.call(id!("dup"), &[]),
    }
}

#[inline]
fn serialize_custom(custom_type: Value, value: Value) -> Value {
    let class = value.class();
    if !class.is_kind_of(custom_type) {
        return custom_type.call(id!("checked_serialize"), &[value]);
    }
    let scalar = class.call(id!("serialize"), &[value]);
    if scalar.is_special() || scalar.has_layout(RUBY_T_STRING) {
        scalar
    } else {
        custom_type.call(id!("check_serialization"), &[value, scalar])
    }
}

impl Data for Conversion {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Conversion> = DataType::new(c"Granita props conversion");
        &TYPE
    }

    fn mark(&self) {
        match self {
            Self::Float | Self::Dup | Self::Serialize => {}
            Self::Send(object, _) | Self::Custom(object) => object.mark(),
            Self::Nilable(inner) => inner.mark(),
            Self::Collection(Collection { first, second, helper, .. }) => {
                second.iter().chain([first]).for_each(Part::mark);
                helper.mark();
            }
        }
    }
}
