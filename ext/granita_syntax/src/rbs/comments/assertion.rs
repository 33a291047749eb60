//! `#: Type`, `#: as Type` and their kin, as `T.let`, `T.cast` and theirs.

use super::scan::{Claim, LeadingKind, content};
use super::{Comments, parse};
use crate::rbs::syntax::{Base, Type, TypeKind};
use crate::rbs::translate::Translator;
use crate::rbs::{Parser, SyntaxError};
use crate::tree::{CastKind, ConstantBase, Expr, ExprKind, build};
use crate::{Reporter, Span, code, name, report};

enum Assertion<'s> {
    Let(Type<'s>),
    Cast(Type<'s>),
    Bind(Type<'s>),
    Must,
    Absurd,
}

impl Comments<'_> {
    /// Adds a `T.bind` to `statements` for each `#: self as Type` above the statement that starts at `start`.
    pub(super) fn bind_before(&mut self, start: u32, statements: &mut Vec<Expr>, reporter: &mut Reporter) {
        for index in self.above(start) {
            let comment = &mut self.leading[index];
            if comment.kind != LeadingKind::Bind || std::mem::replace(&mut comment.is_used, true) {
                continue;
            }
            if let Some(Assertion::Bind(ty)) = parse(comment.parser(self.source), "type", assertion, reporter) {
                statements.push(self.cast(CastKind::Bind, Expr::new(ty.span, ExprKind::SelfValue), &ty, reporter));
            }
        }
    }

    /// Wraps `value` in the assertion that is reserved for the node at `span`, if there is one.
    pub fn assert(&mut self, span: Span, expr: &mut Expr, reporter: &mut Reporter) {
        let Some(comment) = self.comment_after(span.end).filter(|comment| comment.claim == Claim::Reserved(span))
        else {
            return;
        };
        comment.claim = Claim::Settled;
        let (span, value) = (comment.span, std::mem::take(expr));
        *expr = match parse(Parser::new(self.source, content(span), &[]), "type", assertion, reporter) {
            None => value,
            Some(Assertion::Let(ty)) => self.cast(CastKind::Let, value, &ty, reporter),
            Some(Assertion::Cast(Type { kind: TypeKind::Base(Base::Untyped), .. })) => {
                build::t_call(span, name!("unsafe"), vec![value])
            }
            Some(Assertion::Cast(ty)) => self.cast(CastKind::Cast, value, &ty, reporter),
            Some(Assertion::Must) => build::t_call(span, name!("must"), vec![value]),
            Some(Assertion::Absurd) => build::t_call(span, name!("absurd"), vec![value]),
            Some(Assertion::Bind(ty)) => {
                let message = "`self` binding can't be used as a trailing comment";
                if let Some(error) = report!(reporter, code::RBS_UNSUPPORTED, ty.span, "{message}") {
                    error.note("Put it on a line of its own, above the code that it is for.");
                }
                value
            }
        };
    }

    fn cast(&self, kind: CastKind, mut value: Expr, written: &Type<'_>, reporter: &mut Reporter) -> Expr {
        let ty = Translator {
            type_parameters: self.type_parameters_at(written.span),
            is_complete: self.is_complete,
            reporter,
        }
        .ty(written);
        if kind == CastKind::Let {
            instantiate(&mut value, &ty);
        }
        build::cast(written.span, kind, value, ty)
    }
}

fn assertion<'s>(parser: &mut Parser<'s, '_>) -> Result<Assertion<'s>, SyntaxError> {
    let mut ahead = parser.clone();
    if ahead.eat_keyword("self").is_some() && ahead.eat_keyword("as").is_some() {
        *parser = ahead;
        parser.ty().map(Assertion::Bind)
    } else if parser.eat_keyword("absurd").is_some() {
        Ok(Assertion::Absurd)
    } else if parser.eat_keyword("as").is_none() {
        parser.ty().map(Assertion::Let)
    } else if parser.eat("!nil") {
        Ok(Assertion::Must)
    } else {
        parser.ty().map(Assertion::Cast)
    }
}

/// Makes `Box[Integer].new` of the value in `Box.new #: Box[Integer]`, for such a class has no `[]` to call.
fn instantiate(value: &mut Expr, ty: &Expr) {
    if let ExprKind::Call(call) = &mut value.kind
        && call.method == name!("new")
        && ty
            .as_call()
            .is_some_and(|applied| applied.method == name!("[]") && is_same_constant(&applied.receiver, &call.receiver))
    {
        call.receiver = ty.clone();
    }
}

fn is_same_constant(one: &Expr, other: &Expr) -> bool {
    let (Some(one), Some(other)) = (one.as_constant(), other.as_constant()) else { return false };
    one.name == other.name
        && match (&one.base, &other.base) {
            (ConstantBase::Under(one), ConstantBase::Under(other)) => is_same_constant(one, other),
            (one, other) => one == other,
        }
}
