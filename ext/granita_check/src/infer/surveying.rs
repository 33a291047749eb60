//! Filling in a [`Survey`], when one is wanted.

use granita_syntax::tree::{Call, CallForm, FieldKind, Local, MethodDef, ParameterKind};
use granita_syntax::{Name, Place, Span, name};
use rustc_hash::FxHashMap;

use super::Body;
use super::sends::Operands;
use crate::call::Dispatch;
use crate::flow::{self, Value, Variable};
use crate::survey::{Assigned, Assignment, CallSite, Guess, Passing, Survey};
use crate::symbols::MethodId;
use crate::types::{Mentions, NO_RETURN, Type, UNTYPED};

/// Of one body.
pub(super) struct Surveyor<'b> {
    pub survey: &'b mut Survey,
    /// The calls whose results are untyped because a method has no sig.
    unsigned_calls: FxHashMap<Span, MethodId>,
    /// What the calls that always run ask of the parameters.
    demands: FxHashMap<Variable, Type>,
    result: Type,
    pub has_branched: bool,
}

impl<'b> Surveyor<'b> {
    pub fn new(survey: &'b mut Survey) -> Self {
        let (unsigned_calls, demands) = Default::default();
        Self { survey, unsigned_calls, demands, result: NO_RETURN, has_branched: false }
    }
}

impl Body<'_, '_> {
    pub(super) fn note_call(
        &mut self,
        call: &Call,
        span: Span,
        receiver: Value,
        method: Option<MethodId>,
        result: Type,
    ) {
        let (program, file) = (self.program, self.owner.lexical.file);
        let Some(surveyor) = &mut self.surveyor else { return };
        let is_unsigned = |method| program.signatures(method).iter().all(|signature| signature.location.is_none());
        if let Some(method) = method.filter(|&method| result == UNTYPED && is_unsigned(method)) {
            surveyor.unsigned_calls.insert(span, method);
        }
        let own = self.owner.method.filter(|own| is_unsigned(own.0));
        let source_of = |place| match place {
            Place::Here(span) => surveyor.unsigned_calls.get(&span).copied(),
            Place::Elsewhere(at) => {
                own.filter(|own| at.file == file && own.1.definition.header.contains(at.span)).map(|own| own.0)
            }
        };
        let culprit = (receiver.ty == UNTYPED).then(|| {
            std::iter::once(receiver.span.into()).chain(self.flow.origins.places(receiver.origin)).find_map(source_of)
        });
        let (name_span, has_typed_receiver, culprit) = (call.method_span, receiver.ty != UNTYPED, culprit.flatten());
        // The next call of a chain is untyped for the same reason.
        surveyor.unsigned_calls.extend(culprit.map(|culprit| (span, culprit)));
        let is_written = !name_span.is_empty() && !call.form.has(CallForm::GENERATED);
        surveyor.survey.calls.push(CallSite {
            span,
            name: call.method,
            name_span,
            is_written,
            method,
            receiver: receiver.ty,
            has_typed_receiver,
            result,
            culprit,
        });
        if let Some(trace) = surveyor.survey.trace.as_mut().filter(|it| is_written && it.focus == Some(name_span.start))
        {
            let locals = self.variables.places().filter_map(|(place, variable)| match place {
                flow::Place::Local(Local::Named(name)) => Some((name, self.flow.slot(variable).ty)),
                _ => None,
            });
            trace.locals_at_focus = locals.collect();
        }
    }

    #[inline]
    pub(super) fn note_variable(&mut self, span: Span, variable: Variable) {
        if self.surveyor.is_some() {
            self.trace_variable(span, variable);
        }
    }

    /// Lowering may mention a variable again where the source does so once, as `a ||= 1` does. The first counts.
    #[cold]
    fn trace_variable(&mut self, span: Span, variable: Variable) {
        let is_live = self.is_live();
        if let Some(trace) = self.surveyor.as_mut().and_then(|it| it.survey.trace.as_mut()).filter(|_| is_live) {
            trace.variables.entry(span).or_insert(self.flow.slot(variable).ty);
        }
    }

    pub(super) fn note_passing(&mut self, name: Name, is_super: bool, operands: &Operands) {
        if let Some(surveyor) = &mut self.surveyor {
            let (receiver, arguments) = (operands.receiver.ty, operands.types());
            surveyor.survey.passings.push(Passing { name, receiver, is_super, arguments });
        }
    }

    pub(super) fn note_operation(&mut self) {
        if let (true, Some(surveyor)) = (self.is_live(), &mut self.surveyor) {
            surveyor.survey.operations += 1;
        }
    }

    /// A core method is no witness: it converts its arguments, and so takes more than its signature says.
    pub(super) fn note_demands(&mut self, dispatch: &Dispatch, arguments: &[Value]) {
        let program = self.program;
        let Some(surveyor) = self.surveyor.as_mut().filter(|it| !it.has_branched && self.frames.is_empty()) else {
            return;
        };
        let Dispatch::One(target) = dispatch else { return };
        let Some(method) = target.method.filter(|&method| !program.symbols[method].is_in_rbi) else { return };
        let [signature] = program.signatures(method) else { return };
        let parameters = signature.parameters.iter().take_while(|it| it.kind == ParameterKind::Required);
        for (argument, parameter) in arguments.iter().zip(parameters) {
            let is_closed =
                |&ty: &Type| !program.mentions(ty, Mentions::UNKNOWN.or(Mentions::MEMBER).or(Mentions::SELF_TYPE));
            if let (Some(subject), Some(ty)) =
                (argument.subject.filter(|it| it.is_unassigned()), parameter.ty.filter(is_closed))
            {
                let demand = surveyor.demands.entry(subject.variable).or_insert(ty);
                *demand = program.meet(*demand, ty);
            }
        }
    }

    pub(super) fn note_result(&mut self, ty: Type) {
        if let Some(surveyor) = &mut self.surveyor {
            surveyor.result = self.program.join(surveyor.result, ty);
        }
    }

    pub(super) fn note_guess(&mut self, method: u32, definition: &MethodDef) {
        let Some(surveyor) = &mut self.surveyor else { return };
        let parameters = definition.parameters.iter().map(|parameter| {
            let variable = self.variables.find(flow::Place::Local(parameter.local));
            let is_plain = parameter.kind == ParameterKind::Required || parameter.kind == ParameterKind::Keyword;
            let demand = variable.filter(|_| is_plain).and_then(|variable| surveyor.demands.get(&variable));
            demand.copied().filter(|&ty| ty != NO_RETURN).unwrap_or(UNTYPED)
        });
        let guess = Guess { method, parameters: parameters.collect(), result: surveyor.result };
        surveyor.survey.guesses.push(guess);
    }

    pub(super) fn note_assignment(&mut self, target: Assigned, span: Span, ty: Type) {
        if let Some(surveyor) = &mut self.surveyor {
            surveyor.survey.assignments.push(Assignment { target, span, ty, scope: self.owner.lexical.scope });
        }
    }

    pub(super) fn note_field(&mut self, kind: FieldKind, name: Name, span: Span, ty: Type) {
        let is_initializing = self.surveyor.as_ref().is_some_and(|surveyor| !surveyor.has_branched)
            && self.frames.is_empty()
            && self
                .owner
                .method
                .is_none_or(|own| kind == FieldKind::Instance && own.1.definition.name == name!("initialize"));
        self.note_assignment(Assigned::Field { class: self.owner.class, kind, name, is_initializing }, span, ty);
    }
}
