//! The native side of `T::Types`: names, subtyping, normal forms, and the constructors of `T`.

pub mod classes;
pub mod constructors;
mod interned;
mod lower;
pub mod patches;
mod queries;
pub mod registry;
mod universe;

use magnus::{Error, RModule, Ruby};

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    classes::init(ruby, native)?;
    registry::init(native);
    patches::init(native);
    crate::check::init(native);
    interned::init();
    constructors::init(ruby)?;
    queries::init(native)
}
