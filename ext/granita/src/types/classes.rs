//! The Ruby classes and modules that the code for types refers to.

use magnus::{Class, Error, Module, RClass, RModule, Ruby};

use crate::raw::roots::Global;
use crate::raw::{Value, define_method, id};

pub static OBJECT: Global = Global::new();
pub static ARRAY: Global = Global::new();
pub static HASH: Global = Global::new();
pub static RANGE: Global = Global::new();
pub static ENUMERABLE: Global = Global::new();
pub static ENUMERATOR: Global = Global::new();
pub static LAZY: Global = Global::new();
pub static CHAIN: Global = Global::new();
pub static CLASS: Global = Global::new();
pub static MODULE: Global = Global::new();
pub static PROC: Global = Global::new();
/// Unset until a type first needs it, since some Rubies load `Set` on demand.
pub static SET: Global = Global::new();

/// `T::Types::Base`.
pub static BASE: Global = Global::new();
/// `T::Private::Casts`.
pub static CASTS: Global = Global::new();
/// `T::Private::Types::Constructors`.
pub static CONSTRUCTORS: Global = Global::new();
/// The class of the objects that hold Rust data about types.
pub static HOLDER: Global = Global::new();

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let enumerator = ruby.class_enumerator();
    let holder = native.define_class("TypeData", ruby.class_object())?;
    holder.undef_default_alloc_func();
    for (global, class) in [
        (&OBJECT, ruby.class_object()),
        (&ARRAY, ruby.class_array()),
        (&HASH, ruby.class_hash()),
        (&RANGE, ruby.class_range()),
        (&ENUMERATOR, enumerator),
        (&LAZY, enumerator.const_get::<_, RClass>("Lazy")?),
        (&CHAIN, enumerator.const_get::<_, RClass>("Chain")?),
        (&CLASS, ruby.class_class()),
        (&MODULE, ruby.class_module()),
        (&PROC, ruby.class_proc()),
        (&BASE, t_module(ruby, &["Types"])?.define_class("Base", ruby.class_object())?),
        (&HOLDER, holder),
    ] {
        global.set(Value::from_magnus(class));
    }
    ENUMERABLE.set(Value::from_magnus(ruby.module_enumerable()));
    CASTS.set(Value::from_magnus(t_module(ruby, &["Private", "Casts"])?));
    CONSTRUCTORS.set(Value::from_magnus(t_module(ruby, &["Private", "Types", "Constructors"])?));

    define_method!(singleton_of(native), id!("set_class"), |_native| {
        SET.get().unwrap_or_else(|| SET.set(OBJECT.value().call(id!("const_get"), &[id!("Set").to_symbol()])))
    });
    Ok(())
}

/// Opens a module under `T`.
pub fn t_module(ruby: &Ruby, path: &[&str]) -> Result<RModule, Error> {
    path.iter().try_fold(ruby.define_module("T")?, |outer, name| outer.define_module(*name))
}

/// Where a module's functions are defined.
pub fn singleton_of(module: RModule) -> Value {
    Value::from_magnus(module).call(id!("singleton_class"), &[])
}
