//! A signature, compiled for checking calls.

use std::cell::Cell;

use crate::check::Check;
use crate::raw::{Data, DataType, Value, id, peek};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Required,
    Optional,
    Rest,
    KeywordRest,
}

pub struct Parameter {
    pub kind: Kind,
    pub check: Cell<Check>,
}

/// Filled in by [`Plan::compile`] and never changed afterwards. It is a Ruby object of its own so that the
/// collector sees its checks while the later ones are still being made.
pub struct Plan {
    /// In the order of `Method#parameters`, without the block.
    pub parameters: Box<[Parameter]>,
    /// Applies to `nil`, when no block is given.
    pub block: Cell<Option<Check>>,
    pub receiver: Cell<Option<Check>>,
    pub result: Check,
    /// What a `void` method returns in place of its result, or `nil`.
    pub void: Value,
    /// The module that a receiver must have for the hidden original to be within reach, or `nil`.
    pub home: Value,
    /// Whether every parameter takes exactly one value, and there is nothing else to check.
    pub is_plain: bool,
    pub has_rest: bool,
}

/// The arguments of `Guard#arm`.
#[derive(Clone, Copy)]
pub struct Description {
    pub kinds: Value,
    pub types: Value,
    pub receiver: Value,
    pub result: Value,
    pub void: Value,
    pub home: Value,
}

impl Plan {
    /// Gives an object that holds a `Plan`. May call Ruby and raise.
    pub fn compile(description: Description) -> Value {
        let Description { kinds, types, receiver, result, void, home } = description;
        let result = Check::of(result);
        let object = Self::unfilled(kinds, result, void, home, receiver.is_nil()).wrap_hidden();
        let plan = Self::unwrap(object);
        for (index, type_object) in peek::elements(types).into_iter().flatten().enumerate() {
            let check = Check::of(type_object);
            match plan.parameters.get(index) {
                Some(parameter) => parameter.check.set(check),
                None => plan.block.set(Some(check)),
            }
        }
        if !receiver.is_nil() {
            plan.receiver.set(Some(Check::of(receiver)));
        }
        std::hint::black_box(object)
    }

    fn unfilled(kinds: Value, result: Check, void: Value, home: Value, any_receiver: bool) -> Self {
        let mut has_block = false;
        let parameters: Box<[Parameter]> = peek::elements(kinds)
            .into_iter()
            .flatten()
            .filter_map(|name| {
                Kind::named(name).or_else(|| {
                    has_block = true;
                    None
                })
            })
            .map(|kind| Parameter { kind, check: Cell::new(result) })
            .collect();
        let is_plain =
            any_receiver && !has_block && parameters.iter().all(|parameter| parameter.kind == Kind::Required);
        let has_rest = parameters.iter().any(|parameter| parameter.kind == Kind::Rest);
        Self { parameters, block: Cell::new(None), receiver: Cell::new(None), result, void, home, is_plain, has_rest }
    }
}

impl Kind {
    /// `None` for the block.
    fn named(symbol: Value) -> Option<Self> {
        let kinds = [
            (id!("req"), Self::Required),
            (id!("keyreq"), Self::Required),
            (id!("opt"), Self::Optional),
            (id!("key"), Self::Optional),
            (id!("rest"), Self::Rest),
            (id!("keyrest"), Self::KeywordRest),
        ];
        kinds.into_iter().find_map(|(name, kind)| (name.to_symbol() == symbol).then_some(kind))
    }
}

impl Data for Plan {
    fn data_type() -> &'static DataType<Self> {
        static TYPE: DataType<Plan> = DataType::new(c"Granita plan");
        &TYPE
    }

    fn mark(&self) {
        let optional = [self.block.get(), self.receiver.get()].into_iter().flatten();
        self.parameters.iter().map(|parameter| parameter.check.get()).chain(optional).for_each(|check| check.mark());
        self.result.mark();
        self.void.mark();
        self.home.mark();
    }
}
