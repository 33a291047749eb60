//! One call of a signed method.

use super::guard::Guard;
use super::plan::{Kind, Parameter, Plan};
use super::usage::Shape;
use crate::check::Check;
use crate::raw::control::holding;
use crate::raw::invoke::{Arguments, Block};
use crate::raw::roots::{Global, PerRactor};
use crate::raw::{Hash, Id, Value, id, peek};
use crate::types::classes;

/// Stands for an optional argument that was left out, so that defaults run only in the original.
static OMITTED: Global = Global::new();
static IS_MAIN_RACTOR: PerRactor = PerRactor::new();

/// Gives the symbol that stands for an omitted argument.
pub fn init() -> Value {
    IS_MAIN_RACTOR.init();
    IS_MAIN_RACTOR.get_or_make(|| Value::TRUE);
    OMITTED.set(id!("__granita_omitted").to_symbol())
}

pub fn in_main_ractor() -> bool {
    IS_MAIN_RACTOR.get_or_make(|| Value::FALSE).is_truthy()
}

#[derive(Clone, Copy)]
pub struct Call<'a> {
    guard: &'a Guard,
    plan: &'a Plan,
    has_block: bool,
    /// One for each parameter of the plan.
    values: &'a [Value],
}

impl<'a> Call<'a> {
    /// Runs the `sig` block if this is the first call.
    #[inline(always)]
    pub fn new(guard: &'a Guard, has_block: bool, values: &'a [Value]) -> Self {
        Self { guard, plan: guard.plan(), has_block, values }
    }

    #[inline]
    pub fn check_receiver(self, receiver: Value) {
        if let Some(check) = self.plan.receiver {
            self.check(id!("bind"), Value::NIL, check, receiver);
        }
    }

    /// Whether the receiver has the method's module, and so its hidden original.
    #[inline(always)]
    pub fn is_mixed_into(self, receiver: Value) -> bool {
        self.plan.mixed_in.is_some_and(|check| check.accepts_natively(receiver))
    }

    #[inline(always)]
    pub fn check_arguments(self) -> Shape {
        let is_known = |(parameter, value): (&Parameter, Value)| parameter.check.remembers(value);
        if self.plan.is_plain && !self.has_block && self.arguments().all(is_known) {
            return Shape::new(false);
        }
        Self::check_each(self.guard, self.has_block, self.values)
    }

    /// Takes the parts of a call, so that the quick path need not keep them in memory.
    #[inline(never)]
    fn check_each(guard: &Guard, has_block: bool, values: &[Value]) -> Shape {
        let call = Call::new(guard, has_block, values);
        let shape = call.visit(|parameter, value| match parameter.kind {
            Kind::KeywordRest => call.check_keywords(parameter.check, value),
            _ if parameter.check.accepts(value) => {}
            _ => refuse(guard, id!("parameter"), parameter.name, parameter.check, value),
        });
        if let Some(block) = call.plan.block.as_ref().filter(|_| !has_block) {
            call.check(id!("block"), block.name, block.check, Value::NIL);
        }
        shape
    }

    pub fn shape(self) -> Shape {
        self.visit(|_, _| {})
    }

    /// Passes the call to the original by the general route, which serves any call on any receiver.
    pub fn forward(self, shape: Shape, receiver: Value, block: Block) -> Value {
        if in_main_ractor() && self.plan.usage.record(shape) {
            self.guard.signed_method.call(id!("warm"), &[self.plan.usage.shapes()]);
        }
        let mut count = 0;
        self.visit(|_, _| count += 1);
        Arguments::with_capacity(count + 1, |mut arguments| {
            // `Class#dup` and `Object#clone` copy methods to a class that the original cannot be bound to.
            let (target, name) = if self.plan.class.is_nil() || receiver.is_kind_of(self.plan.class) {
                arguments.push(receiver);
                (self.plan.target, id!("bind_call"))
            } else {
                arguments.push(self.guard.signed_method.call(id!("hidden_name"), &[]));
                (receiver, id!("__send__"))
            };
            self.spread(&mut arguments);
            arguments.send(target, name, block)
        })
    }

    #[inline(always)]
    pub fn leave(self, result: Value) -> Value {
        if !self.plan.void.is_nil() {
            return self.plan.void;
        }
        if self.plan.result.remembers(result) { result } else { Self::check_result(self.guard, result) }
    }

    #[inline(never)]
    fn check_result(guard: &Guard, result: Value) -> Value {
        let call = Call::new(guard, false, &[]);
        call.check(id!("return"), Value::NIL, call.plan.result, result);
        result
    }

    #[inline(always)]
    fn arguments(self) -> impl Iterator<Item = (&'a Parameter, Value)> {
        self.plan.parameters.iter().zip(self.values.iter().copied())
    }

    /// Shows `visitor` each argument that was given. The keywords that no parameter names come as one hash.
    #[inline(always)]
    fn visit(self, mut visitor: impl FnMut(&Parameter, Value)) -> Shape {
        let has_implicit_block = self.has_block && self.plan.block.is_none();
        let mut shape = Shape::new(has_implicit_block);
        let mut ordinal = 0;
        for (parameter, value) in self.arguments() {
            match parameter.kind {
                Kind::Optional | Kind::OptionalKeyword => {
                    ordinal += 1;
                    if value == OMITTED.value() {
                        shape = shape.without(ordinal);
                        continue;
                    }
                }
                Kind::Rest => {
                    let mut last = Value::NIL;
                    for element in peek::elements(value).into_iter().flatten() {
                        visitor(parameter, element);
                        last = element;
                    }
                    if is_marked_as_keywords(last) {
                        shape = Shape::IRREGULAR;
                    }
                    continue;
                }
                _ => {}
            }
            visitor(parameter, value);
        }
        if has_implicit_block && !in_main_ractor() { Shape::IRREGULAR } else { shape }
    }

    fn spread(self, arguments: &mut Arguments) {
        let mut keywords = None;
        self.visit(|parameter, value| match parameter.kind {
            Kind::Keyword | Kind::OptionalKeyword => {
                keywords.get_or_insert_with(Hash::new).insert(parameter.name, value)
            }
            Kind::KeywordRest => {
                let others = Hash::any(value).expect("Ruby collects keywords in a hash");
                others.each(|name, value| keywords.get_or_insert_with(Hash::new).insert(name, value));
            }
            _ => arguments.push(value),
        });
        if let Some(keywords) = keywords {
            arguments.push_keywords(keywords);
        }
    }

    fn check_keywords(self, check: Check, keywords: Value) {
        if peek::all_pairs(keywords, |_, value| check.accepts_natively(value)) {
            return;
        }
        // Ruby may run from here on, so work on a copy.
        let names = keywords.call(id!("keys"), &[]);
        holding(names, || {
            for name in peek::elements(names).into_iter().flatten() {
                self.check(id!("parameter"), name, check, keywords.value_for_key(name));
            }
        });
    }

    #[inline]
    fn check(self, part: Id, name: Value, check: Check, value: Value) {
        if !check.accepts(value) {
            refuse(self.guard, part, name, check, value);
        }
    }
}

/// A splat would turn a hash that `ruby2_keywords` has marked back into keywords.
#[inline]
fn is_marked_as_keywords(value: Value) -> bool {
    let ask = || classes::HASH.value().call(id!("ruby2_keywords_hash?"), &[value]).is_truthy();
    value.has_layout(rb_sys::RUBY_T_HASH) && ask()
}

/// Raises, unless the program's handler lets the call go on.
#[cold]
fn refuse(guard: &Guard, part: Id, name: Value, check: Check, value: Value) {
    guard.signed_method.call(id!("refuse"), &[part.to_symbol(), name, check.type_object(), value]);
}
