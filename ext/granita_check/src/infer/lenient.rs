//! Code without a sigil that an `.rbs` file describes, or that has `ts` annotations, was written for another checker.
//! It is not held to what only Sorbet demands.

use granita_syntax::code::{self, Code};
use granita_syntax::tree::{Call, Local};
use granita_syntax::{Name, Reporter};

use super::Body;
use crate::call::Dispatch;
use crate::flow::{Place, Value};
use crate::symbols::{ClassId, MethodId};
use crate::types::{ANYTHING, NO_RETURN, UNTYPED};

const STRICTURES: [Code; 4] =
    [code::VARIABLE_CHANGES_TYPE, code::UNREACHABLE_CODE, code::NEEDLESS_SAFE_NAVIGATION, code::IMPOSSIBLE_EQUALITY];

/// Reports what `lenient` has found, but for the [`STRICTURES`].
pub(super) fn pass_on(lenient: Reporter, reporter: &mut Reporter) {
    reporter.extend(lenient.into_diagnostics().into_iter().filter(|error| !STRICTURES.contains(&error.code)));
}

impl Body<'_, '_> {
    /// Whether each method that a call reaches gives the same when it is called again.
    pub(super) fn is_pure(&self, dispatch: &Dispatch) -> bool {
        match dispatch {
            Dispatch::One(target) => {
                let description = target.method.and_then(|method| self.program.description_of(method));
                description.is_some_and(|it| self.program.overloads_of(it).any(|(_, overload)| overload.is_pure))
            }
            Dispatch::Any(parts) | Dispatch::All(parts) => parts.iter().all(|part| self.is_pure(part)),
        }
    }

    /// The result of a pure call on a variable is a variable too, which tests narrow.
    pub(super) fn recall(&mut self, method: Name, receiver: Value, fresh: Value) -> Value {
        let Some(subject) = receiver.subject.filter(|_| ![UNTYPED, NO_RETURN].contains(&fresh.ty)) else {
            return fresh;
        };
        let place = Place::Result(subject, method);
        let variable = self.variables.find(place).unwrap_or_else(|| self.declare_result(place));
        let known = self.program.meet(self.flow.slot(variable).ty, self.program.unfolded(fresh.ty));
        self.flow.set_type(variable, if known == NO_RETURN { fresh.ty } else { known });
        self.flow.read(variable, fresh.span)
    }

    /// After `receiver.name = value`, nothing is known of `receiver.name`.
    pub(super) fn forget_result(&mut self, call: &Call, receiver: Value) {
        let reader = call.method.as_str().strip_suffix('=').and_then(Name::find);
        let place = receiver.subject.zip(reader).map(|(subject, reader)| Place::Result(subject, reader));
        if let Some(variable) = place.and_then(|place| self.variables.find(place)) {
            self.flow.assign(variable, Value::new(ANYTHING, receiver.span), false);
        }
    }

    /// RBS declares these without the `nil` that they give for a missing element.
    pub(super) fn trust_element(&self, method: Option<MethodId>, value: Value) -> Value {
        let Some(method) = method.map(|method| &self.program.symbols[method]) else { return value };
        let is_trusted = match method.owner {
            ClassId::ARRAY => {
                matches!(method.name.as_str(), "[]" | "at" | "first" | "last" | "max" | "min" | "sample" | "shift")
            }
            ClassId::HASH => method.name.as_str() == "[]",
            _ => false,
        };
        match self.program.without_nil(value.ty) {
            present if is_trusted && present != NO_RETURN => value.with_type(present),
            _ => value,
        }
    }

    /// What is assigned to `_` becomes untyped.
    pub(super) fn is_escape(&self, place: Place) -> bool {
        self.is_lenient
            && matches!(place, Place::Local(Local::Named(name)) if ["_", "__any__", "__skip__"].contains(&name.as_str()))
    }
}
