//! Loops and jumps.

use ruby_prism::{ForNode, Node, UntilNode, WhileNode};

use super::branches::branch;
use super::{Lowerer, empty, followed_by, implied_call, local, name_of, span_of};
use crate::tree::{Expr, ExprKind, Literal, Parameter, ParameterKind, While, build};
use crate::{Span, name};

impl Lowerer<'_> {
    pub(super) fn while_loop(&mut self, node: &WhileNode<'_>, span: Span) -> Expr {
        let (condition, body) = (self.expr(&node.predicate()), self.statements(node.statements(), span));
        if node.is_begin_modifier() { body_first(span, body, not(condition)) } else { repeat(span, condition, body) }
    }

    pub(super) fn until_loop(&mut self, node: &UntilNode<'_>, span: Span) -> Expr {
        let (condition, body) = (self.expr(&node.predicate()), self.statements(node.statements(), span));
        if node.is_begin_modifier() { body_first(span, body, condition) } else { repeat(span, not(condition), body) }
    }

    /// `for a in b` is `b.each do |a|`.
    pub(super) fn for_loop(&mut self, node: &ForNode<'_>, span: Span) -> Expr {
        let collection = self.expr(&node.collection());
        let index = node.index();
        let mut statements = Vec::new();
        let parameters = plain_parameters(&index).unwrap_or_else(|| {
            let (item, span) = (self.temporary(), span_of(&index.location()));
            statements.push(self.assign_to(&index, local(span, item)));
            vec![Parameter { local: item, kind: ParameterKind::Required, span, default: None }]
        });
        let body = followed_by(span, statements, self.statements(node.statements(), span));
        implied_call(span, collection, name!("each"), Vec::new()).with_block(span, parameters, body).at(span)
    }

    #[inline(never)]
    pub(super) fn jump(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        let mut value = |values| Box::new(self.jump_value(values, span));
        let kind = match node {
            Node::ReturnNode { .. } => ExprKind::Return(value(node.as_return_node()?.arguments())),
            Node::BreakNode { .. } => ExprKind::Break(value(node.as_break_node()?.arguments())),
            Node::NextNode { .. } => ExprKind::Next(value(node.as_next_node()?.arguments())),
            Node::RetryNode { .. } => ExprKind::Retry,
            _ => return None,
        };
        Some(Expr::new(span, kind))
    }
}

/// The variables of a `for`, if they are all locals.
fn plain_parameters(index: &Node<'_>) -> Option<Vec<Parameter>> {
    let parameter = |node: &Node<'_>| {
        let name = name_of(&node.as_local_variable_target_node()?.name());
        Some(build::parameter(span_of(&node.location()), name, ParameterKind::Required))
    };
    match index.as_multi_target_node() {
        Some(several) if several.rest().is_none() => several.lefts().iter().map(|node| parameter(&node)).collect(),
        _ => Some(vec![parameter(index)?]),
    }
}

fn repeat(span: Span, condition: Expr, body: Expr) -> Expr {
    Expr::new(span, ExprKind::While(Box::new(While { condition, body })))
}

/// `begin body end until is_done`
fn body_first(span: Span, body: Expr, is_done: Expr) -> Expr {
    let end = span.at_end();
    let stop = Expr::new(end, ExprKind::Break(Box::new(empty(end))));
    let body = build::sequence(span, vec![body, branch(is_done.span, is_done, stop, empty(end))]);
    repeat(span, Expr::new(span.at_start(), ExprKind::Literal(Literal::True)), body)
}

fn not(condition: Expr) -> Expr {
    let span = condition.span;
    implied_call(span, condition, name!("!"), Vec::new()).at(span)
}
