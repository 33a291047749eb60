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
    match (Array::plain(value), Hash::plain(value)) {
        (Some(array), _) => array.map(|element| deep_clone(utils, element)).value(),
        (_, Some(hash)) => map_pairs(hash, |key| key, |value| deep_clone(utils, value)),
        _ if peek::is_plain_string(value) => value.call(id!("clone"), &[]),
        _ => utils.call(id!("deep_clone_other"), &[value]),
    }
}

/// `instance` is a `T::Props::Serializable`, whose `recursive_stringify_keys` this is.
pub fn stringify_keys(instance: Value, value: Value) -> Value {
    if value.is_special() || peek::is_plain_string(value) {
        return value;
    }
    check_stack();
    let recurse = |member| instance.call(id!("recursive_stringify_keys"), &[member]);
    match (Array::plain(value), Hash::plain(value)) {
        (Some(array), _) => array.map(recurse).value(),
        (_, Some(hash)) => map_pairs(hash, |key| key.call(id!("to_s"), &[]), recurse),
        _ => instance.call(id!("stringify_keys_of_other"), &[value]),
    }
}
