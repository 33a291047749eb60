//! Objects as the keys of a table.

use rb_sys::{ruby_encoding_consts::RUBY_ENCODING_MASK, ruby_encoding_consts::RUBY_ENCODING_SHIFT};

use super::Value;

impl Value {
    /// Lends the bytes of a plain `String` in binary, UTF-8 or US-ASCII. `read` must not call Ruby.
    #[inline(always)]
    pub fn with_key_bytes<T>(self, read: impl FnOnce(&[u8]) -> Option<T>) -> Option<T> {
        /// Ruby gives those three encodings the indexes 0, 1 and 2.
        const LAST_ENCODING: usize = 2;

        // SAFETY: `rb_cString` is set once, at boot.
        if !self.has_layout(rb_sys::RUBY_T_STRING) || self.dispatch_class().0 != unsafe { rb_sys::rb_cString } {
            return None;
        }
        // SAFETY: this is a string, and nothing changes or moves it while Ruby is not called.
        unsafe {
            let flags = (*(self.0 as *const rb_sys::RBasic)).flags as usize;
            if (flags & RUBY_ENCODING_MASK as usize) >> RUBY_ENCODING_SHIFT as usize > LAST_ENCODING {
                return None;
            }
            read(std::slice::from_raw_parts(rb_sys::RSTRING_PTR(self.0).cast(), rb_sys::RSTRING_LEN(self.0) as usize))
        }
    }

    /// The value of `key` in this hash, or `nil`, whatever its default. May call the key's `hash` and `eql?`.
    #[inline]
    pub fn value_for_key(self, key: Self) -> Self {
        assert!(self.has_layout(rb_sys::RUBY_T_HASH));
        // SAFETY: `self` was just checked.
        Self(unsafe { rb_sys::rb_hash_lookup(self.0, key.0) })
    }
}
