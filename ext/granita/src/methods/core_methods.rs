//! `Granita::Native::Core`: Ruby's own reflection, on modules that may have overridden it.

use magnus::{Error, Module, RModule, Ruby};

use crate::raw::control::wrong_arity;
use crate::raw::dispatch::Link;
use crate::raw::invoke::{Arguments, Block};
use crate::raw::roots::Global;
use crate::raw::{Id, Value, define_method, id};

static MODULE: Global = Global::new();

pub fn init(ruby: &Ruby, native: RModule) -> Result<(), Error> {
    MODULE.set(Value::from_magnus(ruby.class_module()));
    let core = Value::from_magnus(native.define_module("Core")?).dispatch_class();
    define_method!(core, id!("call"), |_core, *arguments| {
        let [receiver, name, arguments @ ..] = arguments else { wrong_arity(arguments, 2, u8::MAX) };
        call(*receiver, Id::from_name(*name), arguments)
    });
    Ok(())
}

/// Calls the method that `Module` defines or inherits. Binding it costs several times as much as an ordinary
/// call, and each `sig` needs nine, so that is kept for a receiver that has its own.
fn call(receiver: Value, name: Id, arguments: &[Value]) -> Value {
    if Link::first_for(receiver).finds_builtin(name) {
        return receiver.call(name, arguments);
    }
    let method = MODULE.value().call(id!("instance_method"), &[name.to_symbol()]);
    Arguments::with_capacity(arguments.len() + 1, |mut list| {
        list.push(receiver);
        arguments.iter().for_each(|argument| list.push(*argument));
        list.send(method, id!("bind_call"), Block::Own)
    })
}
