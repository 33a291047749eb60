//! Typed pattern matching: what a pattern binds, and what it leaves for the next.

mod collections;
mod split;

use granita_syntax::tree::{Builtin, Expr, ExprKind, PatternForm};
use granita_syntax::{Span, code, report};
use granita_types::union;

use super::{Body, Usage};
use crate::flow::{Narrowing, Place, Value, Variable};
use crate::types::{BOOLEAN, FALSE, NO_RETURN, TRUE, Type, UNTYPED};
use split::Splitter;

/// A pattern whose code has been evaluated.
enum Pattern {
    /// The type of the receiver of `===`.
    Value(Type),
    /// With the index of the variable among those that the whole pattern binds.
    Bind(usize, Box<Pattern>),
    Form(PatternForm, Vec<Pattern>),
}

impl<'p> Body<'p, '_> {
    pub(super) fn match_pattern(&mut self, operands: &'p [Expr], span: Span) -> Value {
        let [subject, pattern] = operands else { return Value::new(UNTYPED, span) };
        let (program, ty, mut variables) = (self.program, self.expr(subject, Usage::Operand).ty, Vec::new());
        let pattern = self.evaluate_pattern(pattern, &mut variables);
        if !self.perform(span) {
            return Value::new(NO_RETURN, span);
        }
        let mut splitter = Splitter { caller: self.caller(), span, bindings: Vec::new(), undecided: Vec::new() };
        let split = splitter.split_subject(&pattern, ty);
        let Splitter { bindings, undecided, .. } = splitter;
        self.undecided.extend(undecided.into_iter().map(|ty| (subject.span, ty)));
        for (index, (variable, span)) in variables.into_iter().enumerate() {
            let bound = bindings.iter().filter(|binding| binding.0 == index).map(|binding| binding.1);
            let ty = bound.reduce(|all, ty| program.join(all, ty)).unwrap_or(UNTYPED);
            self.store(variable, Value::new(ty, span));
            self.note_variable(span, variable);
        }
        // The pattern may have bound the very variable that the subject came from.
        let subject = self.expr(subject, Usage::Operand);
        let knowledge = self.test(subject, Narrowing::Exactly(split.matched), Narrowing::Exactly(split.rest));
        let ty = match (split.matched, split.rest) {
            (NO_RETURN, _) => FALSE,
            (_, NO_RETURN) => TRUE,
            _ => BOOLEAN,
        };
        Value { knowledge, ..Value::new(ty, span) }
    }

    fn evaluate_pattern(&mut self, pattern: &'p Expr, variables: &mut Vec<(Variable, Span)>) -> Pattern {
        match &pattern.kind {
            ExprKind::Builtin(Builtin::Pattern(form), parts) => {
                Pattern::Form(*form, parts.iter().map(|part| self.evaluate_pattern(part, variables)).collect())
            }
            ExprKind::Assign(assign) if matches!(assign.target.kind, ExprKind::Local(_)) => {
                let inner = self.evaluate_pattern(&assign.value, variables);
                let variable = Place::of(&assign.target).map(|place| self.assigned_variable(place, assign));
                variables.extend(variable.map(|variable| (variable, assign.target.span)));
                Pattern::Bind(variables.len() - 1, Box::new(inner))
            }
            _ => {
                let ty = self.expr(pattern, Usage::Operand).ty;
                // A pinned variable has the type of the literal that it started with, but perhaps not its value.
                Pattern::Value(if Place::of(pattern).is_some() { self.program.drop_literal(ty) } else { ty })
            }
        }
    }

    /// The end of a `case` without an `else`, or the failure of a `=>`.
    pub(super) fn unmatched(&mut self, subject: Option<&'p Expr>, span: Span) -> Value {
        if let Some(subject) = subject.filter(|_| self.is_live()) {
            let (program, left) = (self.program, self.expr(subject, Usage::Operand).ty);
            let is_undecided =
                |ty| self.undecided.iter().any(|&(span, all)| span == subject.span && program.is_subtype(ty, all));
            let left = union(program, program.alternatives(&left).iter().copied().filter(|&ty| !is_undecided(ty)));
            let (code, shown) = (code::NOT_EXHAUSTIVE, program.show(left));
            if ![NO_RETURN, UNTYPED].contains(&left)
                && let Some(error) = report!(self.reporter, code, subject.span, "No pattern matches every `{shown}`")
            {
                error.note("Add a pattern for it, or an `else`. As it is, Ruby raises `NoMatchingPatternError`");
            }
        }
        self.jump(span)
    }
}
