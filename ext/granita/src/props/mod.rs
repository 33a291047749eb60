//! The native methods of `T::Props`: construction, setters and serialisation.
//!
//! `T::Props::Private::Plans` compiles a class's props into the parts defined here. They handle the common
//! case, and hand everything else, including every error, back to Ruby.

mod constructor;
mod conversion;
mod copies;
mod enum_conversion;
mod fallback;
mod layout;
mod part;
mod plans;
mod row;
mod serializable;
mod setter;
mod shortcut;
mod writer;

use magnus::{Error, Module, RModule, Ruby};

use crate::types::classes::singleton_of;

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    let props = native.define_module("Props")?;
    let functions = singleton_of(props);
    part::init(ruby, props)?;
    plans::init(functions);
    shortcut::init(functions);
    setter::init(functions);
    writer::init(functions);
    constructor::init(functions);
    conversion::init(functions);
    layout::init(functions);
    serializable::init(functions);
    copies::init(functions);
    Ok(())
}
