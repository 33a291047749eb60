//! What `serialize` or `deserialize` does to one value. `T::Props::Private::Conversions` chooses it by type.

use rb_sys::{RUBY_T_FLOAT, RUBY_T_STRING};

use super::enum_conversion::EnumConversion;
use super::part::{PART, Part};
use super::serializable::{read_nested, write_nested};
use super::shortcut::Shortcut;
use crate::raw::dispatch::Link;
use crate::raw::{Array, Data, DataType, Hash, Id, Value, define_method, id, peek};

pub fn init(functions: Value) {
    define_method!(functions, id!("conversion"), |_native, *arguments| {
        Conversion::leaf(Id::from_name(arguments[0]), &arguments[1..]).wrap(PART.value())
    });
    define_method!(functions, id!("collection_conversion"), |_native, kind, first, second, helper| {
        Conversion::around(Id::from_name(kind), first, second, helper).wrap(PART.value())
    });
    define_method!(PART.value(), id!("call"), |part, value, strict| Conversion::unwrap(part)
        .apply_within(value, strict));
}

pub enum Conversion {
    Float,
    Dup,
    /// The value's own `serialize`. It is most likely an instance of this class.
    WriteStruct(Value),
    /// This class's `from_hash`.
    ReadStruct(Value),
    /// A method of this receiver, which takes the value.
    Send(Value, Id),
    WriteCustom(CustomType),
    WriteEnum(EnumConversion, CustomType),
    ReadEnum(EnumConversion),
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
    fn leaf(kind: Id, operands: &[Value]) -> Self {
        let custom_type = |module, shortcut| CustomType { module, shortcut: Part::of(shortcut) };
        match *operands {
            [] if kind == id!("float") => Self::Float,
            [] if kind == id!("dup") => Self::Dup,
            [class] if kind == id!("write_struct") => Self::WriteStruct(class),
            [class] if kind == id!("read_struct") => Self::ReadStruct(class),
            [receiver, name] if kind == id!("send") => Self::Send(receiver, Id::from_name(name)),
            [module, shortcut] if kind == id!("write_custom") => Self::WriteCustom(custom_type(module, shortcut)),
            [class, values, class_methods, module, shortcut] if kind == id!("write_enum") => {
                Self::WriteEnum(EnumConversion::new(class, values, class_methods), custom_type(module, shortcut))
            }
            [class, values, class_methods] if kind == id!("read_enum") => {
                Self::ReadEnum(EnumConversion::new(class, values, class_methods))
            }
            _ => unreachable!("no such conversion"),
        }
    }

    fn around(kind: Id, first: Value, second: Value, helper: Value) -> Self {
        if kind == id!("nilable") {
            return Self::Nilable(Part::of(first));
        }
        Self::Collection(Collection { kind, first: Part::of(first), second: Part::unless_nil(second), helper })
    }

    /// Spares a look-up of `nil?`.
    #[inline(always)]
    pub fn knows_is_not_nil(&self, value: Value) -> bool {
        matches!(self, Self::WriteEnum(values, _) if values.is_stock(value))
    }

    #[inline(always)]
    pub fn apply(&self, value: Value, strict: Value) -> Value {
        match self {
            Self::Float if value.has_layout(RUBY_T_FLOAT) => value,
            Self::Float => value.call(id!("to_f"), &[]),
            Self::Dup => dup(value),
            Self::WriteStruct(class) => write_nested(*class, value, strict),
            Self::ReadStruct(class) => read_nested(*class, value),
            Self::Send(receiver, name) => receiver.call(*name, &[value]),
            Self::WriteCustom(custom_type) => custom_type.serialize(value, || None),
            Self::WriteEnum(values, custom_type) => custom_type.serialize(value, || values.serialize(value)),
            Self::ReadEnum(values) => values.deserialize(value),
            Self::Nilable(_) if says_it_is_nil(value) => Value::NIL,
            Self::Nilable(inner) => inner.apply_within(value, strict),
            Self::Collection(collection) => collection.apply(value, strict),
        }
    }

    /// Keeps recursion out of [`Self::apply`], which can then be inlined.
    #[inline(never)]
    fn apply_within(&self, value: Value, strict: Value) -> Value {
        self.apply(value, strict)
    }
}

impl Collection {
    #[inline(never)]
    fn apply(&self, value: Value, strict: Value) -> Value {
        let first = |member| self.first.apply_within(member, strict);
        let converted = match (Array::plain(value), Hash::plain(value), &self.second) {
            (Some(array), ..) if self.kind == id!("array") => Some(array.map(first).value()),
            (_, Some(hash), Some(second)) => Some(map_pairs(hash, first, |value| second.apply_within(value, strict))),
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
    let is_plain = peek::is_plain_string(value) || Array::plain(value).is_some() || Hash::plain(value).is_some();
    !is_plain && !Link::first_for(value).finds_builtin(id!("nil?")) && value.call(id!("nil?"), &[]).is_truthy()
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

/// `T::Props::CustomType`.
pub struct CustomType {
    module: Value,
    shortcut: Part<Shortcut>,
}

impl CustomType {
    /// What `checked_serialize` does. `known` may give the result of the class's `serialize`.
    #[inline(always)]
    fn serialize(&self, value: Value, known: impl FnOnce() -> Option<Value>) -> Value {
        let ask = || Some(value.class()).filter(|class| class.is_kind_of(self.module));
        let serialize = || known().or_else(|| ask().map(|class| class.call(id!("serialize"), &[value])));
        match self.shortcut.is_open().then(serialize).flatten() {
            Some(scalar) if scalar.is_special() || scalar.has_layout(RUBY_T_STRING) => scalar,
            Some(other) => self.module.call(id!("check_serialization"), &[value, other]),
            None => self.module.call(id!("checked_serialize"), &[value]),
        }
    }

    fn mark(&self) {
        self.module.mark();
        self.shortcut.mark();
    }
}

impl Data for Conversion {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Conversion> = DataType::new(c"Granita props conversion");
        &TYPE
    }

    fn mark(&self) {
        match self {
            Self::Float | Self::Dup => {}
            Self::WriteStruct(object) | Self::ReadStruct(object) | Self::Send(object, _) => object.mark(),
            Self::WriteCustom(custom_type) => custom_type.mark(),
            Self::WriteEnum(values, custom_type) => {
                values.mark();
                custom_type.mark();
            }
            Self::ReadEnum(values) => values.mark(),
            Self::Nilable(inner) => inner.mark(),
            Self::Collection(Collection { first, second, helper, .. }) => {
                second.iter().chain([first]).for_each(Part::mark);
                helper.mark();
            }
        }
    }
}
