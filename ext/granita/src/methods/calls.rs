//! `Granita::Native::Calls`: the functions that generated code calls. `SignedMethod` and `Wrapper` show how.

use magnus::{Error, Module, RModule};

use super::call::{self, Call};
use super::guard::Guard;
use super::usage::Shape;
use crate::raw::invoke::{self, Block};
use crate::raw::{Id, Value, define_method, frames, id};

pub fn init(native: RModule) -> Result<(), Error> {
    let module = native.define_module("Calls")?;
    module.const_set("OMITTED", call::init().to_magnus())?;
    let calls = Value::from_magnus(module).dispatch_class();

    define_method!(calls, id!("call_checked"), |_calls, *arguments| {
        let (call, receiver, block) = general_call(arguments);
        call.check_receiver(receiver);
        let shape = call.check_arguments();
        call.leave(call.forward(shape, receiver, block))
    });
    define_method!(calls, id!("call_unchecked"), |_calls, *arguments| {
        let (call, receiver, block) = general_call(arguments);
        call.forward(call.shape(), receiver, block)
    });
    define_method!(calls, id!("check"), |calls, *arguments| {
        let [number, block, values @ ..] = arguments else { misused() };
        Call::new(Guard::numbered(*number), block.is_truthy(), values).check_arguments();
        calls
    });
    define_method!(calls, id!("enter"), |_calls, *arguments| {
        let [number, block, values @ ..] = arguments else { misused() };
        Call::new(Guard::numbered(*number), block.is_truthy(), values).check_arguments().to_value()
    });
    define_method!(calls, id!("enter_mixin"), |_calls, *arguments| {
        let [number, receiver, block, values @ ..] = arguments else { misused() };
        let call = Call::new(Guard::numbered(*number), block.is_truthy(), values);
        let shape = call.check_arguments();
        if call.is_mixed_into(*receiver) { shape } else { Shape::IRREGULAR }.to_value()
    });
    define_method!(calls, id!("leave"), |_calls, number, result| {
        Call::new(Guard::numbered(number), false, &[]).leave(result)
    });

    frames::define_block_variable(c"$granita_block");
    define_method!(calls, id!("in_ractor?"), |_calls| Value::from_bool(!call::in_main_ractor()));
    Ok(())
}

#[inline]
fn general_call(arguments: &[Value]) -> (Call<'_>, Value, Block) {
    let [number, receiver, implicit_block, values @ ..] = arguments else { misused() };
    let block = match *implicit_block {
        Value::NIL => Block::Own,
        Value::TRUE => Block::Proc(relay_block()),
        block => Block::Proc(block),
    };
    let has_block = !implicit_block.is_nil() || invoke::block_given();
    (Call::new(Guard::numbered(*number), has_block, values), *receiver, block)
}

/// Only the main Ractor may read a global variable. The others make do with a block that yields.
#[cold]
fn relay_block() -> Value {
    let source = Id::new("::Proc.new { |*args| yield(*args) }.ruby2_keywords").to_symbol();
    frames::caller_binding().call(id!("eval"), &[source.call(id!("name"), &[])])
}

#[cold]
fn misused() -> ! {
    panic!("only generated code may call this")
}
