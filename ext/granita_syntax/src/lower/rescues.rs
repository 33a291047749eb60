//! `begin`, `rescue` and `ensure`.

use ruby_prism::{BeginNode, Node, RescueModifierNode, RescueNode};

use super::{Lowerer, empty, followed_by, local, name_of, span_of};
use crate::Span;
use crate::tree::{Builtin, Expr, ExprKind, Rescue, RescueClause, build};

impl Lowerer<'_> {
    pub(super) fn begin(&mut self, node: &BeginNode<'_>, span: Span) -> Expr {
        let body = self.statements(node.statements(), span);
        if node.rescue_clause().is_none() && node.ensure_clause().is_none() {
            return if body.is_empty() { build::nil(span) } else { body };
        }
        let clauses = std::iter::successors(node.rescue_clause(), RescueNode::subsequent);
        let clauses = clauses.map(|clause| self.rescue_clause(&clause)).collect();
        let otherwise = self.else_clause(node.else_clause(), span);
        let ensure = self.statements(node.ensure_clause().and_then(|clause| clause.statements()), span);
        // Prism gives the implicit `begin` of a method or block the span of all of it.
        let is_implicit = node.begin_keyword_loc().is_none() && !body.is_empty();
        let span = if is_implicit { Span::new(body.span.start.min(span.end), span.end) } else { span };
        Expr::new(span, ExprKind::Rescue(Box::new(Rescue { body, clauses, otherwise, ensure })))
    }

    fn rescue_clause(&mut self, node: &RescueNode<'_>) -> RescueClause {
        let (span, keyword) = (span_of(&node.location()), span_of(&node.keyword_loc()));
        if let Some(comments) = &mut self.comments {
            comments.enter_rescue(node, self.reporter);
        }
        let listed = node.exceptions();
        let exceptions = if listed.iter().any(|exception| matches!(exception, Node::SplatNode { .. })) {
            vec![build::builtin(keyword, Builtin::Untyped, vec![self.array(listed.iter(), span)])]
        } else {
            listed.iter().map(|exception| self.expr(&exception)).collect()
        };
        let mut statements = Vec::new();
        let variable = match node.reference() {
            None => local(keyword.at_start(), self.temporary()),
            Some(target) => match target.as_local_variable_target_node() {
                Some(named) => build::local(span_of(&named.location()), name_of(&named.name())),
                None => {
                    let held = local(span_of(&target.location()), self.temporary());
                    statements.push(self.assign_to(&target, held.clone()));
                    held
                }
            },
        };
        let body = followed_by(span, statements, self.statements(node.statements(), keyword));
        RescueClause { span, exceptions, variable, body }
    }

    pub(super) fn rescue_modifier(&mut self, node: &RescueModifierNode<'_>, span: Span) -> Expr {
        let (body, fallback) = (self.expr(&node.expression()), self.expr(&node.rescue_expression()));
        let keyword = span_of(&node.keyword_loc());
        let variable = local(keyword.at_start(), self.temporary());
        let clause =
            RescueClause { span: keyword.cover(fallback.span), exceptions: Vec::new(), variable, body: fallback };
        let rescue = Rescue { body, clauses: vec![clause], otherwise: empty(span), ensure: empty(span) };
        Expr::new(span, ExprKind::Rescue(Box::new(rescue)))
    }
}
