//! Where a method call goes next.

use super::control::check_stack;
use super::{Id, Value};

/// One step of the chain that method look-up follows: a class, or Ruby's hidden stand-in for a mixed-in module.
/// It is not a [`Value`], because Ruby code must never see a stand-in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Link(rb_sys::VALUE);

impl Link {
    /// Where look-up starts for calls on `receiver`.
    #[inline]
    pub fn first_for(receiver: Value) -> Self {
        Self(receiver.dispatch_class().0)
    }

    /// Where look-up starts for calls on the direct instances of `class`.
    #[inline]
    pub fn of_class(class: Value) -> Self {
        assert!(class.has_layout(rb_sys::RUBY_T_CLASS));
        Self(class.0)
    }

    /// Identifies the step until it moves.
    #[inline]
    pub fn address(self) -> usize {
        self.0 as usize
    }

    /// The class or module that defines the native method that is running.
    #[inline]
    pub fn of_running_method() -> Option<Self> {
        let mut owner = 0;
        // SAFETY: Ruby writes to the pointers that are not null.
        let found = unsafe { rb_sys::rb_frame_method_id_and_class(std::ptr::null_mut(), &mut owner) };
        (found != 0 && !Value(owner).is_special()).then_some(Self(owner))
    }

    /// The next step. It changes whenever a module is included in or prepended to this one.
    #[inline]
    pub fn next(self) -> Option<Self> {
        // SAFETY: every `Link` has the layout of a class.
        let next = unsafe { rb_sys::rb_class_get_superclass(self.0) };
        (!Value(next).is_special()).then_some(Self(next))
    }

    /// Whether look-up from here finds a method that Ruby was born with.
    #[inline]
    pub fn finds_builtin(self, name: Id) -> bool {
        // SAFETY: every `Link` has the layout of a class.
        unsafe { rb_sys::rb_method_basic_definition_p(self.0, name.0) != 0 }
    }

    /// Keeps the step alive, and in place, for the life of the process.
    pub fn keep_forever(self) -> Self {
        Value(self.0).keep_forever();
        self
    }
}

/// `super`, with the keywords and the block of the native method that is running. May raise.
#[inline]
pub fn forward_to_super(arguments: &[Value]) -> Value {
    check_stack();
    // SAFETY: the slice outlives the call, and Ruby raises if no method is running.
    Value(unsafe {
        rb_sys::rb_call_super_kw(arguments.len() as _, arguments.as_ptr().cast(), rb_sys::rb_keyword_given_p())
    })
}

/// What `Class#allocate` does. May raise.
#[inline]
pub fn allocate(class: Value) -> Value {
    // SAFETY: Ruby checks that `class` is a class.
    Value(unsafe { rb_sys::rb_obj_alloc(class.0) })
}

/// What `Class#new` does, with the keywords and the block of the native method that is running. May raise.
#[inline]
pub fn forward_to_constructor(class: Value, arguments: &[Value]) -> Value {
    assert!(class.has_layout(rb_sys::RUBY_T_CLASS));
    // SAFETY: the slice outlives the call, and `class` was just checked.
    Value(unsafe { rb_sys::rb_class_new_instance_pass_kw(arguments.len() as _, arguments.as_ptr().cast(), class.0) })
}
