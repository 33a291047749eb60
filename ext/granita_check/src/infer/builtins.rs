//! The operations that have typing rules of their own.

use granita_syntax::fix::Edit;
use granita_syntax::tree::{Builtin, Expr};
use granita_syntax::{Span, code, name, report};
use smallvec::SmallVec;

use super::reach::Reach;
use super::{Body, Usage};
use crate::call::{Send, explain_origin};
use crate::flow::{Narrowing, Value};
use crate::symbols::ClassId;
use crate::types::{BOOLEAN, Kind, NIL, NO_RETURN, STRING, TRUE, Type, UNTYPED};

impl<'p> Body<'p, '_> {
    pub(super) fn builtin(&mut self, builtin: Builtin, operands: &'p [Expr], span: Span) -> Value {
        let program = self.program;
        let values: SmallVec<[Value; 4]> = operands.iter().map(|operand| self.expr(operand, Usage::Operand)).collect();
        if let (Builtin::SafeNavigationNil, [receiver]) = (builtin, &values[..]) {
            return self.safe_navigation_nil(*receiver, span);
        }
        let is_wrapper = builtin == Builtin::Unimplemented;
        if !self.is_live() && is_wrapper || !self.perform(span) {
            return Value::new(NO_RETURN, span);
        }
        if !matches!(builtin, Builtin::Untyped | Builtin::Unimplemented) {
            self.note_operation();
        }
        let ty = match (builtin, &values[..]) {
            (Builtin::Interpolate, _) => STRING,
            (Builtin::Defined, _) => program.nilable(STRING),
            (Builtin::Range, [from, to]) => self.range(from.ty, to.ty),
            (Builtin::Splat, &[value]) => self.splat(value),
            (Builtin::Destructure { before, after }, &[value]) => {
                self.padded(value.ty, usize::from(before) + usize::from(after))
            }
            (Builtin::ToHash, &[value]) => self.convert_to_hash(value),
            (Builtin::MergeHashes, [first, others @ ..]) => others.iter().fold(first.ty, |all, other| {
                self.caller().probe(&Send::implicit(first.with_type(all), name!("merge"), &[*other], span))
            }),
            (Builtin::MatchesAny, &[subject, patterns]) => return self.test_patterns(subject, patterns.ty, span),

            _ => UNTYPED,
        };
        Value::new(ty, span)
    }

    fn safe_navigation_nil(&mut self, receiver: Value, span: Span) -> Value {
        if self.reach.state == Reach::Impossible(None)
            && receiver.ty != NO_RETURN
            && !self.program.is_subtype(NIL, receiver.ty)
            && !self.doubts.excuse_nil_check(&self.flow.origins, receiver)
        {
            let (code, ty) = (code::NEEDLESS_SAFE_NAVIGATION, self.program.show(receiver.ty));
            if let Some(error) =
                report!(self.reporter, code, span, "Used `&.` operator on `{ty}`, which can never be nil")
            {
                explain_origin(error, self.program, &self.flow.origins, receiver);
                error.offer("Replace `&.` with `.`", [Edit::Replace { span, old: "&.".into(), new: ".".into() }]);
            }
        }
        Value::new(NIL, span)
    }

    fn range(&self, from: Type, to: Type) -> Type {
        let program = self.program;
        let ends = [from, to].map(|end| program.without_nil(program.drop_literal(end)));
        let element = match ends {
            [NO_RETURN, NO_RETURN] => UNTYPED,
            [from, to] => program.join(from, to),
        };
        program.applied(ClassId::RANGE, &[element])
    }

    /// What `*value` spreads into.
    fn splat(&mut self, value: Value) -> Type {
        let to_a = Send::implicit(value, name!("to_a"), &[], value.span);
        let caller = self.caller();
        if caller.responds(&to_a, value.ty) { caller.probe(&to_a) } else { caller.program.array_of(UNTYPED) }
    }

    /// The array that a multiple assignment takes apart.
    fn padded(&self, ty: Type, length: usize) -> Type {
        let program = self.program;
        match program.kind(ty) {
            Kind::Union(members) => program.join_all(members.iter().map(|&member| self.padded(member, length))),
            Kind::Tuple(elements) => program
                .tuple(elements.iter().copied().chain(std::iter::repeat_n(NIL, length.saturating_sub(elements.len())))),
            _ if ty == UNTYPED || program.element_of(ty).is_some() => ty,
            _ => self.padded(program.tuple([ty]), length),
        }
    }

    fn convert_to_hash(&mut self, value: Value) -> Type {
        match self.program.without_nil(value.ty) {
            NO_RETURN => self.program.hash_literal([]),
            present => self.caller().call(&Send::implicit(value.with_type(present), name!("to_hash"), &[], value.span)),
        }
    }

    /// `when *patterns`
    fn test_patterns(&mut self, subject: Value, patterns: Type, span: Span) -> Value {
        let (program, unknown) = (self.program, Value::new(BOOLEAN, span));
        let Kind::Tuple(patterns) = program.kind(patterns) else { return unknown };
        let matched = |&pattern: &Type| {
            if program.has_one_value(pattern) { Some(pattern) } else { program.instances_of(pattern) }
        };
        let Some(matched) = patterns.iter().map(matched).collect::<Option<Vec<_>>>() else { return unknown };
        let matched = program.join_all(matched);
        let ty = if program.subtract(subject.ty, matched) == NO_RETURN { TRUE } else { BOOLEAN };
        Value { ty, knowledge: self.test(subject, Narrowing::To(matched), Narrowing::Without(matched)), ..unknown }
    }
}
