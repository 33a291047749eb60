//! The block of a call, and the type parameters that it helps to settle.

use granita_syntax::{Span, code, name, report};
use granita_types::is_subtype_under;

use super::{Caller, Dispatch, Send, Target, explain_origin};
use crate::flow::Value;
use crate::symbols::ClassId;
use crate::types::{ANYTHING, Mentions, NO_RETURN, PROC, Type, UNTYPED};

impl Dispatch {
    /// Only the first method decides what a call with a block gives.
    pub fn into_main(self) -> Self {
        match self {
            Self::One(_) => self,
            Self::Any(mut parts) | Self::All(mut parts) => parts.swap_remove(0).into_main(),
        }
    }

    /// A call that passes its block what a `block` takes, and gives `result`.
    pub fn with_block(block: Type, location: granita_syntax::Location, result: Type) -> Self {
        Self::One(Target { block: Some((block, location)), ..Target::giving(result) })
    }

    pub(super) fn each_target(&mut self, visit: &mut impl FnMut(&mut Target)) {
        match self {
            Self::One(target) => visit(target),
            Self::Any(parts) | Self::All(parts) => parts.iter_mut().for_each(|part| part.each_target(visit)),
        }
    }
}

impl Caller<'_> {
    /// The tuple of what the block is called with, or `T.untyped`.
    pub fn block_arguments(&self, dispatch: &Dispatch) -> Type {
        let program = self.program;
        let known = |parts: &'_ [Dispatch]| {
            let typed = parts.iter().enumerate().filter(|(index, part)| *index == 0 || part.main().block.is_some());
            typed.map(|(_, part)| self.block_arguments(part)).collect::<Vec<_>>()
        };
        match dispatch {
            Dispatch::One(target) => match target.block.and_then(|block| program.as_proc(program.without_nil(block.0)))
            {
                Some((parameters, _)) => program.tuple(parameters.iter().map(|&ty| self.instantiate(target, ty))),
                None => UNTYPED,
            },
            Dispatch::Any(parts) => program.join_all(known(parts)),
            Dispatch::All(parts) => known(parts).into_iter().fold(ANYTHING, |all, ty| program.meet(all, ty)),
        }
    }

    /// What `self` is in the block, given what it is outside.
    pub fn block_self(&self, dispatch: &Dispatch, outside: Type) -> Type {
        let program = self.program;
        let each = |parts: &'_ [Dispatch]| parts.iter().map(|part| self.block_self(part, outside)).collect::<Vec<_>>();
        match dispatch {
            Dispatch::One(target) => target.block_self.unwrap_or(outside),
            Dispatch::Any(parts) => program.join_all(each(parts)),
            Dispatch::All(parts) => {
                let bound = each(parts).into_iter().filter(|&ty| ty != outside);
                bound.reduce(|all, ty| program.meet(all, ty)).unwrap_or(outside)
            }
        }
    }

    /// Checks one of the values that a literal block gives.
    pub fn check_block_result(&mut self, dispatch: &mut Dispatch, result: Value) {
        let program = self.program;
        let mut is_first = true;
        dispatch.each_target(&mut |target| {
            let is_main = std::mem::take(&mut is_first);
            let Some((block, location)) = target.block else { return };
            let expected = program.as_proc(program.without_nil(block)).map_or(UNTYPED, |(_, result)| result);
            if program.takes_any_result(expected) {
                return;
            }
            if self.fits(&mut target.constraints, result.ty, expected) {
                if is_main {
                    self.forbid_untyped(result, result.span, format_args!("Value returned from block is"));
                }
                return;
            }
            let (code, expected, found) = (code::WRONG_RESULT_TYPE, program.show(expected), program.show(result.ty));
            if is_main
                && let Some(error) = report!(
                    self.reporter,
                    code,
                    result.span,
                    "Expected `{expected}` but found `{found}` for block result type"
                )
            {
                error.note_at("The block is declared here", [location]);
                explain_origin(error, program, self.origins, result);
            }
        });
    }

    /// The proc that `&value` passes, which may be `nil`.
    pub fn convert_to_proc(&mut self, value: Value) -> Value {
        let program = self.program;
        let present = program.without_nil(value.ty);
        if [UNTYPED, NO_RETURN].contains(&present) || program.is_instance_of(present, ClassId::PROC) {
            return value;
        }
        let converted = self.call(&Send::implicit(value.with_type(present), name!("to_proc"), &[], value.span));
        value.with_type(if present == value.ty { converted } else { program.nilable(converted) })
    }

    /// Checks the proc of a `&value`.
    pub fn check_passed_block(&mut self, dispatch: &mut Dispatch, passed: Value) {
        let program = self.program;
        dispatch.each_target(&mut |target| {
            let Some((expected, location)) = target.block else { return };
            let wanted = program.as_proc(program.without_nil(expected));
            let (shown, found) = (program.show(expected), program.show(passed.ty));
            let mut actual = passed.ty;
            if let (UNTYPED, Some((_, result))) = (actual, wanted) {
                is_subtype_under(program, &mut target.constraints, UNTYPED, result);
                return;
            }
            if let Some((parameters, _)) = wanted
                && program.without_nil(actual) == PROC
            {
                let code = code::PROC_OF_UNKNOWN_ARITY;
                report!(self.reporter, code, passed.span, "Cannot use a `Proc` with unknown arity as a `{shown}`");
                actual = program.proc_type(&vec![UNTYPED; parameters.len()], UNTYPED).unwrap_or(UNTYPED);
            }
            let fits = is_subtype_under(program, &mut target.constraints, actual, program.ignoring_void(expected));
            let code = code::WRONG_ARGUMENT_TYPE;
            if !fits
                && let Some(error) = report!(
                    self.reporter,
                    code,
                    passed.span,
                    "Expected `{shown}` but found `{found}` for block argument"
                )
            {
                error.note_at("The block is declared here", [location]);
                explain_origin(error, program, self.origins, passed);
            }
        });
    }

    /// What the call gives, now that its block has been seen.
    pub fn finish(&mut self, dispatch: Dispatch, span: Span) -> Type {
        let program = self.program;
        match dispatch {
            Dispatch::One(target) if target.unknowns.is_empty() => target.result,
            Dispatch::One(target) if target.flattens => {
                let element = self.solve(&target, span);
                program.array_of(self.flatten(element, 1, span))
            }
            Dispatch::One(target) => self.solve(&target, span),
            Dispatch::Any(parts) => program.join_all(parts.into_iter().map(|part| self.finish(part, span))),
            Dispatch::All(parts) => {
                parts.into_iter().fold(ANYTHING, |all, part| program.meet(all, self.finish(part, span)))
            }
        }
    }

    fn solve(&mut self, target: &Target, span: Span) -> Type {
        let program = self.program;
        for &unknown in &target.unknowns {
            let (Some(lower), Some(upper)) = (self.lower_bound(target, unknown), self.upper_bound(target, unknown))
            else {
                continue;
            };
            if !program.is_subtype(lower, upper) {
                let method = target.method.map(|method| program.symbols.method_name(method)).unwrap_or_default();
                let code = code::UNSOLVABLE_TYPE_PARAMETER;
                if let Some(error) = report!(
                    self.reporter,
                    code,
                    span,
                    "Could not find valid instantiation of type parameters for `{method}`"
                ) {
                    let [unknown, lower, upper] = [unknown, lower, upper].map(|ty| program.show(ty));
                    error.note(format!("`{unknown}` would have to hold `{lower}`, and fit `{upper}`"));
                }
                return UNTYPED;
            }
        }
        self.instantiate(target, target.result)
    }

    /// Replaces each unknown with what is known of it so far.
    fn instantiate(&self, target: &Target, ty: Type) -> Type {
        self.program.substitute(ty, Mentions::UNKNOWN, &|unknown, _| {
            let lower = || self.lower_bound(target, unknown).map(|lower| self.program.drop_literal(lower));
            self.upper_bound(target, unknown).or_else(lower).unwrap_or(self.unsolved)
        })
    }

    fn lower_bound(&self, target: &Target, unknown: Type) -> Option<Type> {
        let bounds = target.constraints.lower_bounds(unknown);
        bounds.filter(|&bound| self.is_settled(bound)).reduce(|all, bound| self.program.join(all, bound))
    }

    fn upper_bound(&self, target: &Target, unknown: Type) -> Option<Type> {
        let bounds = target.constraints.upper_bounds(unknown);
        bounds.filter(|&bound| self.is_settled(bound)).reduce(|all, bound| self.program.meet(all, bound))
    }

    fn is_settled(&self, ty: Type) -> bool {
        !self.program.mentions(ty, Mentions::UNKNOWN)
    }
}
