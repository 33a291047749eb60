//! What a native method can learn of its call, and of a module.

use super::{Id, Value, peek};

/// Whether the running method's last argument was passed as keywords.
pub fn keywords_given() -> bool {
    // SAFETY: it only reads the current frame.
    unsafe { rb_sys::rb_keyword_given_p() != 0 }
}

/// The value of `name`, if the running method was given that keyword alone. `last` is its last argument.
pub fn only_keyword(last: Value, name: Id) -> Option<Value> {
    let missing = rb_sys::ruby_special_consts::RUBY_Qundef as rb_sys::VALUE;
    // SAFETY: it was just found to be a hash, and `missing` is never given out.
    unsafe {
        let is_single =
            keywords_given() && last.has_layout(rb_sys::RUBY_T_HASH) && rb_sys::rb_hash_size_num(last.0) == 1;
        is_single
            .then(|| rb_sys::rb_hash_lookup2(last.0, name.to_symbol().0, missing))
            .filter(|&found| found != missing)
            .map(Value)
    }
}

/// Calls a method with the running method's own arguments, keywords staying keywords. May raise.
pub fn forward(receiver: Value, name: Id, arguments: &[Value]) -> Value {
    let (count, first) = (arguments.len() as _, arguments.as_ptr().cast());
    // SAFETY: `Value` has the layout of `VALUE`, and the last argument is a hash when keywords were given.
    Value(unsafe { rb_sys::rb_funcallv_kw(receiver.0, name.0, count, first, keywords_given().into()) })
}

/// What `Module#name` gives before any override, or `nil` for what is not a module.
pub fn module_name(module: Value) -> Value {
    // SAFETY: it was just found to be a module.
    if peek::is_module(module) { Value(unsafe { rb_sys::rb_mod_name(module.0) }) } else { Value::NIL }
}

/// What `Symbol#name` gives, or `nil` for what is not a symbol.
pub fn symbol_name(symbol: Value) -> Value {
    // SAFETY: `rb_cSymbol` is set once, at boot, and the value is converted only if it is a symbol.
    unsafe { if symbol.class().0 == rb_sys::rb_cSymbol { Value(rb_sys::rb_sym2str(symbol.0)) } else { Value::NIL } }
}

/// Calls a method, and gives back any exception or `throw` instead of unwinding.
pub fn try_call(receiver: Value, name: Id, arguments: &[Value]) -> Result<Value, magnus::Error> {
    magnus::rb_sys::protect(|| receiver.call(name, arguments).0).map(Value)
}
