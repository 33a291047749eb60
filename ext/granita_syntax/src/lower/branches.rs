//! `if`, `unless`, `&&`, `||` and `case`.

use ruby_prism::{AndNode, CaseNode, ElseNode, IfNode, Node, OrNode, UnlessNode, WhenNode};

use super::{Lowerer, followed_by, implied_call, mention, span_of};
use crate::tree::{Builtin, Call, CallForm, Expr, ExprKind, If, Keywords, Literal, build};
use crate::{Span, name};

pub(super) fn branch(span: Span, condition: Expr, then: Expr, otherwise: Expr) -> Expr {
    Expr::new(span, ExprKind::If(Box::new(If { condition, then, otherwise })))
}

impl Lowerer<'_> {
    pub(super) fn if_branch(&mut self, node: &IfNode<'_>, span: Span) -> Expr {
        let condition = self.expr(&node.predicate());
        let then = self.statements(node.statements(), span);
        branch(span, condition, then, self.optional(node.subsequent(), span))
    }

    pub(super) fn unless_branch(&mut self, node: &UnlessNode<'_>, span: Span) -> Expr {
        let condition = self.expr(&node.predicate());
        let otherwise = self.statements(node.statements(), span);
        branch(span, condition, self.else_clause(node.else_clause(), span), otherwise)
    }

    pub(super) fn else_clause(&mut self, node: Option<ElseNode<'_>>, parent: Span) -> Expr {
        self.optional(node.map(|clause| clause.as_node()), parent)
    }

    pub(super) fn and(&mut self, node: &AndNode<'_>, span: Span) -> Expr {
        let (left, mut right) = (self.expr(&node.left()), self.expr(&node.right()));
        if let ExprKind::Call(call) = &mut right.kind
            && repeats(&left, &call.receiver)
        {
            call.form = call.form.with(CallForm::REPEATS_CONDITION);
        }
        let mut statements = Vec::new();
        let left = self.hold_unless_variable(left, &mut statements);
        followed_by(span, statements, branch(span, left.clone(), right, left))
    }

    pub(super) fn or(&mut self, node: &OrNode<'_>, span: Span) -> Expr {
        let (left, right) = (self.expr(&node.left()), self.expr(&node.right()));
        let mut statements = Vec::new();
        let left = self.hold_unless_variable(left, &mut statements);
        followed_by(span, statements, branch(span, left.clone(), left, right))
    }

    pub(super) fn case(&mut self, node: &CaseNode<'_>, span: Span) -> Expr {
        let mut statements = Vec::new();
        let subject = node.predicate().map(|subject| {
            let subject = self.expr(&subject);
            self.hold_unless_variable(subject, &mut statements)
        });
        let chain = self.nested(node.conditions().len(), span, |this| {
            let clauses = node.conditions().iter().filter_map(|clause| clause.as_when_node());
            let clauses: Vec<_> = clauses.map(|clause| this.when(&clause, subject.as_ref())).collect();
            chain(clauses, this.else_clause(node.else_clause(), span))
        });
        followed_by(span, statements, chain)
    }

    fn when(&mut self, node: &WhenNode<'_>, subject: Option<&Expr>) -> Clause {
        let span = span_of(&node.location());
        let condition = self.nested(node.conditions().len(), span, |this| {
            let tests = node.conditions().iter().map(|pattern| this.test(&pattern, subject));
            let either = |earlier, later: Expr| {
                let yes = Expr::new(later.span, ExprKind::Literal(Literal::True));
                branch(later.span, later, yes, earlier)
            };
            tests.reduce(either).unwrap_or_default()
        });
        Clause { span, condition, body: self.statements(node.statements(), span) }
    }

    fn test(&mut self, node: &Node<'_>, subject: Option<&Expr>) -> Expr {
        let pattern = self.expr(node);
        let span = pattern.span;
        match subject {
            None if matches!(node, Node::SplatNode { .. }) => build::builtin(span, Builtin::Untyped, vec![pattern]),
            None => pattern,
            Some(subject) if matches!(node, Node::SplatNode { .. }) => {
                build::builtin(span, Builtin::MatchesAny, vec![mention(span, subject), pattern])
            }
            Some(subject) => implied_call(span, pattern, name!("==="), vec![subject.clone()]).at(span),
        }
    }
}

/// A `when` or an `in`.
pub(super) struct Clause {
    pub span: Span,
    pub condition: Expr,
    pub body: Expr,
}

pub(super) fn chain(clauses: Vec<Clause>, otherwise: Expr) -> Expr {
    clauses.into_iter().rfold(otherwise, |rest, clause| branch(clause.span, clause.condition, clause.body, rest))
}

/// Whether both are the same call without arguments, on the same variable or on such a call.
fn repeats<'e>(mut first: &'e Expr, mut second: &'e Expr) -> bool {
    let is_bare = |call: &Call| call.arguments.is_empty() && call.keywords == Keywords::None && call.block.is_none();
    let mut has_call = false;
    while let (Some(one), Some(other)) = (first.as_call(), second.as_call()) {
        if one.method != other.method || !is_bare(one) || !is_bare(other) {
            return false;
        }
        (first, second, has_call) = (&one.receiver, &other.receiver, true);
    }
    let is_variable = matches!(first.kind, ExprKind::Local(_) | ExprKind::Field(..) | ExprKind::SelfValue);
    has_call && is_variable && first.kind == second.kind
}
