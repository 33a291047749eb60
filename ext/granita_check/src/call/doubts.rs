//! What Granita's own signatures may know less exactly than those that a project was written against.
//!
//! Code that passes with another checker's signatures must not be blamed for an untyped value, or for a needless
//! check for `nil`, that only ours give it.

use std::cell::{Cell, RefCell};

use granita_syntax::{FileId, Place, Span};

use super::Caller;
use crate::Program;
use crate::flow::{Origins, Value};
use crate::symbols::{ClassId, MethodId, Signature};
use crate::types::{Mentions, Type, UNTYPED};

/// Of one body, so far.
#[derive(Default)]
pub(crate) struct Doubts {
    /// An untyped value has come out of a gap in the signatures. It may have gone anywhere since.
    has_gap: Cell<bool>,
    /// A core method has said that its result, or a part of it, is untyped.
    has_untyped_result: Cell<bool>,
    /// The calls to a library, whose result other signatures may hold to be nilable.
    library_calls: RefCell<Vec<Span>>,
}

impl Doubts {
    pub fn excuse_untyped(&self) -> bool {
        self.has_gap.get()
    }

    /// Other signatures may make a nilable type of what ours leave untyped.
    pub fn excuse_must_on_untyped(&self) -> bool {
        self.has_gap.get() || self.has_untyped_result.get()
    }

    pub fn excuse_nil_check(&self, origins: &Origins, value: Value) -> bool {
        let calls = self.library_calls.borrow();
        let is_library_call = |place: &Place| calls.iter().any(|&call| *place == call.into());
        calls.contains(&value.span) || origins.places(value.origin).iter().any(is_library_call)
    }

    pub fn note_constant(&self, program: &Program, file: FileId, ty: Type) {
        if ty == UNTYPED && program.gives_way(file) {
            self.has_gap.set(true);
        }
    }
}

impl Caller<'_> {
    pub(super) fn note_doubts(&self, call: Span, method: MethodId, signature: &Signature, result: Type) {
        let (program, method) = (self.program, &self.program.symbols[method]);
        let owner = program.symbols.outermost_attached(method.owner);
        if program.options.is_core_binding || !method.is_in_rbi || !program.symbols[owner].flags.is_in_core {
            return;
        }
        if owner != ClassId::T && signature.result.is_some_and(|ty| program.mentions(ty, Mentions::UNTYPED)) {
            self.doubts.has_untyped_result.set(true);
        }
        if result == UNTYPED {
            // An `untyped` in a file with a sigil is meant, unlike one that a translation has fallen back on.
            if signature.result.is_none() || program.parsed(method.location.file).sigil.is_none() {
                self.doubts.has_gap.set(true);
            }
        } else if !owner.is_known() && program.gives_way(method.location.file) {
            self.doubts.library_calls.borrow_mut().push(call);
        }
    }
}
