//! The `name=` method of a prop.
//!
//! All writers are one function, which learns from its frame which of them it is. The module that owns one
//! keeps it in a hidden variable of the same name: at first as its `:setter_proc`, and compiled once it has run.

use std::sync::OnceLock;

use super::part::{PART, Part};
use super::setter::Setter;
use crate::raw::control::{holding, running_method};
use crate::raw::roots::Global;
use crate::raw::{Data, DataType, Id, Recent, Value, define_method, id, peek};
use crate::types::classes::PROC;

/// By owner and name.
static RECENT: Recent<Writer> = Recent::new();
/// `T::Props::Private::Setter`.
static COMPILER: Global = Global::new();

pub fn init(functions: Value) {
    RECENT.watch_collector();
    define_method!(functions, id!("compile_writers_with"), |_native, compiler| COMPILER.set(compiler));
    define_method!(functions, id!("define_writer"), |_native, owner, name, setter_proc| {
        let name = Id::from_name(name);
        owner.set_ivar(name, setter_proc);
        RECENT.forget(cache_key(owner, name));
        define_method!(owner, name, |instance, value| write(instance, value));
        Value::NIL
    });
}

struct Writer {
    object: OnceLock<Value>,
    owner: Value,
    name: Id,
    setter: Part<Setter>,
}

#[inline(always)]
fn write(instance: Value, value: Value) -> Value {
    let (owner, name) = running_method();
    let recent = RECENT.get(cache_key(owner, name)).filter(|writer| writer.owner == owner && writer.name == name);
    if recent.is_some_and(|writer| writer.setter.try_assign(instance, value)) {
        return value;
    }
    write_slowly(recent.unwrap_or_else(|| Writer::read(owner, name)), instance, value)
}

#[inline(never)]
fn write_slowly(writer: &Writer, instance: Value, value: Value) -> Value {
    holding(*writer.object.get().expect("set as it is made"), || writer.setter.assign(instance, value))
}

#[inline(always)]
fn cache_key(owner: Value, name: Id) -> Value {
    Value::from_index((peek::address(owner) >> 3 ^ name.number() >> 4) as u32)
}

impl Writer {
    #[cold]
    fn read<'a>(owner: Value, name: Id) -> &'a Self {
        let stored = owner.ivar(name);
        let object = if stored.is_nil() {
            Self::attach(owner, name, Self::inherited(owner, name))
        } else if stored.is_kind_of(PROC.value()) || Self::unwrap(stored).owner != owner {
            Self::attach(owner, name, stored)
        } else {
            stored
        };
        RECENT.put(cache_key(owner, name), object);
        Self::unwrap(object)
    }

    /// `define_method` can give a module a writer that was made for another.
    fn inherited(owner: Value, name: Id) -> Value {
        let ancestors = peek::elements(owner.call(id!("ancestors"), &[])).into_iter().flatten();
        let stored = ancestors.map(|ancestor| ancestor.ivar(name)).find(|stored| !stored.is_nil());
        stored.unwrap_or_else(|| COMPILER.value().call(id!("refuse_foreign_writer"), &[owner, name.to_symbol()]))
    }

    fn attach(owner: Value, name: Id, stored: Value) -> Value {
        let setter = if stored.is_kind_of(PROC.value()) {
            COMPILER.value().call(id!("compile"), &[stored, owner])
        } else {
            Self::unwrap(stored).setter.object()
        };
        let writer = Self { object: OnceLock::new(), owner, name, setter: Part::of(setter) };
        let object = holding(owner, || holding(setter, || writer.wrap(PART.value())));
        Self::unwrap(object).object.get_or_init(|| object);
        if !peek::is_frozen(owner) {
            owner.set_ivar(name, object);
        }
        object
    }
}

impl Data for Writer {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Writer> = DataType::new(c"Granita prop writer");
        &TYPE
    }

    fn mark(&self) {
        self.object.get().into_iter().for_each(|object| object.mark());
        self.owner.mark();
        self.setter.mark();
    }
}
