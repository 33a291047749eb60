//! Any Ruby object.

use magnus::rb_sys::{AsRawValue, FromRawValue};
use rb_sys::{VALUE, ruby_special_consts as special, ruby_value_type};

use super::Id;
use super::control::check_stack;

/// A reference to a Ruby object, compared by identity.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Value(pub(super) VALUE);

impl Value {
    pub const NIL: Self = Self(special::RUBY_Qnil as VALUE);
    pub const TRUE: Self = Self(special::RUBY_Qtrue as VALUE);
    pub const FALSE: Self = Self(special::RUBY_Qfalse as VALUE);

    pub fn from_magnus(value: impl magnus::value::ReprValue) -> Self {
        Self(value.as_raw())
    }

    pub fn to_magnus(self) -> magnus::Value {
        // SAFETY: a `Value` always refers to a live object.
        unsafe { magnus::Value::from_raw(self.0) }
    }

    #[inline]
    pub fn from_bool(value: bool) -> Self {
        if value { Self::TRUE } else { Self::FALSE }
    }

    #[inline]
    pub fn from_index(index: u32) -> Self {
        Self((index as VALUE) << 1 | 1)
    }

    /// The number, if this is a small integer that is not negative.
    #[inline]
    pub fn to_index(self) -> Option<usize> {
        (self.0 & 1 == 1 && self.0 as isize >= 0).then_some(self.0 as usize >> 1)
    }

    #[inline]
    pub fn is_nil(self) -> bool {
        self == Self::NIL
    }

    #[inline]
    pub fn is_truthy(self) -> bool {
        self != Self::NIL && self != Self::FALSE
    }

    /// Whether the value is held in the reference itself, as `nil` and small numbers are.
    #[inline]
    pub fn is_special(self) -> bool {
        self.0 & special::RUBY_IMMEDIATE_MASK as VALUE != 0 || !self.is_truthy()
    }

    /// Whether this is a heap object of the given layout.
    #[inline]
    pub fn has_layout(self, layout: ruby_value_type) -> bool {
        self.header().is_some_and(|header| header.flags & ruby_value_type::RUBY_T_MASK as VALUE == layout as VALUE)
    }

    /// The class where method look-up starts, which may be a singleton class.
    #[inline]
    pub fn dispatch_class(self) -> Self {
        match self.header() {
            Some(header) => Self(header.klass),
            None => self.class(),
        }
    }

    pub fn class(self) -> Self {
        // SAFETY: it takes any object.
        Self(unsafe { rb_sys::rb_obj_class(self.0) })
    }

    /// Ancestry alone, whatever `is_a?` says. Raises `TypeError` unless `module` is a class or module.
    #[inline]
    pub fn is_kind_of(self, module: Self) -> bool {
        // SAFETY: Ruby checks the type of `module`.
        Self(unsafe { rb_sys::rb_obj_is_kind_of(self.0, module.0) }).is_truthy()
    }

    /// Calls a method of any visibility. May raise.
    #[inline]
    pub fn call(self, name: Id, arguments: &[Self]) -> Self {
        // `rb_funcallv` does not look. A recursion through it would hit the guard page, which no `rescue` can catch.
        check_stack();
        // SAFETY: `Value` has the layout of `VALUE`, and the slice outlives the call.
        Self(unsafe { rb_sys::rb_funcallv(self.0, name.0, arguments.len() as _, arguments.as_ptr().cast()) })
    }

    /// An instance variable, or `nil`. A name with no `@` is invisible to Ruby code.
    #[inline]
    pub fn ivar(self, name: Id) -> Self {
        // SAFETY: it takes any object.
        Self(unsafe { rb_sys::rb_attr_get(self.0, name.0) })
    }

    /// Raises `FrozenError` on a frozen object.
    #[inline]
    pub fn set_ivar(self, name: Id, value: Self) {
        // SAFETY: it takes any objects.
        unsafe { rb_sys::rb_ivar_set(self.0, name.0, value.0) };
    }

    /// Keeps the object alive, and in place during compaction. Only for [`super::Data::mark`].
    pub fn mark(self) {
        // SAFETY: mark functions run inside the collector, with objects that were live when stored.
        unsafe { rb_sys::rb_gc_mark(self.0) }
    }

    /// Tells the collector that this object's data has come to hold `held`.
    pub fn note_reference(self, held: Self) {
        if !self.is_special() && !held.is_special() {
            // SAFETY: both were just found to be heap objects.
            unsafe { rb_sys::rb_gc_writebarrier(self.0, held.0) }
        }
    }

    /// Keeps the object alive, and in place, for the life of the process.
    pub fn keep_forever(self) -> Self {
        // SAFETY: it takes any object.
        unsafe { rb_sys::rb_gc_register_mark_object(self.0) };
        self
    }

    #[inline]
    fn header(self) -> Option<rb_sys::RBasic> {
        // SAFETY: every object that is not special starts with an `RBasic`.
        (!self.is_special()).then(|| unsafe { (self.0 as *const rb_sys::RBasic).read() })
    }
}
