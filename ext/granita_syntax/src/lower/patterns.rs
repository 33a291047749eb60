//! Pattern matching. As in Sorbet, a pattern may or may not match, and all that it binds is untyped.

use ruby_prism::{CaseMatchNode, MatchWriteNode, Node, NodeList};

use super::branches::{Clause, branch, chain};
use super::{Lowerer, empty, followed_by, name_of, span_of};
use crate::Span;
use crate::tree::{Expr, build};

impl Lowerer<'_> {
    pub(super) fn case_match(&mut self, node: &CaseMatchNode<'_>, span: Span) -> Expr {
        let subject = self.optional(node.predicate(), span);
        let mut statements = Vec::new();
        self.hold(subject, &mut statements);
        let chain = self.nested(node.conditions().len(), span, |this| {
            let mut clauses = Vec::new();
            for clause in node.conditions().iter().filter_map(|clause| clause.as_in_node()) {
                let (span, pattern) = (span_of(&clause.location()), clause.pattern());
                let condition = build::unimplemented(span_of(&pattern.location()));
                let body = followed_by(span, bindings(pattern), this.statements(clause.statements(), span));
                clauses.push(Clause { span, condition, body });
            }
            chain(clauses, this.else_clause(node.else_clause(), span))
        });
        followed_by(span, statements, chain)
    }

    /// `value in pattern` and `value => pattern`.
    pub(super) fn lone_match(pattern: Node<'_>, span: Span) -> Expr {
        let matched = followed_by(span, bindings(pattern), build::unimplemented(span));
        branch(span, build::unimplemented(span), matched, empty(span))
    }

    /// `/(?<name>.)/ =~ text`
    pub(super) fn named_captures(&mut self, node: &MatchWriteNode<'_>, span: Span) -> Expr {
        let statements = node.targets().iter().flat_map(bindings).collect();
        followed_by(span, statements, self.call(&node.call(), span))
    }
}

/// An assignment for each variable in `pattern`.
fn bindings(pattern: Node<'_>) -> Vec<Expr> {
    let mut assignments = Vec::new();
    let mut pending = vec![pattern];
    while let Some(node) = pending.pop() {
        if let Some(variable) = node.as_local_variable_target_node() {
            let span = span_of(&variable.location());
            let variable = build::local(span, name_of(&variable.name()));
            assignments.push(build::assign(span, variable, build::unimplemented(span)));
        } else {
            add_parts(&node, &mut pending);
        }
    }
    assignments
}

fn add_parts<'pr>(node: &Node<'pr>, parts: &mut Vec<Node<'pr>>) {
    let guarded = |statements: Option<ruby_prism::StatementsNode<'pr>>| statements.and_then(|list| list.body().first());
    let all = |list: NodeList<'pr>| list.iter();
    if let Some(array) = node.as_array_pattern_node() {
        parts.extend(all(array.requireds()).chain(array.rest()).chain(all(array.posts())));
    } else if let Some(find) = node.as_find_pattern_node() {
        parts.extend(all(find.requireds()).chain([find.left().as_node(), find.right().as_node()]));
    } else if let Some(hash) = node.as_hash_pattern_node() {
        parts.extend(all(hash.elements()).chain(hash.rest()));
    } else if let Some(either) = node.as_alternation_pattern_node() {
        parts.extend([either.left(), either.right()]);
    } else if let Some(capture) = node.as_capture_pattern_node() {
        parts.extend([capture.value(), capture.target().as_node()]);
    } else {
        parts.extend(
            None.or_else(|| node.as_assoc_node().map(|pair| pair.value()))
                .or_else(|| node.as_implicit_node().map(|implicit| implicit.value()))
                .or_else(|| node.as_assoc_splat_node()?.value())
                .or_else(|| node.as_splat_node()?.expression())
                .or_else(|| node.as_parentheses_node()?.body())
                .or_else(|| guarded(node.as_if_node()?.statements()))
                .or_else(|| guarded(node.as_unless_node()?.statements())),
        );
    }
}
