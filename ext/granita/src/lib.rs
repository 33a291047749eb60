//! Granita's Ruby extension. It is the only crate that knows a `VALUE`.

mod casts;
mod check;
mod enums;
mod methods;
mod notation;
mod props;
mod raw;
mod settings;
mod types;

use magnus::{Error, Module, Ruby};

#[magnus::init]
fn init(ruby: &Ruby) -> Result<(), Error> {
    raw::declare_ractor_safe();
    let native = ruby.define_module("Granita")?.define_module("Native")?;
    settings::init(native);
    notation::init(native)?;
    types::init(ruby, native)?;
    casts::init(ruby, native)?;
    methods::init(ruby, native)?;
    props::init(ruby, native)?;
    enums::init(ruby, native)
}
