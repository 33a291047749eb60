//! `T.let`, `T.cast`, `T.bind`, `T.assert_type!` and `T.absurd`.

use granita_syntax::fix::Edit;
use granita_syntax::tree::{Call, Cast, CastKind, ExprKind, Keywords};
use granita_syntax::{Span, code, name, report};
use granita_types::is_as_specific_as;

use super::{Body, Usage};
use crate::call::explain_origin;
use crate::flow::{Place, Value};
use crate::symbols::ClassId;
use crate::types::{NO_RETURN, Type, UNTYPED};

impl<'p> Body<'p, '_> {
    pub(super) fn cast(&mut self, cast: &'p Cast, span: Span, usage: Usage) -> Value {
        let (program, owner) = (self.program, self.owner);
        let method = owner.method.map(|method| method.0);
        let complaints = self.reporter.complaints();
        let ty = if cast.kind == CastKind::Assume {
            let Some(ty) = program.read_assumed_type(owner.lexical, owner.class, &cast.ty) else {
                return self.expr(&cast.value, Usage::Operand);
            };
            ty
        } else {
            program.read_cast_type(owner.lexical, owner.class, method, &cast.ty, self.reporter)
        };
        // A malformed type is also checked as the code that it is.
        let is_malformed = self.reporter.complaints() > complaints;
        if is_malformed && matches!(cast.ty.kind, ExprKind::Call(_)) {
            self.expr(&cast.ty, Usage::Unused);
        }
        let ty = self.as_seen_inside(ty);
        let value = match cast.value.as_call().filter(|call| makes_proc(call)) {
            Some(call) if matches!(cast.kind, CastKind::Let | CastKind::Cast) => {
                let proc = program.without_nil(ty);
                self.call_with_block(call, cast.value.span, Usage::Operand, Some(proc));
                if proc != UNTYPED && !program.is_instance_of(proc, ClassId::PROC) {
                    let code = code::ASSERTION_FAILS;
                    report!(self.reporter, code, cast.ty.span, "The type of a lambda must be `Proc` or a `T.proc`");
                }
                Value::new(UNTYPED, cast.value.span)
            }
            _ => self.expr(&cast.value, Usage::Operand),
        };
        let is_generated = matches!(cast.kind, CastKind::GeneratedBind | CastKind::UncheckedLet);
        if !self.perform(if is_generated { span.at_start() } else { span }) {
            return Value::new(NO_RETURN, span);
        }
        let result = Value::new(ty, span);
        match cast.kind {
            CastKind::AssertType if value.ty == UNTYPED && ty != UNTYPED => {
                let ty = program.show(ty);
                report!(
                    self.reporter,
                    code::ASSERTION_FAILS,
                    span,
                    "Expected a type but found `T.untyped` for `T.assert_type!` of `{ty}`"
                );
            }
            // To RBS's own checkers, an assertion may also narrow.
            CastKind::Let if self.is_lenient && program.is_subtype(ty, value.ty) => {}
            CastKind::Let | CastKind::AssertType if !program.is_subtype(value.ty, ty) => {
                self.report_failed_assertion(value, ty, span)
            }
            CastKind::Assume if !program.is_subtype(value.ty, ty) => {
                let (code, assumed, found) = (code::WRONG_ASSUMED_TYPE, program.show(ty), program.show(value.ty));
                if let Some(error) =
                    report!(self.reporter, code, span, "Assumed expression had type `{assumed}` but found `{found}`")
                {
                    error.note("Declare the type of the constant with `T.let`");
                }
            }
            CastKind::Cast if !is_malformed => self.check_cast_is_needed(value, ty, span),
            CastKind::Bind | CastKind::GeneratedBind if matches!(cast.value.kind, ExprKind::SelfValue) => {
                self.bind_self(result)
            }
            CastKind::Bind => {
                _ = report!(self.reporter, code::BIND_WITHOUT_SELF, span, "`T.bind` can only be used with `self`")
            }
            _ => {}
        }
        if let (CastKind::Let | CastKind::UncheckedLet, Usage::Store(variable)) = (cast.kind, usage) {
            self.pin(variable, ty);
        }
        result
    }

    pub(super) fn report_failed_assertion(&mut self, value: Value, ty: Type, span: Span) {
        let (code, expected) = (code::ASSERTION_FAILS, self.program.show(ty));
        if let Some(error) = report!(self.reporter, code, span, "Argument does not have asserted type `{expected}`") {
            error.note(format!("Its type is `{}`", self.program.show(value.ty)));
            explain_origin(error, self.program, &self.flow.origins, value);
        }
    }

    fn check_cast_is_needed(&mut self, value: Value, ty: Type, span: Span) {
        let (program, code) = (self.program, code::REDUNDANT_CAST);
        if ty == UNTYPED {
            report!(self.reporter, code, span, "Please use `T.unsafe` to cast to `T.untyped`");
        } else if value.ty != UNTYPED && is_as_specific_as(program, value.ty, ty) {
            let (found, ty) = (program.show(value.ty), program.show(ty));
            if let Some(error) = report!(
                self.reporter,
                code,
                span,
                "`T.cast` is useless because `{found}` is already a subtype of `{ty}`"
            ) {
                explain_origin(error, program, &self.flow.origins, value);
                error.offer("Remove `T.cast`", [Edit::Unwrap { call: span, argument: value.span }]);
            }
        }
    }

    /// `T.absurd` must be unreachable, so it is no error that it is.
    pub(super) fn absurd(&mut self, call: &'p Call, span: Span) -> Value {
        let fault = match (&call.arguments[..], &call.keywords) {
            ([only], Keywords::None) if Place::of(only).is_some() => {
                let value = self.expr(only, Usage::Operand);
                return self.check_absurd(value, span);
            }
            ([_], Keywords::None) => "expects to be called on a variable",
            (_, Keywords::None) => "expects exactly one argument",
            _ => "does not accept keyword arguments",
        };
        report!(self.reporter, code::ABSURD_WITHOUT_VARIABLE, span, "`T.absurd` {fault}");
        Value::new(UNTYPED, span)
    }

    fn check_absurd(&mut self, value: Value, span: Span) -> Value {
        if self.is_live() && value.ty != NO_RETURN {
            let (code, ty) = (code::NOT_EXHAUSTIVE, self.program.show(value.ty));
            if let Some(error) = report!(
                self.reporter,
                code,
                span,
                "Control flow could reach `T.absurd` because the type `{ty}` wasn't handled"
            ) {
                explain_origin(error, self.program, &self.flow.origins, value);
            }
        }
        Value::new(NO_RETURN, span)
    }
}

/// `-> {}`, `Kernel.lambda {}` or `Kernel.proc {}`, whose block takes its types from a cast around it.
fn makes_proc(call: &Call) -> bool {
    [name!("lambda"), name!("proc")].contains(&call.method)
        && call.literal_block().is_some()
        && call.receiver.is_top_level("Kernel")
}
