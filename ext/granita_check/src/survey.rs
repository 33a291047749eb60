//! What inference sees in a file besides errors: for metrics, for fixes and for editors.

use granita_syntax::tree::FieldKind;
use granita_syntax::{Name, Span};
use rustc_hash::FxHashMap;

use crate::symbols::{ClassId, MethodId};
use crate::types::Type;

#[derive(Default)]
pub struct Survey {
    /// Those that can be reached, in the order in which they run.
    pub calls: Vec<CallSite>,
    /// Operations that have no method, such as making an array. Sorbet counts them as typed calls.
    pub operations: u32,
    /// How often `typed: strong` would complain.
    pub untyped_usages: u32,
    /// One for each method that has no sig.
    pub guesses: Vec<Guess>,
    pub assignments: Vec<Assignment>,
    pub passings: Vec<Passing>,
    pub(crate) trace: Option<Trace>,
}

/// What one call passes.
pub struct Passing {
    pub name: Name,
    pub receiver: Type,
    pub is_super: bool,
    /// Nothing if a splat hides them.
    pub arguments: Option<Arguments>,
}

pub struct Arguments {
    pub positional: Vec<Type>,
    /// Each key with its value.
    pub pairs: Vec<(Type, Type)>,
}

/// What only an editor needs.
#[derive(Default)]
pub(crate) struct Trace {
    /// Bodies that are not around this byte are passed over.
    pub focus: Option<u32>,
    /// The type at each mention of a variable.
    pub variables: FxHashMap<Span, Type>,
    /// Those in scope at the call whose name is at the focus.
    pub locals_at_focus: Vec<(Name, Type)>,
}

pub struct CallSite {
    pub span: Span,
    pub name: Name,
    /// Empty if the source only implies the call.
    pub name_span: Span,
    /// The source names the method, and no DSL made the call.
    pub is_written: bool,
    /// Nothing for an untyped receiver, or a method that does not exist.
    pub method: Option<MethodId>,
    pub receiver: Type,
    pub has_typed_receiver: bool,
    pub result: Type,
    /// The method without a sig that the untyped receiver comes from, as its result or as a parameter.
    pub culprit: Option<MethodId>,
}

/// The types that a method's body shows. Those that it does not are `T.untyped`.
pub struct Guess {
    /// Its index in the outline.
    pub method: u32,
    /// For each parameter of the definition.
    pub parameters: Vec<Type>,
    pub result: Type,
}

/// A value that a `T.let` may have to hold.
pub struct Assignment {
    pub target: Assigned,
    /// Where an error about it stands.
    pub span: Span,
    pub ty: Type,
    pub scope: u32,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Assigned {
    Constant(Span),
    Field {
        class: ClassId,
        kind: FieldKind,
        name: Name,
        is_initializing: bool,
    },
    /// One that a loop changes, by the value that it was first given.
    Local(Span),
}
