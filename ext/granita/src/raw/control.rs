//! The running method, its stack and its exceptions.

use std::hint::black_box;

use rb_sys::VALUE;

use super::{Id, Value, guard};

/// Runs `body` with `object` on the stack, where the collector finds and pins it.
#[inline(always)]
pub fn holding<T>(object: Value, body: impl FnOnce() -> T) -> T {
    black_box(&object);
    let result = body();
    black_box(&object);
    result
}

/// Runs `body`, and gives a `StandardError` that it raises to `handler`. Other exits pass through.
#[inline]
pub fn rescue<B: FnMut() -> Value, H: FnMut(Value) -> Value>(mut body: B, mut handler: H) -> Value {
    unsafe extern "C" fn run<B: FnMut() -> Value>(body: VALUE) -> VALUE {
        // SAFETY: this is the closure below, which outlives the call.
        guard(unsafe { &mut *(body as *mut B) }).0
    }
    unsafe extern "C" fn handle<H: FnMut(Value) -> Value>(handler: VALUE, error: VALUE) -> VALUE {
        // SAFETY: this is the closure below, which outlives the call.
        let handler = unsafe { &mut *(handler as *mut H) };
        guard(|| handler(Value(error))).0
    }
    let (body, handler) = (&raw mut body as VALUE, &raw mut handler as VALUE);
    // SAFETY: each function is made for its closure.
    Value(unsafe { rb_sys::rb_rescue(Some(run::<B>), body, Some(handle::<H>), handler) })
}

/// Raises `SystemStackError` while there is still room to do so. Every recursion over a program's data calls this.
#[inline]
pub fn check_stack() {
    // SAFETY: the class is set once, at boot, and the format has no directive.
    unsafe {
        if rb_sys::ruby_stack_check() != 0 {
            rb_sys::rb_raise(rb_sys::rb_eSysStackError, c"stack level too deep".as_ptr());
        }
    }
}

/// Raises Ruby's usual `ArgumentError`.
#[cold]
pub fn wrong_arity(arguments: &[Value], least: u8, most: u8) -> ! {
    // SAFETY: it takes any numbers.
    unsafe { rb_sys::rb_error_arity(arguments.len() as _, least.into(), most.into()) }
}

/// The module that defines the native method that is running, and the name that it was first defined under.
#[inline]
pub fn running_method() -> (Value, Id) {
    let (mut name, mut owner) = (0, 0);
    // SAFETY: Ruby writes to the two pointers.
    let found = unsafe { rb_sys::rb_frame_method_id_and_class(&mut name, &mut owner) };
    assert!(found != 0);
    (Value(owner), Id(name))
}

/// Calls a method of any visibility with one positional argument and one keyword. May raise.
#[inline]
pub fn call_with_keyword(receiver: Value, name: Id, argument: Value, keyword: (Id, Value)) -> Value {
    let keywords = super::Hash::new();
    keywords.insert(keyword.0.to_symbol(), keyword.1);
    let arguments = [argument.0, keywords.value().0];
    // SAFETY: the array outlives the call, and its last element is a hash.
    Value(unsafe { rb_sys::rb_funcallv_kw(receiver.0, name.0, 2, arguments.as_ptr(), rb_sys::RB_PASS_KEYWORDS as _) })
}
