//! What can be learnt about the Ruby method that called the extension.

use std::ffi::CStr;

use rb_sys::{ID, VALUE};

use super::Value;

/// Defines a read-only global variable whose value is the block of the method that reads it, or `nil`.
///
/// A method that declares no block parameter has no other way to name its block. This works because
/// Ruby runs a variable's getter without pushing a frame.
pub fn define_block_variable(name: &'static CStr) {
    unsafe extern "C" fn block(_name: ID, _data: *mut VALUE) -> VALUE {
        // SAFETY: `rb_block_proc` needs only that there is a block.
        unsafe { if rb_sys::rb_block_given_p() == 0 { Value::NIL.0 } else { rb_sys::rb_block_proc() } }
    }
    // SAFETY: the name is a C string, and the getter reads no data. With no setter, the variable is read-only.
    unsafe { rb_sys::rb_define_virtual_variable(name.as_ptr(), Some(block), None) }
}

/// The `Binding` of the nearest Ruby frame.
pub fn caller_binding() -> Value {
    // SAFETY: the extension is only ever called from Ruby code.
    Value(unsafe { rb_sys::rb_binding_new() })
}
