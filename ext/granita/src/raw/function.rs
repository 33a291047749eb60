//! Rust functions as Ruby methods.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::{Id, Value};

/// A C function pointer with the arity that Ruby must call it with.
pub struct Function {
    address: *const (),
    arity: i32,
}

impl Function {
    /// # Safety
    /// `address` is an `extern "C"` function of the receiver and `arity` values, or, when `arity` is -1,
    /// of a count, a pointer to that many values, and the receiver.
    pub unsafe fn new(address: *const (), arity: i32) -> Self {
        Self { address, arity }
    }

    /// Makes this a public instance method of `module`, which may be a singleton class.
    pub fn define(self, module: Value, name: Id) {
        assert!(module.has_layout(rb_sys::RUBY_T_CLASS) || module.has_layout(rb_sys::RUBY_T_MODULE));
        // SAFETY: `new` ties the address to its arity, and `module` was just checked.
        unsafe {
            let function = std::mem::transmute::<*const (), unsafe extern "C" fn() -> rb_sys::VALUE>(self.address);
            rb_sys::rb_define_method_id(module.0, name.0, Some(function), self.arity);
        }
    }
}

/// Runs `body`, raising a `RuntimeError` if it panics. It costs nothing when it does not.
#[inline(always)]
pub fn guard<T>(body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|panic| {
        drop(panic);
        // SAFETY: nothing with a destructor is left in this frame, and the format has no directive.
        unsafe { rb_sys::rb_raise(rb_sys::rb_eRuntimeError, c"internal error in Granita's extension".as_ptr()) }
    })
}

/// Defines a public instance method of a module, with no argument conversion.
///
/// - `define_method!(module, id, |receiver, a, b| body)` has a fixed arity, of at most 15.
/// - `define_method!(module, id, |receiver, *arguments| body)` takes any number, as a slice.
///
/// The body gives a [`Value`], and captures nothing.
macro_rules! define_method {
    ($module:expr, $name:expr, |$receiver:ident, *$arguments:ident| $body:expr) => {{
        use $crate::raw::Value;
        extern "C" fn entry(count: std::ffi::c_int, first: *const Value, $receiver: Value) -> Value {
            let $arguments: &[Value] = match count {
                0 => &[],
                // SAFETY: Ruby passes `count` values, which stay on its stack during the call.
                _ => unsafe { std::slice::from_raw_parts(first, count as usize) },
            };
            $crate::raw::guard(|| $body)
        }
        // SAFETY: `entry` has the signature of arity -1.
        let function = unsafe { $crate::raw::Function::new(entry as *const (), -1) };
        function.define($module, $name)
    }};
    ($module:expr, $name:expr, |$receiver:ident $(, $argument:ident)*| $body:expr) => {{
        use $crate::raw::Value;
        extern "C" fn entry($receiver: Value $(, $argument: Value)*) -> Value {
            $crate::raw::guard(|| $body)
        }
        let arity = <[&str]>::len(&[$(stringify!($argument)),*]) as i32;
        // SAFETY: `entry` takes the receiver and `arity` values.
        let function = unsafe { $crate::raw::Function::new(entry as *const (), arity) };
        function.define($module, $name)
    }};
}
pub(crate) use define_method;
