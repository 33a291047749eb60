//! Looks inside modules and collections. Nothing here calls Ruby, raises or allocates an object.

use std::ffi::c_int;

use rb_sys::{RUBY_T_ARRAY, RUBY_T_CLASS, RUBY_T_HASH, RUBY_T_MODULE, VALUE, ruby_special_consts as special};

use super::Value;

/// What decides a value's class.
pub enum Origin {
    /// A special constant. The bit, one of the lowest six, is the same for all those of one class.
    Tag(u32),
    /// A heap object, with the address of its dispatch class.
    Class(usize),
}

#[inline(always)]
pub fn origin(value: Value) -> Origin {
    if !value.is_special() {
        return Origin::Class(address(value.dispatch_class()));
    }
    Origin::Tag(match value {
        _ if value.0 & special::RUBY_FIXNUM_FLAG as VALUE != 0 => 1,
        Value::NIL => 2,
        Value::TRUE => 4,
        Value::FALSE => 8,
        _ if value.0 & special::RUBY_FLONUM_MASK as VALUE == special::RUBY_FLONUM_FLAG as VALUE => 16,
        _ => 32,
    })
}

/// Identifies an object until it moves or dies.
#[inline(always)]
pub fn address(value: Value) -> usize {
    value.0 as usize
}

#[inline]
pub fn is_module(value: Value) -> bool {
    value.has_layout(RUBY_T_CLASS) || value.has_layout(RUBY_T_MODULE)
}

pub fn is_frozen(value: Value) -> bool {
    // SAFETY: it takes any object.
    Value(unsafe { rb_sys::rb_obj_frozen_p(value.0) }).is_truthy()
}

/// Whether both are modules, and `ancestor` is among the ancestors of `module`.
pub fn derives_from(module: Value, ancestor: Value) -> bool {
    // SAFETY: both were just found to be modules.
    is_module(module)
        && is_module(ancestor)
        && unsafe { rb_sys::rb_class_inherited_p(module.0, ancestor.0) } == Value::TRUE.0
}

/// The nearest class that is not a singleton class, starting from `class`.
pub fn real_class(class: Value) -> Option<Value> {
    // SAFETY: it was just found to be a class.
    class.has_layout(RUBY_T_CLASS).then(|| Value(unsafe { rb_sys::rb_class_real(class.0) }))
}

/// Whether the value's class is `class` itself, with no singleton methods.
#[inline]
pub fn is_plain(value: Value, class: Value) -> bool {
    !value.is_special() && value.dispatch_class() == class
}

/// Whether the value is a `String`, of no subclass and with no singleton methods.
#[inline]
pub fn is_plain_string(value: Value) -> bool {
    // SAFETY: `rb_cString` is set once, at boot.
    is_plain(value, Value(unsafe { rb_sys::rb_cString }))
}

/// The elements of an array. Each is read as it is reached, so the array may change meanwhile.
#[inline]
pub fn elements(array: Value) -> Option<impl Iterator<Item = Value>> {
    array.has_layout(RUBY_T_ARRAY).then(|| {
        // SAFETY: it is an array, and the index is compared with its present length.
        (0..).map_while(move |index| unsafe {
            (index < rb_sys::RARRAY_LEN(array.0) as usize).then(|| Value(*rb_sys::RARRAY_CONST_PTR(array.0).add(index)))
        })
    })
}

/// Whether `hash` is a hash whose pairs all pass `test`, which must not call Ruby or panic.
pub fn all_pairs<F: FnMut(Value, Value) -> bool>(hash: Value, test: F) -> bool {
    unsafe extern "C" fn visit<F: FnMut(Value, Value) -> bool>(key: VALUE, value: VALUE, state: VALUE) -> c_int {
        // SAFETY: `state` is the pair below, which outlives the iteration.
        let (test, passed) = unsafe { &mut *(state as *mut (F, bool)) };
        *passed = test(Value(key), Value(value));
        (if *passed { rb_sys::st_retval::ST_CONTINUE } else { rb_sys::st_retval::ST_STOP }) as c_int
    }

    let mut state = (test, hash.has_layout(RUBY_T_HASH));
    if state.1 {
        // SAFETY: it is a hash, and `visit` is made for this state.
        unsafe { rb_sys::rb_hash_foreach(hash.0, Some(visit::<F>), &raw mut state as VALUE) };
    }
    state.1
}
