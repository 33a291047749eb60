//! Pattern matching with `--enable-precise`, which keeps each pattern for inference to follow.

use ruby_prism::{CaseMatchNode, HashPatternNode, Node};

use super::branches::{Clause, branch, chain};
use super::{Lowerer, followed_by, name_of, span_of, untyped};
use crate::Span;
use crate::tree::{Builtin, Expr, ExprKind, Literal, PatternForm, build};

impl Lowerer<'_> {
    /// `case value in ...`, `value in pattern` or `value => pattern`.
    pub(super) fn typed_match(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        if let Some(case) = node.as_case_match_node() {
            return Some(self.typed_case(&case, span));
        }
        let asked = node.as_match_predicate_node().map(|it| (it.value(), it.pattern()));
        let is_required = asked.is_none();
        let (value, pattern) = asked.or_else(|| node.as_match_required_node().map(|it| (it.value(), it.pattern())))?;
        let (value, mut statements) = (self.expr(&value), Vec::new());
        let subject = self.hold(value, &mut statements);
        let mut test = self.guarded_match(&subject, &pattern);
        if is_required {
            test = branch(span, test, untyped(span), build::builtin(span.at_end(), Builtin::Unmatched, Vec::new()));
        }
        Some(followed_by(span, statements, test))
    }

    fn typed_case(&mut self, node: &CaseMatchNode<'_>, span: Span) -> Expr {
        let (value, mut statements) = (self.optional(node.predicate(), span), Vec::new());
        let subject = self.hold(value, &mut statements);
        let chain = self.nested(node.conditions().len(), span, |this| {
            let mut clauses = Vec::new();
            for clause in node.conditions().iter().filter_map(|clause| clause.as_in_node()) {
                let (span, condition) = (span_of(&clause.location()), this.guarded_match(&subject, &clause.pattern()));
                clauses.push(Clause { span, condition, body: this.statements(clause.statements(), span) });
            }
            let otherwise = match node.else_clause() {
                None => build::builtin(span.at_end(), Builtin::Unmatched, vec![subject]),
                clause => this.else_clause(clause, span),
            };
            chain(clauses, otherwise)
        });
        followed_by(span, statements, chain)
    }

    fn guarded_match(&mut self, subject: &Expr, node: &Node<'_>) -> Expr {
        let span = span_of(&node.location());
        let guard = (node.as_if_node().map(|it| (it.statements(), it.predicate(), true)))
            .or_else(|| node.as_unless_node().map(|it| (it.statements(), it.predicate(), false)));
        let Some((pattern, guard, wanted)) = guard else {
            return build::builtin(span, Builtin::Match, vec![subject.clone(), self.pattern(node)]);
        };
        let pattern = self.optional_pattern(pattern.and_then(|statements| statements.body().first()), span);
        let test = build::builtin(pattern.span, Builtin::Match, vec![subject.clone(), pattern]);
        let [yes, no] = [Literal::True, Literal::False].map(|it| Expr::new(span.at_end(), ExprKind::Literal(it)));
        let guard = self.expr(&guard);
        let guard = if wanted { guard } else { branch(span, guard, no.clone(), yes) };
        branch(span, test, guard, no)
    }

    fn optional_pattern(&mut self, node: Option<Node<'_>>, parent: Span) -> Expr {
        node.map_or_else(|| anything(parent.at_start()), |node| self.pattern(&node))
    }

    fn pattern(&mut self, node: &Node<'_>) -> Expr {
        let span = span_of(&node.location());
        self.nested(1, span, |this| this.compound_pattern(node, span).unwrap_or_else(|| this.expr(node)))
    }

    fn compound_pattern(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        if let Some(variable) = node.as_local_variable_target_node() {
            Some(build::assign(span, build::local(span, name_of(&variable.name())), anything(span)))
        } else if let Some(capture) = node.as_capture_pattern_node() {
            let target = build::local(span_of(&capture.target().location()), name_of(&capture.target().name()));
            Some(build::assign(span, target, self.pattern(&capture.value())))
        } else if let Some(either) = node.as_alternation_pattern_node() {
            Some(self.form(PatternForm::Either, [either.left(), either.right()].map(Some), span))
        } else if let Some(array) = node.as_array_pattern_node() {
            let rest = array.rest().map(|_| u16::try_from(array.requireds().len()).unwrap_or(u16::MAX));
            let elements = array.requireds().iter().chain(array.rest()).chain(array.posts().iter());
            Some(self.form(PatternForm::Array { rest }, [array.constant()].into_iter().chain(elements.map(Some)), span))
        } else if let Some(find) = node.as_find_pattern_node() {
            let elements = [find.left().as_node()].into_iter().chain(&find.requireds()).chain([find.right().as_node()]);
            Some(self.form(PatternForm::Find, [find.constant()].into_iter().chain(elements.map(Some)), span))
        } else if let Some(hash) = node.as_hash_pattern_node() {
            Some(self.hash_pattern(&hash, span))
        } else if let Some(pinned) = node.as_pinned_variable_node() {
            Some(self.expr(&pinned.variable()))
        } else if let Some(pinned) = node.as_pinned_expression_node() {
            Some(self.expr(&pinned.expression()))
        } else {
            let inner = match node {
                Node::ImplicitNode { .. } => Some(node.as_implicit_node()?.value()),
                Node::ParenthesesNode { .. } => node.as_parentheses_node()?.body(),
                Node::SplatNode { .. } => node.as_splat_node()?.expression(),
                Node::AssocSplatNode { .. } => node.as_assoc_splat_node()?.value(),
                Node::ImplicitRestNode { .. } | Node::NoKeywordsParameterNode { .. } => None,
                _ => return None,
            };
            Some(self.optional_pattern(inner, span))
        }
    }

    fn hash_pattern(&mut self, hash: &HashPatternNode<'_>, span: Span) -> Expr {
        let is_closed = match hash.rest() {
            Some(rest) => matches!(rest, Node::NoKeywordsParameterNode { .. }),
            None => hash.elements().is_empty(),
        };
        let pairs = hash.elements().iter().filter_map(|pair| pair.as_assoc_node());
        let pairs = pairs.flat_map(|pair| [pair.key(), pair.value()]).map(Some);
        self.form(PatternForm::Hash { is_closed }, [hash.constant(), hash.rest()].into_iter().chain(pairs), span)
    }

    fn form<'pr>(&mut self, form: PatternForm, parts: impl IntoIterator<Item = Option<Node<'pr>>>, span: Span) -> Expr {
        let parts = parts.into_iter().map(|part| self.optional_pattern(part, span)).collect();
        build::builtin(span, Builtin::Pattern(form), parts)
    }
}

fn anything(span: Span) -> Expr {
    build::builtin(span, Builtin::Pattern(PatternForm::Anything), Vec::new())
}
