//! Checks one call against the types of its receiver and arguments. Knows nothing of variables or flow.

mod arguments;
mod dispatch;
mod doubts;
mod intrinsics;
mod keywords;
mod missing;
mod overloads;
mod solve;

use std::cell::Cell;

use granita_syntax::{Diagnostic, Location, Name, Reporter, Span, code, report};
use granita_types::Constraints;
use smallvec::SmallVec;

pub(crate) use doubts::Doubts;

use crate::Program;
use crate::flow::{Origins, Value};
use crate::symbols::{ClassId, MethodId};
use crate::types::{Type, UNTYPED};

/// A call, with its operands typed.
#[derive(Clone, Copy)]
pub(crate) struct Send<'a> {
    pub name: Name,
    pub span: Span,
    pub name_span: Span,
    pub receiver: Value,
    pub positional: &'a [Value],
    /// The index of a positional argument that stands for any number of its kind.
    pub spread: Option<usize>,
    pub keywords: Keywords<'a>,
    pub block: Option<BlockShape>,
    pub may_be_private: bool,
    /// Looks past the receiver's own class.
    pub is_super: bool,
    /// The receiver is a call that the condition before it has just made too.
    pub repeats_condition: bool,
}

#[derive(Clone, Copy)]
pub(crate) enum Keywords<'a> {
    None,
    Pairs(&'a [(Value, Value)]),
    Splat(Value),
}

#[derive(Clone, Copy)]
pub(crate) struct BlockShape {
    pub span: Span,
    /// The number of its parameters, if they are all required.
    pub arity: Option<usize>,
}

impl<'a> Send<'a> {
    /// A call that Ruby makes on the program's behalf.
    pub fn implicit(receiver: Value, name: Name, positional: &'a [Value], span: Span) -> Self {
        Self {
            name,
            span,
            name_span: span,
            receiver,
            positional,
            spread: None,
            keywords: Keywords::None,
            block: None,
            may_be_private: false,
            is_super: false,
            repeats_condition: false,
        }
    }

    /// The positional arguments, if there are no others.
    fn plain_arguments(&self) -> Option<&'a [Value]> {
        matches!(self.keywords, Keywords::None).then_some(self.positional)
    }
}

/// The methods that a call may reach, each waiting to hear what the block gives.
pub(crate) enum Dispatch {
    One(Target),
    /// On a union.
    Any(Vec<Dispatch>),
    /// On an intersection.
    All(Vec<Dispatch>),
}

pub(crate) struct Target {
    pub method: Option<MethodId>,
    /// It may mention the `unknowns`, as may `block`.
    result: Type,
    /// The type of the block parameter, if the method has a typed one and is given a block.
    block: Option<(Type, Location)>,
    block_self: Option<Type>,
    unknowns: SmallVec<[Type; 2]>,
    constraints: Constraints,
    /// The call gives an array of the `result`, flattened by one level.
    flattens: bool,
}

impl Target {
    fn giving(result: Type) -> Self {
        let (unknowns, constraints) = Default::default();
        Self { method: None, result, block: None, block_self: None, unknowns, constraints, flattens: false }
    }
}

impl Dispatch {
    pub fn giving(result: Type) -> Self {
        Self::One(Target::giving(result))
    }

    fn untyped() -> Self {
        Self::giving(UNTYPED)
    }

    /// The first method that is reached.
    pub fn main(&self) -> &Target {
        match self {
            Self::One(target) => target,
            Self::Any(parts) | Self::All(parts) => parts[0].main(),
        }
    }
}

/// The body that makes a call.
pub(crate) struct Caller<'a> {
    pub program: &'a Program,
    pub reporter: &'a mut Reporter,
    pub origins: &'a Origins,
    pub doubts: &'a Doubts,
    pub untyped_usages: &'a Cell<u32>,
    /// The class of `self`, as the body's place in the source has it.
    pub class: ClassId,
    pub method: Option<MethodId>,
    /// The call is in a file of `ts`, where `nil` belongs to every type.
    pub admits_nil: bool,
    /// What a type parameter is if the call says nothing of it.
    pub unsolved: Type,
}

impl Caller<'_> {
    /// Checks a call without a block.
    pub fn call(&mut self, send: &Send) -> Type {
        let dispatch = self.dispatch(send);
        self.finish(dispatch, send.span)
    }

    /// What a call would give, whatever is wrong with it.
    pub fn probe(&self, send: &Send) -> Type {
        Caller { reporter: &mut Reporter::silent(), untyped_usages: &Cell::new(0), ..*self }.call(send)
    }

    /// `typed: strong` allows nothing to be done with an untyped value.
    pub fn forbid_untyped(&mut self, value: Value, span: Span, usage: std::fmt::Arguments<'_>) {
        if value.ty != UNTYPED {
            return;
        }
        self.untyped_usages.update(|count| count + 1);
        if self.reporter.shows(code::UNTYPED_VALUE)
            && !self.doubts.excuse_untyped()
            && let Some(error) = report!(self.reporter, code::UNTYPED_VALUE, span, "{usage} `T.untyped`")
        {
            explain_origin(error, self.program, self.origins, value);
        }
    }
}

/// Adds a note on where a value got its type, unless that is the expression itself.
pub(crate) fn explain_origin(error: &mut Diagnostic, program: &Program, origins: &Origins, value: Value) {
    let mut places = origins.places(value.origin);
    places.retain(|&place| place != error.span.into());
    if !places.is_empty() {
        error.note_at(format!("The `{}` comes from", program.show(value.ty)), places);
    }
}

/// Adds a note on the method by which a type falls short of an interface.
pub(crate) fn explain_interface(error: &mut Diagnostic, program: &Program, actual: Type, expected: Type) {
    let interface = program.without_nil(expected);
    if let Some(method) = program.unmet_method(actual, interface, &mut |sub, sup| program.is_subtype(sub, sup)) {
        let (actual, method) = (program.show(program.underlying(actual)), &program.symbols[method]);
        error.note_at(format!("`{actual}` has no public `{}` that fits this one", method.name), [method.location]);
    }
}
