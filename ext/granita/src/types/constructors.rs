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

#[cold]
fn build(constructor: Id, arguments: &[Value]) -> Value {
    let result = classes::CONSTRUCTORS.value().call(constructor, arguments);
    // The arrays and hashes that spell tuples and shapes can change, so their identity says nothing.
    let is_fixed = |&argument: &Value| peek::is_module(argument) || argument.is_kind_of(classes::BASE.value());
    if patches::coercion_is_stock() && arguments.iter().all(is_fixed) {
        interned::remember(constructor, arguments, result);
    }
    result
}
