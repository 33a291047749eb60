//! A signature, compiled for checking and passing on calls.

use super::usage::Usage;
use crate::check::Check;
use crate::raw::{Value, id, peek};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Required,
    Optional,
    Rest,
    Keyword,
    OptionalKeyword,
    KeywordRest,
    Block,
}

pub struct Parameter {
    pub check: Check,
    pub kind: Kind,
    pub name: Value,
}

pub struct Plan {
    /// In the order of `Method#parameters`, without the block.
    pub parameters: Box<[Parameter]>,
    /// Its check applies to `nil`, when no block is given.
    pub block: Option<Parameter>,
    /// From `bind`.
    pub receiver: Option<Check>,
    pub result: Check,
    /// What a `void` method returns in place of its result, or `nil`.
    pub void: Value,
    /// Whether every parameter takes exactly one value, and there is nothing else to check.
    pub is_plain: bool,
    /// What calls are passed to, with `bind_call`.
    pub target: Value,
    /// The class to whose instances alone `target` can be bound, or `nil`.
    pub class: Value,
    /// Accepts the objects that have the module which defines the method.
    pub mixed_in: Option<Check>,
    pub usage: Usage,
}

/// The arguments of `Guard#arm`. Those that the plan can do without may be `nil`.
#[derive(Clone, Copy)]
pub struct Description {
    /// The kind, the name and the type of each parameter, in one flat array.
    pub parameters: Value,
    pub receiver: Value,
    pub result: Value,
    pub void: Value,
    pub target: Value,
    /// The class that `target` needs, or the type of the module that defines the method.
    pub home: Value,
    pub warm_up: Value,
}

impl Plan {
    /// May raise. The description keeps alive all that the plan holds.
    pub fn compile(description: Description) -> Box<Self> {
        let Description { parameters, receiver, result, void, target, home, warm_up } = description;
        let optional = |ty: Value| (!ty.is_nil()).then(|| Check::of(ty));
        let (class, mixed_in) = if peek::is_module(home) { (home, None) } else { (Value::NIL, optional(home)) };
        let (receiver, result) = (optional(receiver), Check::of(result));
        let usage = Usage::new(warm_up.to_index().expect("the warm-up is a number") as u32);

        // The first look at a type may raise, so it comes before anything is owned.
        let count = read_parameters(parameters).count();
        let mut list = Vec::with_capacity(count);
        list.extend(read_parameters(parameters));
        let block = list.pop_if(|parameter| parameter.kind == Kind::Block);
        let is_plain = receiver.is_none()
            && block.is_none()
            && list.iter().all(|parameter| matches!(parameter.kind, Kind::Required | Kind::Keyword));
        let parameters = list.into();
        Box::new(Self { parameters, block, receiver, result, void, is_plain, target, class, mixed_in, usage })
    }

    /// Every object that the plan holds.
    pub fn references(&self) -> impl Iterator<Item = Value> {
        let parameters = self.parameters.iter().chain(&self.block);
        let checks = self.receiver.iter().chain(&self.mixed_in).chain([&self.result]);
        parameters
            .flat_map(|parameter| [parameter.name, parameter.check.type_object()])
            .chain(checks.map(Check::type_object))
            .chain([self.void, self.target, self.class])
    }
}

fn read_parameters(flat: Value) -> impl Iterator<Item = Parameter> {
    let mut parts = peek::elements(flat).into_iter().flatten();
    std::iter::from_fn(move || {
        Some(Parameter { kind: Kind::named(parts.next()?), name: parts.next()?, check: Check::of(parts.next()?) })
    })
}

impl Kind {
    fn named(symbol: Value) -> Self {
        let kinds = [
            (id!("req"), Self::Required),
            (id!("opt"), Self::Optional),
            (id!("rest"), Self::Rest),
            (id!("keyreq"), Self::Keyword),
            (id!("key"), Self::OptionalKeyword),
            (id!("keyrest"), Self::KeywordRest),
            (id!("block"), Self::Block),
        ];
        let known = kinds.into_iter().find(|(name, _)| name.to_symbol() == symbol);
        known.expect("Ruby has no other kind of parameter").1
    }
}
