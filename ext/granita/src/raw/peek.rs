//! Looks inside modules and collections. Nothing here calls Ruby, raises or allocates an object.

use std::ffi::c_int;
use std::sync::LazyLock;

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

/// Whether `array` is an array whose elements pass `test`, which must not call Ruby. Of more than `limit`, that many
/// are tested, spread evenly from the first to the last.
#[inline]
pub fn all_spread(array: Value, limit: usize, mut test: impl FnMut(Value) -> bool) -> bool {
    if !array.has_layout(RUBY_T_ARRAY) {
        return false;
    }
    // SAFETY: it is an array, and keeps its length while Ruby is not called.
    let length = unsafe { rb_sys::RARRAY_LEN(array.0) } as usize;
    // SAFETY: each index is below that length, and the buffer is found anew each time.
    let mut passes = |index: usize| test(Value(unsafe { *rb_sys::RARRAY_CONST_PTR(array.0).add(index) }));
    if length <= limit {
        return (0..length).all(passes);
    }
    let (span, gaps) = (length as u128 - 1, limit.saturating_sub(1).max(1) as u128);
    (0..limit as u128).all(|ordinal| passes((ordinal * span / gaps) as usize))
}

/// Like [`all_pairs`], for the first `limit` pairs, which are at least one.
#[inline]
pub fn all_leading_pairs(hash: Value, mut limit: usize, mut test: impl FnMut(Value, Value) -> bool) -> bool {
    let ended = all_pairs(hash, |key, value| {
        let passed = test(key, value);
        limit -= usize::from(passed);
        passed && limit != 0
    });
    ended || limit == 0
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
        let state = &raw mut state as VALUE;
        // SAFETY: it is a hash, and `visit` is made for this state. It neither raises nor changes the hash.
        unsafe {
            match *PLAIN_LOOP {
                Some(each) => _ = each(hash.0, visit::<F>, state),
                None => rb_sys::rb_hash_foreach(hash.0, Some(visit::<F>), state),
            }
        }
    }
    state.1
}

type HashLoop = unsafe extern "C" fn(VALUE, unsafe extern "C" fn(VALUE, VALUE, VALUE) -> c_int, VALUE) -> c_int;

/// `rb_hash_foreach` guards against a visitor that raises or changes the hash, which doubles the cost of a small one.
/// Ruby exports a loop without the guard, but does not promise to, so it is looked up.
static PLAIN_LOOP: LazyLock<Option<HashLoop>> = LazyLock::new(|| {
    // SAFETY: the symbol has had this signature in every Ruby that exports it, and a null pointer is `None`.
    unsafe { std::mem::transmute(libc::dlsym(libc::RTLD_DEFAULT, c"rb_hash_stlike_foreach".as_ptr())) }
});
