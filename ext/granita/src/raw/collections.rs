//! Builds and reads arrays and hashes. Anything here may allocate, call Ruby and raise.

use std::ffi::c_int;

use rb_sys::{RUBY_T_ARRAY, RUBY_T_HASH, VALUE};

use super::{Value, guard};

/// An object that is known to be an `Array`.
#[derive(Clone, Copy)]
pub struct Array(Value);

impl Array {
    #[inline]
    pub fn with_capacity(capacity: usize) -> Self {
        // SAFETY: Ruby checks the capacity.
        Self(Value(unsafe { rb_sys::rb_ary_new_capa(capacity as _) }))
    }

    /// `None` for a subclass, or an array with singleton methods.
    #[inline]
    pub fn plain(value: Value) -> Option<Self> {
        // SAFETY: `rb_cArray` is set once, at boot.
        (value.has_layout(RUBY_T_ARRAY) && value.dispatch_class().0 == unsafe { rb_sys::rb_cArray })
            .then_some(Self(value))
    }

    #[inline]
    pub fn value(self) -> Value {
        self.0
    }

    #[inline]
    pub fn push(self, element: Value) {
        // SAFETY: this is an array.
        unsafe { rb_sys::rb_ary_push(self.0.0, element.0) };
    }

    #[inline]
    pub fn copy(self) -> Self {
        // SAFETY: this is an array.
        Self(Value(unsafe { rb_sys::rb_ary_dup(self.0.0) }))
    }

    /// As with `Array#map`, `convert` may change the array.
    #[inline]
    pub fn map(self, mut convert: impl FnMut(Value) -> Value) -> Self {
        // SAFETY: this is an array.
        let length = || unsafe { rb_sys::RARRAY_LEN(self.0.0) } as usize;
        let mapped = Self::with_capacity(length());
        let mut index = 0;
        while index < length() {
            // SAFETY: both are arrays, and the index was just compared with the present length.
            unsafe {
                let element = Value(*rb_sys::RARRAY_CONST_PTR(self.0.0).add(index));
                rb_sys::rb_ary_push(mapped.0.0, convert(element).0);
            }
            index += 1;
        }
        mapped
    }
}

/// An object that is known to be a `Hash`.
#[derive(Clone, Copy)]
pub struct Hash(Value);

impl Hash {
    #[inline]
    pub fn new() -> Self {
        // SAFETY: it takes nothing.
        Self(Value(unsafe { rb_sys::rb_hash_new() }))
    }

    /// `None` for what is not a hash.
    #[inline]
    pub fn any(value: Value) -> Option<Self> {
        value.has_layout(RUBY_T_HASH).then_some(Self(value))
    }

    /// `None` for a subclass, or a hash with singleton methods.
    #[inline]
    pub fn plain(value: Value) -> Option<Self> {
        // SAFETY: `rb_cHash` is set once, at boot.
        (value.has_layout(RUBY_T_HASH) && value.dispatch_class().0 == unsafe { rb_sys::rb_cHash })
            .then_some(Self(value))
    }

    #[inline]
    pub fn value(self) -> Value {
        self.0
    }

    #[inline]
    pub fn size(self) -> usize {
        // SAFETY: this is a hash.
        unsafe { rb_sys::rb_hash_size_num(self.0.0) as usize }
    }

    #[inline]
    pub fn copy(self) -> Self {
        // SAFETY: this is a hash.
        Self(Value(unsafe { rb_sys::rb_hash_dup(self.0.0) }))
    }

    /// The value of `key`, or else the hash's default.
    #[inline]
    pub fn get_or_default(self, key: Value) -> Value {
        // SAFETY: this is a hash.
        Value(unsafe { rb_sys::rb_hash_aref(self.0.0, key.0) })
    }

    #[inline]
    pub fn get(self, key: Value) -> Option<Value> {
        let missing = rb_sys::ruby_special_consts::RUBY_Qundef as VALUE;
        // SAFETY: this is a hash, and `missing` is never given out.
        let found = unsafe { rb_sys::rb_hash_lookup2(self.0.0, key.0, missing) };
        (found != missing).then_some(Value(found))
    }

    #[inline]
    pub fn insert(self, key: Value, value: Value) {
        // SAFETY: this is a hash.
        unsafe { rb_sys::rb_hash_aset(self.0.0, key.0, value.0) };
    }

    /// Inserts each key with its value, more quickly than one by one. A string key must be frozen.
    #[inline]
    pub fn insert_all(self, pairs: &[[Value; 2]]) {
        // SAFETY: this is a hash, and the slice is that many values in a row.
        unsafe { rb_sys::rb_hash_bulk_insert((pairs.len() * 2) as _, pairs.as_ptr().cast(), self.0.0) };
    }

    /// As with `Hash#each`, Ruby raises if a key is added meanwhile.
    #[inline]
    pub fn each<F: FnMut(Value, Value)>(self, mut visit: F) {
        unsafe extern "C" fn entry<F: FnMut(Value, Value)>(key: VALUE, value: VALUE, visit: VALUE) -> c_int {
            // SAFETY: `visit` is the closure below, which outlives the iteration.
            let visit = unsafe { &mut *(visit as *mut F) };
            guard(|| visit(Value(key), Value(value)));
            rb_sys::st_retval::ST_CONTINUE as c_int
        }
        // SAFETY: this is a hash, and `entry` is made for this closure.
        unsafe { rb_sys::rb_hash_foreach(self.0.0, Some(entry::<F>), &raw mut visit as VALUE) };
    }
}
