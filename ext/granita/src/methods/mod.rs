//! The native half of `sig`. The Ruby half is `T::Private::Methods::SignedMethod`.

mod call;
mod calls;
mod core_methods;
mod guard;
mod hidden_names;
mod parameters;
mod plan;
mod usage;

use magnus::{Error, RModule, Ruby};

use crate::raw::control::check_stack;
use crate::raw::{Value, define_method, id, peek, reflect};

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    guard::init(ruby, native)?;
    calls::init(native)?;
    core_methods::init(ruby, native)?;
    hidden_names::init(ruby, native)?;

    let functions = Value::from_magnus(native).dispatch_class();
    // The variable has no `@`, so the program never sees it.
    define_method!(functions, id!("signed_methods"), |_native, module| module.ivar(id!("granita_signed_methods")));
    define_method!(functions, id!("set_signed_methods"), |_native, module, table| {
        module.set_ivar(id!("granita_signed_methods"), table);
        table
    });
    define_method!(functions, id!("mentions?"), |_native, tree, leaves| Value::from_bool(mentions(tree, leaves)));
    define_method!(functions, id!("plain_name?"), |_native, name| Value::from_bool(is_plain_name(name)));
    define_method!(functions, id!("same_tree?"), |_native, left, right| Value::from_bool(same_tree(left, right)));
    define_method!(functions, id!("typed_parameters"), |_native, parameters, raw_types, utils| {
        parameters::typed(parameters, raw_types, utils).unwrap_or(Value::NIL)
    });
    Ok(())
}

/// Whether this is a symbol of ASCII letters, digits and underscores that starts with a letter. Most names are,
/// and this spares them a regular expression.
fn is_plain_name(name: Value) -> bool {
    let is_plain = |bytes: &[u8]| {
        Some(bytes.first()?.is_ascii_alphabetic() && bytes.iter().all(|&b| b.is_ascii_alphanumeric() || b == b'_'))
    };
    reflect::symbol_name(name).with_key_bytes(is_plain).unwrap_or(false)
}

/// Compares nested arrays, and their leaves by identity. `Array#==` spends most of its time guarding against cycles.
fn same_tree(left: Value, right: Value) -> bool {
    let (Some(mut lefts), Some(mut rights)) = (peek::elements(left), peek::elements(right)) else {
        return left == right;
    };
    check_stack();
    lefts.all(|left| rights.next().is_some_and(|right| same_tree(left, right))) && rights.next().is_none()
}

/// Whether nested arrays, or the hashes in them, hold one of `leaves`. For the tree that `InstructionSequence#to_a` gives.
fn mentions(tree: Value, leaves: Value) -> bool {
    let is_sought = |value| peek::elements(leaves).is_some_and(|mut leaves| leaves.any(|leaf| leaf == value));
    if let Some(mut branches) = peek::elements(tree) {
        check_stack();
        branches.any(|branch| mentions(branch, leaves))
    } else if tree.has_layout(rb_sys::RUBY_T_HASH) {
        !peek::all_pairs(tree, |_, value| !is_sought(value))
    } else {
        is_sought(tree)
    }
}
