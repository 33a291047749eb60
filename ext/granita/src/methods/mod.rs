//! The native half of `sig`. The Ruby half is `T::Private::Methods::SignedMethod`.

mod call;
mod calls;
mod guard;
mod hidden_names;
mod plan;
mod usage;

use magnus::{Error, RModule, Ruby};

use crate::raw::control::check_stack;
use crate::raw::{Value, define_method, id, peek};

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    guard::init(ruby, native)?;
    calls::init(native)?;
    hidden_names::init(ruby, native)?;

    let functions = Value::from_magnus(native).dispatch_class();
    // The variable has no `@`, so the program never sees it.
    define_method!(functions, id!("signed_methods"), |_native, module| module.ivar(id!("granita_signed_methods")));
    define_method!(functions, id!("set_signed_methods"), |_native, module, table| {
        module.set_ivar(id!("granita_signed_methods"), table);
        table
    });
    define_method!(functions, id!("mentions?"), |_native, tree, leaves| Value::from_bool(mentions(tree, leaves)));
    Ok(())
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
