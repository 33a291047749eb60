//! The start and the end of a body: its parameters and its result.

use granita_syntax::tree::{Builtin, ExprKind, MethodDef, MethodOrigin, Parameter, ParameterKind};
use granita_syntax::{Span, code, report};

use super::{Body, Usage};
use crate::call::explain_origin;
use crate::flow::{Place, Value};
use crate::symbols::{ClassId, Signature, TypedParameter};
use crate::types::{Mentions, NIL, NO_RETURN, SYMBOL, Type, UNTYPED};

const END_KEYWORD: u32 = "end".len() as u32;

impl<'p> Body<'p, '_> {
    /// A method is checked against its own sig, unless it is given that of its description.
    pub(super) fn check(&mut self, described: Option<&Signature>) {
        match self.owner.method {
            Some((id, method)) => match (described, self.program.signatures(id)) {
                (Some(signature), _) | (None, [signature]) => {
                    self.check_method(signature, &method.definition, method.span)
                }
                // No one of several overloads describes the body.
                _ => {}
            },
            None => {
                self.declare_self(None);
                self.final_value(self.owner.tree);
            }
        }
        self.end_block();
        self.report_late_changes();
    }

    fn check_method(&mut self, signature: &Signature, definition: &'p MethodDef, span: Span) {
        if signature.result.is_none()
            && !signature.modifiers.is_abstract
            && definition.origin != MethodOrigin::Generated
        {
            let name = definition.name;
            report!(self.reporter, code::MISSING_SIG, definition.header, "The method `{name}` does not have a `sig`");
        }
        self.declare_self(signature.body_self);
        self.declare_parameters(definition, signature);
        self.result = signature.result.map(|ty| self.as_seen_inside(ty)).zip(signature.location);

        if signature.modifiers.is_abstract
            || matches!(definition.body.kind, ExprKind::Builtin(Builtin::Unimplemented, _))
        {
            self.result = None;
        }
        let (value, last) = self.final_value(&definition.body);
        if self.is_live() {
            let has_end = span.end >= definition.header.end + END_KEYWORD;
            let end = if has_end { Span::new(span.end - END_KEYWORD, span.end) } else { definition.header };
            self.check_result(Value { span: last.unwrap_or(end), ..value });
        }
    }

    fn declare_self(&mut self, bound: Option<Type>) {
        let class = self.owner.class;
        let ty = match bound {
            Some(bound) => self.as_seen_inside(bound),
            None if class == ClassId::ROOT => self.program.class_object_type(class),
            None => {
                let symbols = &self.program.symbols;
                let others = self
                    .program
                    .self_types(class)
                    .filter(|&it| it != ClassId::OBJECT && !symbols.derives_from(ClassId::OBJECT, it));
                others.fold(self.program.self_type(class), |all, it| {
                    self.program.meet(all, self.program.instance_type(it))
                })
            }
        };
        self.declare(Place::SelfValue, ty, None);
    }

    fn declare_parameters(&mut self, definition: &'p MethodDef, signature: &Signature) {
        let mut typed = signature.parameters.iter();
        let block = signature.block.as_deref();
        for parameter in &definition.parameters {
            let declared = if parameter.kind == ParameterKind::Block { block } else { typed.next() };
            self.declare_parameter(parameter, declared, signature.notation.is_some());
        }
        if definition.parameters.iter().all(|parameter| parameter.kind != ParameterKind::Block) {
            let undeclared = if signature.location.is_some() { NIL } else { UNTYPED };
            let ty = block.map_or(undeclared, |block| block.ty.map_or(UNTYPED, |ty| self.as_seen_inside(ty)));
            self.declare(Place::MethodBlock, ty, None);
        }
    }

    /// A description says only what callers pass, so a default of `nil` is no contradiction of it.
    fn declare_parameter(&mut self, parameter: &'p Parameter, declared: Option<&TypedParameter>, is_described: bool) {
        let program = self.program;
        let element = declared.and_then(|declared| declared.ty).map(|ty| self.as_seen_inside(ty));
        let mut ty = match (parameter.kind, element) {
            (ParameterKind::Rest, element) => program.array_of(element.unwrap_or(UNTYPED)),
            (ParameterKind::KeywordRest, element) => program.hash_of(SYMBOL, element.unwrap_or(UNTYPED)),
            (ParameterKind::Block, Some(NO_RETURN)) => NIL,
            (_, element) => element.unwrap_or(UNTYPED),
        };
        if let Some(default) = &parameter.default {
            let mark = self.flow.mark();
            let value = self.expr(default, Usage::Operand);
            if self.is_live() && !program.is_subtype(value.ty, ty) && !(is_described && value.ty == NIL) {
                self.report_failed_assertion(value, ty, default.span);
            }
            // Even a default that does not fit is a value of the parameter, so `T.unsafe(nil)` makes it untyped.
            ty = program.join(ty, value.ty);
            let defaulted = self.leave_arm(mark);
            self.join_with_entry(defaulted);
        }
        let location = declared.map_or(self.owner.lexical.file.at(parameter.span), |declared| declared.location);
        let variable = self.declare(Place::Local(parameter.local), ty, Some(location));
        self.note_variable(parameter.span, variable);
        if parameter.kind == ParameterKind::Block {
            self.variables.alias(Place::MethodBlock, variable);
            self.flow.declare_block(variable);
        }
    }

    /// A type from the method's own sig, or from a declaration in its class, as the body sees it.
    pub(super) fn as_seen_inside(&self, ty: Type) -> Type {
        let (program, class) = (self.program, self.owner.class);
        if !program.mentions(ty, Mentions::MEMBER.or(Mentions::SELF_TYPE).or(Mentions::UNKNOWN)) {
            return ty;
        }
        let ty = program.with_self_type(program.as_seen_inside(ty, class), program.self_type(class));
        self.owner.method.map_or(ty, |(method, _)| program.with_rigid_parameters(ty, method))
    }

    pub(super) fn check_result(&mut self, value: Value) {
        self.note_result(value.ty);
        let program = self.program;
        let Some((expected, sig)) = self.result.filter(|&(ty, _)| !program.takes_any_result(ty)) else { return };
        if self.accepts(value.ty, expected) {
            return self.caller().forbid_untyped(value, value.span, format_args!("Value returned from method is"));
        }
        let (code, expected, found) = (code::WRONG_RESULT_TYPE, program.show(expected), program.show(value.ty));
        if let Some(error) =
            report!(self.reporter, code, value.span, "Expected `{expected}` but found `{found}` for method result type")
        {
            error.note_at("The result is declared here", [sig]);
            explain_origin(error, program, &self.flow.origins, value);
        }
    }
}
