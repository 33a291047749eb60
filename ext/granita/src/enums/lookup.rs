//! The class methods of `T::Enum` that convert between values and serialized values.
//!
//! `deserialize` calls `from_serialized`, which calls `try_deserialize`, and a program may override any of them.
//! While it provably has not, the first step does the work of all three.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::index::Index;
use crate::raw::dispatch::Link;
use crate::raw::{Id, Value, define_method, id};

/// `T::Enum`, as it was when these methods were defined.
struct Base {
    class: Value,
    singleton: Link,
    after_singleton: Option<Link>,
    /// `T::Private::EnumValues`, which raises the errors.
    helpers: Value,
}

static BASE: OnceLock<Base> = OnceLock::new();
static BASE_IS_PATCHED: AtomicBool = AtomicBool::new(false);

pub fn define(class: Value, helpers: Value) {
    let singleton = Link::first_for(class).keep_forever();
    let after_singleton = singleton.next().map(Link::keep_forever);
    let base = Base { class: class.keep_forever(), singleton, after_singleton, helpers: helpers.keep_forever() };
    BASE.get_or_init(|| base);

    let methods = class.dispatch_class();
    define_method!(methods, id!("deserialize"), |class, key| deserialize(class, key));
    define_method!(methods, id!("from_serialized"), |class, key| from_serialized(class, key));
    define_method!(methods, id!("try_deserialize"), |class, key| find(class, key));
    define_method!(methods, id!("has_serialized?"), |class, key| Value::from_bool(!find(class, key).is_nil()));
    define_method!(methods, id!("serialize"), |class, value| serialize(class, value));
}

/// Records that `class`, an enum or `T::Enum`, has defined or undefined the class method `name`.
pub fn note_method(class: Value, name: Value) {
    // A hook of the program's own may keep later definitions from us.
    let watched = [id!("from_serialized"), id!("try_deserialize"), id!("singleton_method_added")];
    if !watched.iter().any(|step| step.to_symbol() == name) {
        return;
    }
    if class == base().class {
        BASE_IS_PATCHED.store(true, Relaxed);
    } else if let Some(index) = Index::of(class) {
        index.note_override();
    }
}

#[inline]
pub fn deserialize(class: Value, key: Value) -> Value {
    match direct_index(class) {
        Some(index) => found_or_raise(index.find(key), class, key),
        None if class == base().class => call_helper(id!("called_on_base"), &[id!("deserialize").to_symbol()]),
        None => class.call(id!("from_serialized"), &[key]),
    }
}

#[inline]
fn from_serialized(class: Value, key: Value) -> Value {
    let value = match direct_index(class) {
        Some(index) => index.find(key),
        None => class.call(id!("try_deserialize"), &[key]),
    };
    found_or_raise(value, class, key)
}

#[inline]
fn find(class: Value, key: Value) -> Value {
    match Index::of(class) {
        Some(index) => index.find(key),
        None => call_helper(id!("unindexed"), &[class]),
    }
}

#[inline]
fn serialize(class: Value, value: Value) -> Value {
    if value.is_nil() {
        value
    } else if value.dispatch_class() == class && class != base().class {
        value.call(id!("serialize"), &[])
    } else {
        call_helper(id!("serialize_stand_in"), &[class, value])
    }
}

/// The index of `class`, if no step can have been overridden: by a method, or by a module mixed in on the way.
#[inline(always)]
fn direct_index<'a>(class: Value) -> Option<&'a Index> {
    let base = base();
    let unmixed =
        Link::first_for(class).next() == Some(base.singleton) && base.singleton.next() == base.after_singleton;
    Index::of(class).filter(|index| unmixed && !index.is_overridden() && !BASE_IS_PATCHED.load(Relaxed))
}

#[inline]
fn found_or_raise(value: Value, class: Value, key: Value) -> Value {
    if value.is_nil() { call_helper(id!("unknown"), &[class, key]) } else { value }
}

#[cold]
fn call_helper(name: Id, arguments: &[Value]) -> Value {
    base().helpers.call(name, arguments)
}

#[inline]
fn base() -> &'static Base {
    BASE.get().expect("T::Enum is loaded")
}
