//! `T.nilable`, `T::Array[]` and the like. Ruby builds each type once, and it is remembered here.

use magnus::{Error, Ruby};

use super::classes::{self, singleton_of, t_module};
use super::registry::BuiltIn;
use super::{interned, patches};
use crate::raw::{Id, Value, define_method, id, peek};

pub fn init(ruby: &Ruby) -> Result<(), Error> {
    let functions_of = |path: &[&str]| t_module(ruby, path).map(singleton_of);

    let t = functions_of(&[])?;
    define_method!(t, id!("nilable"), |_t, ty| construct(id!("nilable"), &[ty]));
    define_method!(t, id!("class_of"), |_t, module| construct(id!("class_of"), &[module]));
    define_method!(t, id!("any"), |_t, *members| construct(id!("any"), members));
    define_method!(t, id!("all"), |_t, *members| construct(id!("all"), members));
    define_method!(functions_of(&["Utils"])?, id!("coerce"), |_utils, ty| coerce(ty));
    define_method!(functions_of(&["Hash"])?, id!("[]"), |_hash, keys, values| construct(
        id!("hash_of"),
        &[keys, values]
    ));

    macro_rules! generics {
        ($($path:expr => $constructor:literal,)*) => {$(
            define_method!(functions_of(&$path)?, id!("[]"), |_generic, ty| construct(id!($constructor), &[ty]));
        )*};
    }
    generics! {
        ["Array"] => "array_of",
        ["Set"] => "set_of",
        ["Range"] => "range_of",
        ["Enumerable"] => "enumerable_of",
        ["Enumerator"] => "enumerator_of",
        ["Enumerator", "Lazy"] => "lazy_of",
        ["Enumerator", "Chain"] => "chain_of",
        ["Class"] => "any_class_of",
        ["Module"] => "any_module_of",
    }
    Ok(())
}

fn coerce(ty: Value) -> Value {
    let is_type = || !peek::is_module(ty) && BuiltIn::of_class(ty.class()).is_some_and(|kind| kind != BuiltIn::Alias);
    if patches::coercion_is_stock() && is_type() { ty } else { construct(id!("coerce"), &[ty]) }
}

/// A patched coercion may answer differently each time, so nothing is remembered once there is one.
#[inline]
fn construct(constructor: Id, arguments: &[Value]) -> Value {
    let known = if patches::coercion_is_stock() { interned::find(constructor, arguments) } else { None };
    known.unwrap_or_else(|| build(constructor, arguments))
}

#[inline(never)]
fn build(constructor: Id, arguments: &[Value]) -> Value {
    let call = |arguments| classes::CONSTRUCTORS.value().call(constructor, arguments);
    if !patches::coercion_is_stock() {
        return call(arguments);
    }
    if arguments.iter().copied().all(is_fixed) {
        let result = call(arguments);
        interned::remember(constructor, arguments, result);
        return result;
    }
    let mut fixed = Parts::default();
    let all_fixed = arguments.iter().all(|&argument| fix(argument).is_some_and(|ty| fixed.push(ty)));
    if all_fixed { construct(constructor, fixed.as_slice()) } else { call(arguments) }
}

/// Whether the object means the same type for as long as it lives, unlike an array or a hash.
fn is_fixed(object: Value) -> bool {
    object.is_special() || peek::is_module(object) || object.is_kind_of(classes::BASE.value())
}

fn fix(object: Value) -> Option<Value> {
    if is_fixed(object) { Some(object) } else { literal_type(object) }
}

/// The type that a small, flat array or hash spells, remembered by its contents.
pub fn literal_type(literal: Value) -> Option<Value> {
    let mut parts = Parts::default();
    let mut add = |part| is_fixed(part) && parts.push(part);
    if peek::is_plain(literal, classes::ARRAY.value()) {
        peek::elements(literal)?.all(add).then(|| construct(id!("tuple_of"), parts.as_slice()))
    } else if peek::is_plain(literal, classes::HASH.value()) {
        let is_flat = peek::all_pairs(literal, |key, ty| add(key) && add(ty));
        is_flat.then(|| construct(id!("shape_of"), parts.as_slice()))
    } else {
        None
    }
}

const MAX_PARTS: usize = 16;

/// A short list on the stack, where the collector sees it and an exception may unwind it.
struct Parts {
    values: [Value; MAX_PARTS],
    length: usize,
}

impl Parts {
    /// `false` if the list is full.
    fn push(&mut self, value: Value) -> bool {
        let Some(slot) = self.values.get_mut(self.length) else { return false };
        *slot = value;
        self.length += 1;
        true
    }

    fn as_slice(&self) -> &[Value] {
        &self.values[..self.length]
    }
}

impl Default for Parts {
    fn default() -> Self {
        Self { values: [Value::NIL; MAX_PARTS], length: 0 }
    }
}
