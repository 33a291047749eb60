//! Classes, modules and methods.

use ruby_prism::{ClassNode, DefNode, ModuleNode, Node, SingletonClassNode};

use super::{EnclosingMethod, Lowerer, empty, followed_by, name_of, span_of, untyped};
use crate::tree::{ClassDef, ClassKind, Expr, ExprKind, FieldKind, MethodDef, MethodOrigin};
use crate::{FileKind, Span, code, report};

impl Lowerer<'_> {
    pub(super) fn class(&mut self, node: &ClassNode<'_>, span: Span) -> Expr {
        let name = self.expr(&node.constant_path());
        let superclass = node.superclass().map(|superclass| self.expr(&superclass));
        self.class_like(ClassKind::Class, name, superclass, node.body(), span)
    }

    pub(super) fn module(&mut self, node: &ModuleNode<'_>, span: Span) -> Expr {
        let name = self.expr(&node.constant_path());
        self.class_like(ClassKind::Module, name, None, node.body(), span)
    }

    pub(super) fn singleton_class(&mut self, node: &SingletonClassNode<'_>, span: Span) -> Expr {
        let subject = span_of(&node.expression().location());
        if !matches!(node.expression(), Node::SelfNode { .. }) {
            let message = "`class << EXPRESSION` is only supported for `class << self`";
            report!(self.reporter, code::SINGLETON_OF_EXPRESSION, subject, "{message}");
            return empty(span);
        }
        self.class_like(ClassKind::Singleton, Expr::new(subject, ExprKind::SelfValue), None, node.body(), span)
    }

    fn class_like(
        &mut self,
        kind: ClassKind,
        name: Expr,
        superclass: Option<Expr>,
        body: Option<Node<'_>>,
        span: Span,
    ) -> Expr {
        if kind != ClassKind::Singleton && name.as_constant().is_none() {
            return untyped(span);
        }
        let header = span.at_start().cover(superclass.as_ref().unwrap_or(&name).span);
        let outer = (self.method.take(), std::mem::take(&mut self.blocks));
        let body = match (body.as_ref().and_then(Node::as_statements_node), body) {
            (None, Some(guarded)) => vec![self.expr(&guarded)],
            (statements, _) => statements.map_or_else(Vec::new, |statements| self.statement_list(&statements)),
        };
        (self.method, self.blocks) = outer;
        Expr::new(span, ExprKind::Class(Box::new(ClassDef { kind, header, name, superclass, body })))
    }

    pub(super) fn method(&mut self, node: &DefNode<'_>, span: Span) -> Expr {
        let receiver = node.receiver();
        if let Some(receiver) = receiver.as_ref().filter(|receiver| !matches!(receiver, Node::SelfNode { .. })) {
            let message = "`def EXPRESSION.method` is only supported for `def self.method`";
            report!(self.reporter, code::SINGLETON_OF_EXPRESSION, span_of(&receiver.location()), "{message}");
        }
        let last = node.rparen_loc().or_else(|| node.parameters().map(|list| list.location()));
        if node.lparen_loc().is_some() && node.rparen_loc().is_none_or(|paren| span_of(&paren).is_empty()) {
            self.faults.push(span_of(&node.name_loc()));
        }
        let header = span.at_start().cover(span_of(&last.unwrap_or_else(|| node.name_loc())));

        let outer = self.method.replace(EnclosingMethod::default());
        let mut destructurings = Vec::new();
        let parameters = node.parameters().map_or_else(Vec::new, |list| self.parameters(&list, &mut destructurings));
        let body = self.optional(node.body(), span);
        let uses_block = std::mem::replace(&mut self.method, outer).and_then(|method| method.uses_block);
        if self.kind == FileKind::Rbi {
            self.report_code_in_rbi(&body);
        }

        let (name, is_singleton, origin) = (name_of(&node.name()), receiver.is_some(), MethodOrigin::Written);
        let body = followed_by(span, destructurings, body);
        MethodDef { name, header, is_singleton, origin, parameters, uses_block, body }.at(span)
    }

    fn report_code_in_rbi(&mut self, body: &Expr) {
        match &body.kind {
            ExprKind::Empty => {}
            ExprKind::Assign(assign) if matches!(assign.target.kind, ExprKind::Field(FieldKind::Instance, _)) => {}
            ExprKind::Sequence(statements) => {
                statements.iter().for_each(|statement| self.report_code_in_rbi(statement))
            }
            _ => {
                if let Some(error) =
                    report!(self.reporter, code::CODE_IN_RBI, body.span, "RBI methods must not have code")
                {
                    error.note("Only declarations of instance variables are allowed here");
                }
            }
        }
    }
}
