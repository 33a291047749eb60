//! Places that keep objects for the process or for one Ractor, and the state of the collector.

use std::sync::atomic::{AtomicPtr, AtomicUsize, Ordering};

use super::{Value, id};

/// An object that every Ractor may read, and that lives as long as the process.
pub struct Global(AtomicUsize);

impl Global {
    pub const fn new() -> Self {
        Self(AtomicUsize::new(0))
    }

    #[inline]
    pub fn get(&self) -> Option<Value> {
        let address = self.0.load(Ordering::Acquire);
        (address != 0).then_some(Value(address as _))
    }

    /// The object, or `nil` until one is set.
    #[inline]
    pub fn value(&self) -> Value {
        self.get().unwrap_or(Value::NIL)
    }

    pub fn set(&self, value: Value) -> Value {
        self.0.store(value.keep_forever().0 as usize, Ordering::Release);
        value
    }
}

/// An object of which each Ractor has its own.
pub struct PerRactor(AtomicPtr<rb_sys::rb_ractor_local_key_struct>);

impl PerRactor {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(std::ptr::null_mut()))
    }

    /// Called once, as the extension loads.
    pub fn init(&self) {
        // SAFETY: it takes nothing.
        self.0.store(unsafe { rb_sys::rb_ractor_local_storage_value_newkey() }, Ordering::Release);
    }

    #[inline]
    pub fn get_or_make(&self, make: impl FnOnce() -> Value) -> Value {
        let key = self.0.load(Ordering::Acquire);
        assert!(!key.is_null());
        // SAFETY: the key is from `init`, and Ruby marks what is stored under it.
        unsafe {
            let mut value = Value(rb_sys::rb_ractor_local_storage_value(key));
            if value.is_nil() {
                value = make();
                rb_sys::rb_ractor_local_storage_value_set(key, value.0);
            }
            value
        }
    }
}

/// Whether the latest collection, which may be under way, is a major one.
///
/// The first call interns symbols, so it must be made outside the collector.
pub fn collection_is_major() -> bool {
    // SAFETY: given a known key, it only decodes a flag.
    Value(unsafe { rb_sys::rb_gc_latest_gc_info(id!("major_by").to_symbol().0) }).is_truthy()
}
