//! The parts of a plan, each of which is a Ruby object that never changes.

use std::ops::Deref;

use magnus::{Class, Error, Module, RModule, Ruby};

use crate::raw::control::holding;
use crate::raw::roots::Global;
use crate::raw::{Array, Data, Value, peek};

/// The class of every part that Ruby code sees.
pub static PART: Global = Global::new();

pub fn init(ruby: &Ruby, props: RModule) -> Result<(), Error> {
    let class = props.define_class("Part", ruby.class_object())?;
    class.undef_default_alloc_func();
    PART.set(Value::from_magnus(class));
    Ok(())
}

/// A reference from one part to another, whose holder must call [`Part::mark`].
pub struct Part<T: 'static> {
    object: Value,
    data: &'static T,
}

impl<T: Data> Part<T> {
    pub fn of(object: Value) -> Self {
        Self { object, data: T::unwrap(object) }
    }

    pub fn unless_nil(object: Value) -> Option<Self> {
        (!object.is_nil()).then(|| Self::of(object))
    }

    pub fn object(&self) -> Value {
        self.object
    }

    pub fn mark(&self) {
        self.object.mark();
    }
}

impl<T> Deref for Part<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.data
    }
}

/// A list of parts. Their objects may move, but their data does not.
pub struct Parts<T: 'static> {
    objects: Value,
    data: Box<[&'static T]>,
}

impl<T: Data> Parts<T> {
    /// Wraps what `make` builds around the parts in `array`.
    pub fn wrap_in<Whole: Data>(array: Value, make: impl FnOnce(Self) -> Whole) -> Value {
        let objects = Array::plain(array).expect("an array of parts").copy().value();
        let data = || peek::elements(objects).into_iter().flatten().map(T::unwrap);
        // A stranger raises in this first pass, while there is nothing to drop.
        data().for_each(drop);
        holding(objects, || make(Self { objects, data: data().collect() }).wrap(PART.value()))
    }

    pub fn mark(&self) {
        self.objects.mark();
    }
}

impl<T> Deref for Parts<T> {
    type Target = [&'static T];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.data
    }
}
