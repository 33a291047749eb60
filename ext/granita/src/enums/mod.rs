//! The native parts of `T::Enum` and of `abstract!`.

mod abstract_class;
mod index;
mod lookup;

use magnus::{Error, Object, RModule, Ruby};

pub use lookup::deserialize;

use crate::raw::{Value, define_method, id};

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    index::init(ruby, native)?;
    let functions = Value::from_magnus(native.singleton_class()?);
    define_method!(functions, id!("define_abstract_new"), |_native, class, inherits_plain_new| {
        abstract_class::define_new(class, inherits_plain_new.is_truthy());
        Value::NIL
    });
    define_method!(functions, id!("define_enum_lookup"), |_native, base, helpers| {
        lookup::define(base, helpers);
        Value::NIL
    });
    define_method!(functions, id!("index_enum"), |_native, class, mapping| {
        index::Index::attach(class, mapping);
        Value::NIL
    });
    define_method!(functions, id!("note_enum_method"), |_native, class, name| {
        lookup::note_method(class, name);
        Value::NIL
    });
    Ok(())
}
