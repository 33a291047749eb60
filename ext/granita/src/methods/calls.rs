//! `Granita::Native::Calls`: the functions that generated wrappers call. `WrapperSource` shows how.

use magnus::{Error, Module, RModule};

use super::guard::Guard;
use super::plan::{Kind, Plan};
use crate::check::Check;
use crate::raw::roots::PerRactor;
use crate::raw::{Id, Value, define_method, frames, id, peek};

static IS_MAIN_RACTOR: PerRactor = PerRactor::new();

pub fn init(native: RModule) -> Result<(), Error> {
    let calls = Value::from_magnus(native.define_module("Calls")?).dispatch_class();
    define_method!(calls, id!("enter"), |calls, *arguments| Call::new(calls, arguments).enter());
    define_method!(calls, id!("route"), |calls, *arguments| Call::new(calls, arguments).route());
    define_method!(calls, id!("leave"), |_calls, number, result| leave(Guard::numbered(number), result));

    // Only the main Ractor may read a global variable. The others make do with a block that yields.
    IS_MAIN_RACTOR.init();
    IS_MAIN_RACTOR.get_or_make(|| Value::TRUE);
    frames::define_block_variable(c"$granita_block");
    define_method!(calls, id!("main_ractor?"), |_calls| IS_MAIN_RACTOR.get_or_make(|| Value::FALSE));
    define_method!(calls, id!("relay_block"), |_calls| {
        let source = Id::new("::Proc.new { |*args| yield(*args) }.ruby2_keywords if defined?(yield)").to_symbol();
        frames::caller_binding().call(id!("eval"), &[source.call(id!("name"), &[])])
    });
    Ok(())
}

/// One call of a wrapper.
#[derive(Clone, Copy)]
struct Call<'a> {
    guard: &'a Guard,
    receiver: Value,
    has_block: bool,
    /// One for each parameter of the plan.
    values: &'a [Value],
    /// The value of an optional parameter that was left out.
    omitted: Value,
}

impl<'a> Call<'a> {
    #[inline]
    fn new(calls: Value, arguments: &'a [Value]) -> Self {
        let [number, receiver, block, values @ ..] = arguments else { panic!("only wrappers may call this") };
        Self {
            guard: Guard::numbered(*number),
            receiver: *receiver,
            has_block: block.is_truthy(),
            values,
            omitted: calls,
        }
    }

    /// Checks the call. Gives `nil` if the wrapper can go on to the hidden original itself, or else a route.
    #[inline]
    fn enter(self) -> Value {
        let plan = self.guard.plan();
        if plan.is_plain {
            for (index, (parameter, &value)) in plan.parameters.iter().zip(self.values).enumerate() {
                self.check_parameter(index, parameter.check.get(), value);
            }
        } else if !self.check_all(plan) {
            return self.guard.general_route();
        }
        if !self.guard.reaches_hidden_name(plan, self.receiver) {
            self.guard.general_route()
        } else if self.has_block && plan.block.get().is_none() {
            self.exact_route(plan)
        } else {
            Value::NIL
        }
    }

    /// Checks the call, for a wrapper that always takes a route.
    fn route(self) -> Value {
        match self.enter() {
            Value::NIL => self.exact_route(self.guard.plan()),
            route => route,
        }
    }

    /// False if the arguments end in a hash that a splat might turn into keywords.
    #[inline(never)]
    fn check_all(self, plan: &Plan) -> bool {
        if let Some(check) = plan.receiver.get() {
            check_value(self.guard, id!("bind"), Value::NIL, check, self.receiver);
        }
        let mut last = Value::NIL;
        for (index, (parameter, &value)) in plan.parameters.iter().zip(self.values).enumerate() {
            let check = parameter.check.get();
            match parameter.kind {
                Kind::Optional if value == self.omitted => {}
                Kind::Required | Kind::Optional => {
                    self.check_parameter(index, check, value);
                    last = value;
                }
                Kind::Rest => {
                    for element in peek::elements(value).into_iter().flatten() {
                        self.check_parameter(index, check, element);
                        last = element;
                    }
                }
                Kind::KeywordRest => self.check_keywords(check, value),
            }
        }
        if let Some(check) = plan.block.get().filter(|_| !self.has_block) {
            check_value(self.guard, id!("block"), Value::from_index(self.values.len() as u32), check, Value::NIL);
        }
        !(plan.has_rest && last.has_layout(rb_sys::RUBY_T_HASH))
    }

    #[inline]
    fn check_parameter(self, index: usize, check: Check, value: Value) {
        if !check.accepts(value) {
            refuse(self.guard, id!("parameter"), Value::from_index(index as u32), check, value);
        }
    }

    fn check_keywords(self, check: Check, keywords: Value) {
        if peek::all_pairs(keywords, |_, value| check.accepts_natively(value)) {
            return;
        }
        // Ruby may run from here on, so work on a copy.
        for name in peek::elements(keywords.call(id!("keys"), &[])).into_iter().flatten() {
            check_value(self.guard, id!("keyword"), name, check, keywords.value_for_key(name));
        }
    }

    fn exact_route(self, plan: &Plan) -> Value {
        let optional =
            plan.parameters.iter().zip(self.values).filter(|(parameter, _)| parameter.kind == Kind::Optional);
        let omitted = optional.enumerate().filter(|(_, (_, value))| **value == self.omitted);
        // The bits must fit a small integer on every platform.
        let bits = omitted.map(|(bit, _)| bit).try_fold(0, |bits, bit| (bit < 30).then(|| bits | 1 << bit));
        bits.map_or_else(|| self.guard.general_route(), |bits| self.guard.exact_route(bits))
    }
}

#[inline]
fn leave(guard: &Guard, result: Value) -> Value {
    let plan = guard.plan();
    if !plan.void.is_nil() {
        return plan.void;
    }
    if !plan.result.accepts(result) {
        refuse(guard, id!("return"), Value::NIL, plan.result, result);
    }
    result
}

fn check_value(guard: &Guard, part: Id, name: Value, check: Check, value: Value) {
    if !check.accepts(value) {
        refuse(guard, part, name, check, value);
    }
}

/// Raises, unless the program's handler lets the call go on.
#[cold]
fn refuse(guard: &Guard, part: Id, name: Value, check: Check, value: Value) {
    guard.signed_method.call(id!("refuse"), &[part.to_symbol(), name, check.type_object(), value]);
}
