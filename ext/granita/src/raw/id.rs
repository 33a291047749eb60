//! Interned names.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::Value;

/// The name of a method or variable. Ruby never collects one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(pub(super) rb_sys::ID);

impl Id {
    pub fn new(name: &str) -> Self {
        // SAFETY: the pointer and length are those of a live UTF-8 string.
        Self(unsafe { rb_sys::rb_intern3(name.as_ptr().cast(), name.len() as _, rb_sys::rb_utf8_encoding()) })
    }

    /// Raises `TypeError` unless `name` is a symbol or a string.
    pub fn from_name(name: Value) -> Self {
        // SAFETY: Ruby checks the type.
        Self(unsafe { rb_sys::rb_to_id(name.0) })
    }

    pub fn to_symbol(self) -> Value {
        // SAFETY: every `Id` came from Ruby.
        Value(unsafe { rb_sys::rb_id2sym(self.0) })
    }

    /// Tells this name from others.
    #[inline]
    pub fn number(self) -> usize {
        self.0 as usize
    }

    #[doc(hidden)]
    #[inline]
    pub fn cached(cache: &AtomicUsize, name: &str) -> Self {
        match cache.load(Relaxed) {
            0 => {
                let id = Self::new(name);
                cache.store(id.0 as usize, Relaxed);
                id
            }
            known => Self(known as _),
        }
    }
}

/// The [`Id`] of a literal name, interned once.
macro_rules! id {
    ($name:literal) => {{
        static CACHE: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
        $crate::raw::Id::cached(&CACHE, $name)
    }};
}
pub(crate) use id;
