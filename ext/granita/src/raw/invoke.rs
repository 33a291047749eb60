//! Passes a call on, with its keywords and its block.

use std::ptr::null;

use super::control::holding;
use super::{Id, Value};

const ON_STACK: usize = 16;

/// The block of a call.
#[derive(Clone, Copy)]
pub enum Block {
    /// That of the native method that is running, if it has one.
    Own,
    Proc(Value),
}

/// Whether the native method that is running has a block.
#[inline]
pub fn block_given() -> bool {
    // SAFETY: it only reads the current frame.
    unsafe { rb_sys::rb_block_given_p() != 0 }
}

/// The arguments of one call, kept where the collector sees them and an exception may unwind them.
pub struct Arguments<'a> {
    slots: &'a mut [Value],
    length: usize,
    ends_in_keywords: bool,
}

impl Arguments<'_> {
    /// Lends an empty list with room for `capacity` values.
    #[inline]
    pub fn with_capacity<T>(capacity: usize, body: impl FnOnce(Arguments) -> T) -> T {
        let lend = |slots: &mut [Value]| body(Arguments { slots, length: 0, ends_in_keywords: false });
        if capacity <= ON_STACK {
            return lend(&mut [Value::NIL; ON_STACK]);
        }
        let mut owner = 0;
        // SAFETY: the buffer has room for `capacity` values, zero is `false`, and the collector marks and pins
        // the contents for as long as `owner` is on the stack. After an exception, it frees the buffer.
        unsafe {
            let size = capacity * size_of::<Value>();
            let buffer = rb_sys::rb_alloc_tmp_buffer_with_count(&raw mut owner, size as _, capacity as _);
            buffer.cast::<Value>().write_bytes(0, capacity);
            let result = holding(Value(owner), || lend(std::slice::from_raw_parts_mut(buffer.cast(), capacity)));
            rb_sys::rb_free_tmp_buffer(&raw mut owner);
            result
        }
    }

    #[inline]
    pub fn push(&mut self, value: Value) {
        self.slots[self.length] = value;
        self.length += 1;
        self.ends_in_keywords = false;
    }

    #[inline]
    pub fn push_keywords(&mut self, keywords: super::Hash) {
        self.push(keywords.value());
        self.ends_in_keywords = true;
    }

    /// Calls a public method. May raise.
    #[inline]
    pub fn send(self, receiver: Value, name: Id, block: Block) -> Value {
        let first = if self.length == 0 { null() } else { self.slots.as_ptr().cast() };
        let (count, keywords) = (self.length as _, self.ends_in_keywords.into());
        // SAFETY: `Value` has the layout of `VALUE`, keywords are a hash, and Ruby is given only a `Proc` as a block.
        Value(unsafe {
            match block {
                Block::Own => rb_sys::rb_funcall_passing_block_kw(receiver.0, name.0, count, first, keywords),
                Block::Proc(block) => {
                    assert!(Value(rb_sys::rb_obj_is_proc(block.0)).is_truthy());
                    rb_sys::rb_funcall_with_block_kw(receiver.0, name.0, count, first, block.0, keywords)
                }
            }
        })
    }
}
