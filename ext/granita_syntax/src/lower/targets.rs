//! Multiple assignment, and the targets that it shares with `for`, `rescue` and destructuring parameters.

use ruby_prism::{MultiWriteNode, Node, NodeList};

use super::assignments::{CLASS, GLOBAL, INSTANCE, variable, write};
use super::{Lowerer, followed_by, implied_call, mention, name_of, span_of, untyped};
use crate::tree::{Builtin, Call, ConstantBase, Expr, ExprKind, Literal, Packed, build};
use crate::{Span, code, name, report};

/// `before, *rest, after`
struct Targets<'pr> {
    before: NodeList<'pr>,
    rest: Option<Node<'pr>>,
    after: NodeList<'pr>,
}

impl Lowerer<'_> {
    pub(super) fn multiple_assignment(&mut self, node: &MultiWriteNode<'_>, span: Span) -> Expr {
        let value = self.expr(&node.value());
        self.destructure(&Targets { before: node.lefts(), rest: node.rest(), after: node.rights() }, value, span)
    }

    pub(super) fn assign_to(&mut self, target: &Node<'_>, value: Expr) -> Expr {
        let span = span_of(&target.location());
        self.nested(1, span, |this| this.try_assign_to(target, value, span).unwrap_or_else(|| untyped(span)))
    }

    fn try_assign_to(&mut self, node: &Node<'_>, value: Expr, span: Span) -> Option<Expr> {
        let named = |kind, name| variable(kind, &name, &node.location());
        let target = match node {
            Node::LocalVariableTargetNode { .. } => named(None, node.as_local_variable_target_node()?.name()),
            Node::RequiredParameterNode { .. } => named(None, node.as_required_parameter_node()?.name()),
            Node::InstanceVariableTargetNode { .. } => named(INSTANCE, node.as_instance_variable_target_node()?.name()),
            Node::ClassVariableTargetNode { .. } => named(CLASS, node.as_class_variable_target_node()?.name()),
            Node::GlobalVariableTargetNode { .. } => named(GLOBAL, node.as_global_variable_target_node()?.name()),
            Node::ConstantTargetNode { .. } => {
                build::constant(span, ConstantBase::Lexical, name_of(&node.as_constant_target_node()?.name()))
            }
            Node::ConstantPathTargetNode { .. } => {
                let path = node.as_constant_path_target_node()?;
                self.constant_path(path.parent(), name_of(&path.name()?), span)
            }
            Node::MultiTargetNode { .. } => {
                let several = node.as_multi_target_node()?;
                let targets = Targets { before: several.lefts(), rest: several.rest(), after: several.rights() };
                return Some(self.destructure(&targets, value, span));
            }
            Node::CallTargetNode { .. } => {
                let call = node.as_call_target_node()?;
                let receiver = self.expr(&call.receiver());
                let operator = call.is_safe_navigation().then(|| call.call_operator_loc());
                return Some(self.navigate(receiver, operator, span, |_, receiver, form| {
                    let writer = implied_call(span, receiver, name_of(&call.name()), vec![value]);
                    Call { method_span: span_of(&call.message_loc()), form, ..writer }.at(span)
                }));
            }
            Node::IndexTargetNode { .. } => {
                let index = node.as_index_target_node()?;
                let reader = self.index(Some(index.receiver()), index.arguments(), index.block(), span);
                return Some(write(Call { method: name!("[]="), ..reader }, value, span));
            }
            _ => return None,
        };
        Some(build::assign(span, target, value))
    }

    fn destructure(&mut self, targets: &Targets<'_>, value: Expr, span: Span) -> Expr {
        let (Ok(before), Ok(after)) = (u16::try_from(targets.before.len()), u16::try_from(targets.after.len())) else {
            return self.unsupported(span, "An assignment to more than 65,535 targets");
        };
        let mut statements = Vec::new();
        let whole = self.hold(value, &mut statements);
        let tuple = build::builtin(span, Builtin::Destructure { before, after }, vec![whole.clone()]);
        let tuple = self.hold(tuple, &mut statements);
        let part = |target: &Node<'_>, method, index: Option<i64>| {
            let span = span_of(&target.location());
            let index = index.map(|index| Expr::new(span, ExprKind::Literal(Literal::Integer(Packed(index)))));
            implied_call(span, mention(span, &tuple), method, Vec::from_iter(index)).at(span)
        };
        for (index, target) in (0..).zip(&targets.before) {
            statements.push(self.assign_to(&target, part(&target, name!("[]"), Some(index))));
        }
        if let Some(target) = targets.rest.as_ref().and_then(|rest| rest.as_splat_node()?.expression()) {
            let value = if matches!(target, Node::RequiredParameterNode { .. }) {
                let (code, span) = (code::REST_IN_DESTRUCTURED_PARAMETER, span_of(&target.location()));
                report!(self.reporter, code, span, "A rest parameter inside parentheses is not supported");
                part(&target, name!("[]"), Some(before.into()))
            } else {
                part(&target, name!("to_ary"), None)
            };
            statements.push(self.assign_to(&target, value));
        }
        for (index, target) in (-i64::from(after)..).zip(&targets.after) {
            statements.push(self.assign_to(&target, part(&target, name!("[]"), Some(index))));
        }
        followed_by(span, statements, mention(span, &whole))
    }
}
