//! Deep copies of a program's data.

use super::conversion::map_pairs;
use crate::raw::control::check_stack;
use crate::raw::{Array, Hash, Value, define_method, id, peek};

pub fn init(functions: Value) {
    define_method!(functions, id!("define_deep_clone"), |_native, methods| {
        define_method!(methods, id!("deep_clone"), |utils, value| deep_clone(utils, value));
        Value::NIL
    });
}

/// `utils` is `T::Props::Utils`.
fn deep_clone(utils: Value, value: Value) -> Value {
    if value.is_special() {
        return value;
    }
    check_stack();
    // A program's own `deep_clone` sees every member that could be special to it.
    let recurse = |member: Value| {
        let is_plain = member.is_special() || peek::is_plain_string(member);
        if is_plain { deep_clone(utils, member) } else { utils.call(id!("deep_clone"), &[member]) }
    };
    match (Array::plain(value), Hash::plain(value)) {
        (Some(array), _) => array.map(recurse).value(),
        (_, Some(hash)) => map_pairs(hash, |key| key, recurse),
        _ if peek::is_plain_string(value) => value.call(id!("clone"), &[]),
        _ => utils.call(id!("deep_clone_other"), &[value]),
    }
}

/// `instance` is a `T::Props::Serializable`, whose `recursive_stringify_keys` this is.
/// `is_stock` says that it is not overridden.
pub fn stringify_keys(instance: Value, value: Value, is_stock: bool) -> Value {
    if value.is_special() || peek::is_plain_string(value) {
        return value;
    }
    check_stack();
    let recurse = |member| {
        if is_stock {
            stringify_keys(instance, member, true)
        } else {
            instance.call(id!("recursive_stringify_keys"), &[member])
        }
    };
    match (Array::plain(value), Hash::plain(value)) {
        (Some(array), _) => array.map(recurse).value(),
        (_, Some(hash)) => map_pairs(hash, |key| key.call(id!("to_s"), &[]), recurse),
        _ => instance.call(id!("stringify_keys_of_other"), &[value]),
    }
}
