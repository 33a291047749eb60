//! A cache of wrapped data that keeps nothing alive.

use std::ffi::c_void;
use std::ptr::null_mut;
use std::sync::Once;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{Acquire, Release};

use super::{Data, Value};

const SLOTS: usize = 128;

/// Remembers the data that was last found for a key, until the next collection.
///
/// The collector empties it just before it decides what is dead, so whatever it holds is alive.
/// Keys share slots: the caller checks that the data it gets is the data it wants.
pub struct Recent<T> {
    slots: [AtomicPtr<T>; SLOTS],
    watching: Once,
}

impl<T: Data> Recent<T> {
    pub const fn new() -> Self {
        Self { slots: [const { AtomicPtr::new(null_mut()) }; SLOTS], watching: Once::new() }
    }

    /// Asks the collector to empty the cache. Until this is called, it remembers nothing.
    pub fn watch_collector(&'static self) {
        // SAFETY: null pointers and zero are valid for every field.
        let mut data_type: rb_sys::rb_data_type_t = unsafe { std::mem::zeroed() };
        data_type.wrap_struct_name = c"Granita cache".as_ptr();
        // An object without write barriers is marked in every minor collection, and again as an incremental one ends.
        data_type.function.dmark = Some(Self::empty);
        let data = std::ptr::from_ref(self).cast_mut().cast();
        // SAFETY: the type and the data are never freed, and Ruby code cannot reach an object that has no class.
        Value(unsafe { rb_sys::rb_data_typed_object_wrap(0, data, Box::leak(Box::new(data_type))) }).keep_forever();
        self.watching.call_once(|| ());
    }

    /// Valid until Ruby is next called, and after that while the object that owns the data is reachable.
    #[inline]
    pub fn get<'a>(&self, key: Value) -> Option<&'a T> {
        // SAFETY: a slot is null or points to the data of an object that the collector has not found dead.
        unsafe { self.slot(key).load(Acquire).as_ref() }
    }

    /// Remembers the data of `object`, which must wrap a `T`.
    pub fn put(&self, key: Value, object: Value) {
        if self.watching.is_completed() {
            self.slot(key).store(std::ptr::from_ref(T::unwrap(object)).cast_mut(), Release);
        }
    }

    pub fn forget(&self, key: Value) {
        self.slot(key).store(null_mut(), Release);
    }

    #[inline]
    fn slot(&self, key: Value) -> &AtomicPtr<T> {
        &self.slots[((key.0 as usize).wrapping_mul(0x9e37_79b9) >> 16) % SLOTS]
    }

    unsafe extern "C" fn empty(cache: *mut c_void) {
        // SAFETY: Ruby passes the static that `watch_collector` gave it.
        unsafe { &*cache.cast::<Self>() }.slots.iter().for_each(|slot| slot.store(null_mut(), Release));
    }
}
