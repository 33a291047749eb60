//! The methods of `T::Props::Serializable`. Each calls the next through Ruby, so a program may override any.

use super::copies::stringify_keys;
use super::plans::{Plans, decorator_of};
use crate::raw::control::{call_with_keyword, wrong_arity};
use crate::raw::dispatch::{Link, allocate};
use crate::raw::{Hash, Value, define_method, id, reflect};

pub fn init(functions: Value) {
    define_method!(functions, id!("define_serialization"), |_native, methods, class_methods| {
        define(methods, class_methods);
        Value::NIL
    });
}

fn define(methods: Value, class_methods: Value) {
    define_method!(methods, id!("serialize"), |instance, *arguments| match *arguments {
        [] => serialize(instance, Value::TRUE),
        [strict] => serialize(instance, strict),
        _ => wrong_arity(arguments, 0, 1),
    });
    define_method!(methods, id!("deserialize"), |instance, *arguments| {
        let (source, strict) = source_and_strictness(arguments);
        deserialize(instance, source, strict)
    });
    define_method!(class_methods, id!("from_hash"), |class, *arguments| {
        let (source, strict) = source_and_strictness(arguments);
        from_hash(class, source, strict)
    });
    define_method!(methods, id!("with"), |instance, changes| {
        let existing = instance.call(id!("serialize"), &[]);
        call_with_keyword(instance, id!("with_existing_hash"), changes, (id!("existing_hash"), existing))
    });
    define_method!(methods, id!("with_existing_hash"), |instance, *arguments| {
        if let [changes, keywords] = *arguments
            && let Some(existing) = reflect::only_keyword(keywords, id!("existing_hash"))
        {
            return with_existing_hash(instance, changes, existing);
        }
        wrong_arity(arguments, 1, 1)
    });
    define_method!(methods, id!("recursive_stringify_keys"), |instance, value| stringify_keys(instance, value));
}

#[inline(always)]
fn source_and_strictness(arguments: &[Value]) -> (Value, Value) {
    match *arguments {
        [source] => (source, Value::FALSE),
        [source, strict] => (source, strict),
        _ => wrong_arity(arguments, 1, 2),
    }
}

/// An object that was extended with a module of props has those props in its singleton class.
#[inline(always)]
fn class_with_props(instance: Value) -> Value {
    let (nearest, class) = (instance.dispatch_class(), instance.class());
    if nearest != class && nearest.ivar(id!("@decorator")).is_truthy() { nearest } else { class }
}

fn serialize(instance: Value, strict: Value) -> Value {
    let hash = Plans::with(class_with_props(instance), |plans| plans.serializer().write(instance, strict)).value();
    let extra = instance.ivar(id!("@_extra_props"));
    if extra.is_truthy() {
        hash.call(id!("merge!"), &[extra]);
    }
    hash
}

fn deserialize(instance: Value, source: Value, strict: Value) -> Value {
    let used = Plans::with(class_with_props(instance), |plans| plans.deserializer().read(instance, source));
    let size = Hash::plain(source).map_or_else(|| source.call(id!("size"), &[]).to_index(), |hash| Some(hash.size()));
    if size.is_some_and(|size| size <= used) {
        return Value::NIL;
    }
    decorator_of(instance.class()).call(id!("keep_extra_props"), &[instance, source, strict])
}

fn from_hash(class: Value, source: Value, strict: Value) -> Value {
    let is_direct = Hash::plain(source).is_some()
        && Plans::with(class, Plans::has_stock_from_hash)
        && Link::first_for(class).finds_builtin(id!("allocate"));
    if !is_direct {
        return decorator_of(class).call(id!("from_hash"), &[source, strict]);
    }
    let instance = allocate(class);
    instance.call(id!("deserialize"), &[source, strict]);
    instance
}

fn with_existing_hash(instance: Value, changes: Value, existing: Value) -> Value {
    let stringified = instance.call(id!("recursive_stringify_keys"), &[changes]);
    let copy = instance.class().call(id!("from_hash"), &[existing.call(id!("merge"), &[stringified])]);
    if copy.ivar(id!("@_extra_props")) != instance.ivar(id!("@_extra_props")) {
        decorator_of(instance.class()).call(id!("reject_unknown_changes"), &[instance, copy, changes]);
    }
    copy
}
