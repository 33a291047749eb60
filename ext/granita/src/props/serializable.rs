//! The methods of `T::Props::Serializable`.
//!
//! `with` calls `serialize` and `from_hash`, which calls `deserialize`, and a program may override any of them.
//! While it provably has not, they go straight to one another.

use super::copies::stringify_keys;
use super::part::{PART, Part};
use super::plans::{Plans, decorator_of};
use super::row::Row;
use super::shortcut::Shortcut;
use crate::raw::control::{call_with_keyword, wrong_arity};
use crate::raw::dispatch::{Link, allocate};
use crate::raw::{Data, DataType, Hash, Value, define_method, id, peek, reflect};
use crate::settings;

pub fn init(functions: Value) {
    define_method!(functions, id!("shortcuts"), |_native, instances, class_methods, decorator| {
        let [instances, class_methods, decorator] = [instances, class_methods, decorator].map(Part::of);
        Shortcuts { instances, class_methods, decorator }.wrap(PART.value())
    });
    define_method!(functions, id!("define_serialization"), |_native, methods, class_methods| {
        define(methods, class_methods);
        Value::NIL
    });
}

/// The ways past one class's overridable methods.
pub struct Shortcuts {
    instances: Part<Shortcut>,
    class_methods: Part<Shortcut>,
    decorator: Part<Shortcut>,
}

impl Shortcuts {
    #[inline(always)]
    fn skip_from_hash(&self, class: Value) -> bool {
        self.class_methods.is_open_for(class) && self.decorator.is_open()
    }
}

fn define(methods: Value, class_methods: Value) {
    define_method!(methods, id!("serialize"), |instance, *arguments| match *arguments {
        [] => Plans::for_call(instance.class(), |plans| serialize(plans, instance, Value::TRUE)),
        [strict] => Plans::for_call(instance.class(), |plans| serialize(plans, instance, strict)),
        _ => wrong_arity(arguments, 0, 1),
    });
    define_method!(methods, id!("deserialize"), |instance, *arguments| {
        let (source, strict) = source_and_strictness(arguments);
        Plans::for_call(instance.class(), |plans| deserialize(plans, instance, source, strict))
    });
    define_method!(class_methods, id!("from_hash"), |class, *arguments| {
        let (source, strict) = source_and_strictness(arguments);
        from_hash(class, source, strict)
    });
    define_method!(methods, id!("with"), |instance, changes| with(instance, changes));
    define_method!(methods, id!("with_existing_hash"), |instance, *arguments| {
        if let [changes, keywords] = *arguments
            && let Some(existing) = reflect::only_keyword(keywords, id!("existing_hash"))
        {
            return with_existing_hash(instance, changes, existing);
        }
        wrong_arity(arguments, 2, 2)
    });
    define_method!(methods, id!("recursive_stringify_keys"), |instance, value| stringify_keys(instance, value, false));
}

#[inline(always)]
fn source_and_strictness(arguments: &[Value]) -> (Value, Value) {
    match *arguments {
        [source] => (source, Value::FALSE),
        [source, strict] => (source, strict),
        _ => wrong_arity(arguments, 1, 2),
    }
}

/// `value.serialize(strict)`, for a prop whose type is `class`.
#[inline(never)]
pub fn write_nested(class: Value, value: Value, strict: Value) -> Value {
    let directly =
        |plans: &Plans| plans.shortcuts().instances.is_open_for(value).then(|| serialize(plans, value, strict));
    let written = if peek::is_plain(value, class) { Plans::with(class, directly) } else { None };
    written.unwrap_or_else(|| value.call(id!("serialize"), &[strict]))
}

/// `class.from_hash(source)`.
#[inline(never)]
pub fn read_nested(class: Value, source: Value) -> Value {
    Plans::with(class, |plans| match Hash::plain(source) {
        Some(_) if plans.shortcuts().skip_from_hash(class) => instantiate(plans, class, source, Value::FALSE),
        _ => class.call(id!("from_hash"), &[source]),
    })
}

fn serialize(plans: &Plans, instance: Value, strict: Value) -> Value {
    let hash = plans.serializer().write(instance, strict).value();
    let extra = extra_props(instance);
    if extra.is_truthy() {
        hash.call(id!("merge!"), &[extra]);
    }
    hash
}

fn deserialize(plans: &Plans, instance: Value, source: Value, strict: Value) -> Value {
    let used = plans.deserializer().read(instance, source);
    check_if_strict(instance);
    let size = Hash::plain(source).map_or_else(|| source.call(id!("size"), &[]).to_index(), |hash| Some(hash.size()));
    if size.is_some_and(|size| size <= used) {
        return Value::NIL;
    }
    decorator_of(instance.class()).call(id!("keep_extra_props"), &[instance, source, strict])
}

#[inline(always)]
fn check_if_strict(instance: Value) {
    if settings::strict() {
        decorator_of(instance.class()).call(id!("check_deserialized_props"), &[instance]);
    }
}

fn from_hash(class: Value, source: Value, strict: Value) -> Value {
    let directly =
        |plans: &Plans| plans.shortcuts().decorator.is_open().then(|| instantiate(plans, class, source, strict));
    let is_usual = Hash::plain(source).is_some() && Link::first_for(class).finds_builtin(id!("allocate"));
    let instance = if is_usual { Plans::for_call(class, directly) } else { None };
    instance.unwrap_or_else(|| decorator_of(class).call(id!("from_hash"), &[source, strict]))
}

#[inline(always)]
fn instantiate(plans: &Plans, class: Value, source: Value, strict: Value) -> Value {
    let instance = allocate(class);
    if plans.shortcuts().instances.is_open_for(instance) {
        deserialize(plans, instance, source, strict);
    } else {
        instance.call(id!("deserialize"), &[source, strict]);
    }
    instance
}

fn with(instance: Value, changes: Value) -> Value {
    let class = instance.class();
    Plans::for_call(class, |plans| copy_directly(plans, class, instance, changes)).unwrap_or_else(|| {
        let existing = instance.call(id!("serialize"), &[]);
        call_with_keyword(instance, id!("with_existing_hash"), changes, (id!("existing_hash"), existing))
    })
}

/// The same round trip with no hash in the middle, if nothing could tell.
#[inline(always)]
fn copy_directly(plans: &Plans, class: Value, instance: Value, changes: Value) -> Option<Value> {
    let (changes, shortcuts) = (Hash::plain(changes)?, plans.shortcuts());
    let is_stock = shortcuts.instances.is_open_for(instance) && shortcuts.skip_from_hash(class);
    if !is_stock || extra_props(instance).is_truthy() {
        return None;
    }
    let (serializer, deserializer, mut changed) = (plans.serializer(), plans.deserializer(), Row::new());
    serializer.gather_changes(changes, &mut changed).then(|| {
        let mut row = Row::new();
        serializer.write_row(instance, &mut row);
        row.merge(&changed, |change| stringify_keys(instance, change, true));
        let copy = allocate(class);
        deserializer.read_row(copy, &row);
        check_if_strict(copy);
        copy
    })
}

fn with_existing_hash(instance: Value, changes: Value, existing: Value) -> Value {
    let stringified = instance.call(id!("recursive_stringify_keys"), &[changes]);
    let copy = instance.class().call(id!("from_hash"), &[existing.call(id!("merge"), &[stringified])]);
    if extra_props(copy) != extra_props(instance) {
        decorator_of(instance.class()).call(id!("reject_unknown_changes"), &[instance, copy, changes]);
    }
    copy
}

/// What `deserialize` found under keys that belong to no prop, or `nil`.
#[inline(always)]
fn extra_props(instance: Value) -> Value {
    instance.ivar(id!("@_extra_props"))
}

impl Data for Shortcuts {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Shortcuts> = DataType::new(c"Granita props shortcuts");
        &TYPE
    }

    fn mark(&self) {
        [&self.instances, &self.class_methods, &self.decorator].into_iter().for_each(Part::mark);
    }
}
