//! Rust values that a Ruby object owns.

use std::ffi::{CStr, c_void};

use rb_sys::rb_data_type_t;

use super::Value;

/// Implemented by a Rust type that lives inside a Ruby object and is dropped with it.
///
/// The collector must see every `Value` that the type holds, through [`Data::mark`]. Write barriers
/// are needed only after [`DataType::with_write_barriers`]. `Drop` runs inside the collector, so it must not call Ruby.
pub trait Data: Sized + 'static {
    /// A `static` of its own, made by [`DataType::new`]: its address tells this type from others.
    fn data_type() -> &'static DataType<Self>;

    fn mark(&self);

    /// Moves `self` into a new instance of `class`, which must have no allocator.
    ///
    /// The collector may run first, so the caller keeps every `Value` in `self` reachable until this returns.
    fn wrap(self, class: Value) -> Value {
        let data = Box::into_raw(Box::new(self));
        // SAFETY: the type's functions expect this box, and Ruby checks that `class` is a class.
        Value(unsafe { rb_sys::rb_data_typed_object_wrap(class.0, data.cast(), &Self::data_type().0) })
    }

    /// The same in an object of no class, which Ruby code never sees.
    fn wrap_hidden(self) -> Value {
        self.wrap(Value(0))
    }

    /// What [`Data::wrap`] put in `object`, valid while `object` is reachable. Raises `TypeError` on any other object.
    #[inline]
    fn unwrap<'a>(object: Value) -> &'a Self {
        // SAFETY: Ruby checks that the object has this type, whose data is a `Box<Self>` that is only ever shared.
        unsafe { &*rb_sys::rb_check_typeddata(object.0, &Self::data_type().0).cast::<Self>() }
    }
}

/// Tells Ruby how to mark and free a `T`.
pub struct DataType<T>(rb_data_type_t, std::marker::PhantomData<fn() -> T>);

// SAFETY: it holds only pointers to constants, and is never changed.
unsafe impl<T> Sync for DataType<T> {}

impl<T: Data> DataType<T> {
    pub const fn new(name: &'static CStr) -> Self {
        // SAFETY: null pointers and zero are valid for every field.
        let mut data_type: rb_data_type_t = unsafe { std::mem::zeroed() };
        data_type.wrap_struct_name = name.as_ptr();
        data_type.function.dmark = Some(Self::mark);
        data_type.function.dfree = Some(Self::free);
        data_type.flags = rb_sys::rbimpl_typeddata_flags::RUBY_TYPED_FREE_IMMEDIATELY as _;
        Self(data_type, std::marker::PhantomData)
    }

    /// Spares minor collections from marking old objects of this type. Each `Value` that is stored after
    /// [`Data::wrap`] must then be reported with [`Value::note_reference`].
    pub const fn with_write_barriers(mut self) -> Self {
        self.0.flags |= rb_sys::rbimpl_typeddata_flags::RUBY_TYPED_WB_PROTECTED as rb_sys::VALUE;
        self
    }

    /// Lets Ractors share a frozen object of this type.
    pub const fn shareable(mut self) -> Self
    where
        T: Sync,
    {
        self.0.flags |= rb_sys::rbimpl_typeddata_flags::RUBY_TYPED_FROZEN_SHAREABLE as rb_sys::VALUE;
        self
    }

    unsafe extern "C" fn mark(data: *mut c_void) {
        // SAFETY: Ruby passes the box that `wrap` gave it.
        unsafe { &*data.cast::<T>() }.mark();
    }

    unsafe extern "C" fn free(data: *mut c_void) {
        // SAFETY: Ruby passes the box that `wrap` gave it, once.
        drop(unsafe { Box::from_raw(data.cast::<T>()) });
    }
}
