//! `=`, `+=`, `&&=` and `||=`.

use ruby_prism::{ArgumentsNode, BlockArgumentNode, ConstantId, Location, Node};

use super::branches::branch;
use super::{Lowerer, followed_by, implied_call, mention, name_of, span_of};
use crate::tree::{Call, CallForm, CastKind, ConstantBase, Expr, ExprKind, FieldKind, Keywords, Local, build};
use crate::{Name, Span, code, name, report};

/// How the old value takes part.
#[derive(Clone, Copy)]
enum Update {
    And,
    Or,
    Operator(Name, Span),
}

macro_rules! update {
    ($node:ident, Operator) => {
        Update::Operator(name_of(&$node.binary_operator()), span_of(&$node.binary_operator_loc()))
    };
    ($node:ident, $logical:ident) => {
        Update::$logical
    };
}

/// Prism has a kind of node for each kind of target and each operator, with the same fields but no common trait.
/// This returns `$result` if `$node` is one of the three given.
macro_rules! on_update {
    ($node:ident: $and:ident $or:ident $operator:ident => |$write:ident, $update:ident| $result:expr) => {
        on_update!(@one $node $and And |$write, $update| $result);
        on_update!(@one $node $or Or |$write, $update| $result);
        on_update!(@one $node $operator Operator |$write, $update| $result);
    };
    (@one $node:ident $cast:ident $kind:ident |$write:ident, $update:ident| $result:expr) => {
        if let Some($write) = $node.$cast() {
            let $update = update!($write, $kind);
            return Some($result);
        }
    };
}

impl Lowerer<'_> {
    #[inline(never)]
    pub(super) fn assignment(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        macro_rules! parts {
            ($cast:ident, $kind:expr) => {{
                let write = node.$cast()?;
                (variable($kind, &write.name(), &write.name_loc()), write.value())
            }};
        }
        let (target, value) = match node {
            Node::LocalVariableWriteNode { .. } => parts!(as_local_variable_write_node, None),
            Node::InstanceVariableWriteNode { .. } => parts!(as_instance_variable_write_node, INSTANCE),
            Node::ClassVariableWriteNode { .. } => parts!(as_class_variable_write_node, CLASS),
            Node::GlobalVariableWriteNode { .. } => parts!(as_global_variable_write_node, GLOBAL),
            Node::ConstantWriteNode { .. } => {
                let write = node.as_constant_write_node()?;
                let name = name_of(&write.name());
                (build::constant(span_of(&write.name_loc()), ConstantBase::Lexical, name), write.value())
            }
            Node::ConstantPathWriteNode { .. } => {
                let write = node.as_constant_path_write_node()?;
                let path = write.target();
                (self.constant_path(path.parent(), name_of(&path.name()?), span_of(&path.location())), write.value())
            }
            Node::MultiWriteNode { .. } => return Some(self.multiple_assignment(&node.as_multi_write_node()?, span)),
            Node::ConstantAndWriteNode { .. }
            | Node::ConstantOrWriteNode { .. }
            | Node::ConstantOperatorWriteNode { .. }
            | Node::ConstantPathAndWriteNode { .. }
            | Node::ConstantPathOrWriteNode { .. }
            | Node::ConstantPathOperatorWriteNode { .. } => {
                let code = code::CONSTANT_OPERATOR_ASSIGNMENT;
                report!(self.reporter, code, span, "Constant reassignment is not supported");
                return None;
            }
            _ => return self.variable_update(node, span).or_else(|| self.call_update(node, span)),
        };
        Some(build::assign(span, target, self.expr(&value)))
    }

    fn variable_update(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        macro_rules! of_kind {
            ($kind:expr, $($casts:ident)*) => {
                on_update!(node: $($casts)* => |write, update| {
                    let target = variable($kind, &write.name(), &write.name_loc());
                    self.update_variable(target, update, &write.value(), span)
                })
            };
        }
        of_kind!(None, as_local_variable_and_write_node as_local_variable_or_write_node
            as_local_variable_operator_write_node);
        of_kind!(INSTANCE, as_instance_variable_and_write_node as_instance_variable_or_write_node
            as_instance_variable_operator_write_node);
        of_kind!(CLASS, as_class_variable_and_write_node as_class_variable_or_write_node
            as_class_variable_operator_write_node);
        of_kind!(GLOBAL, as_global_variable_and_write_node as_global_variable_or_write_node
            as_global_variable_operator_write_node);
        None
    }

    fn update_variable(&mut self, target: Expr, update: Update, value: &Node<'_>, span: Span) -> Expr {
        let value = self.expr(value);
        let old = target.clone();
        // Keeping the old value is not the user's code, so it is never reported as unreachable.
        let kept = mention(span.at_start(), &old);
        match update {
            Update::And => branch(span, old, build::assign(span, target, value), kept),
            Update::Or => branch(span, old, kept, self.initialize(target, value, span)),
            Update::Operator(operator, at) => build::assign(span, target, operate(span, old, operator, at, value)),
        }
    }

    /// In `@a ||= T.let(value, Type)` the cast declares the field, and the assignment keeps the value's own type.
    fn initialize(&mut self, target: Expr, value: Expr, span: Span) -> Expr {
        let is_field = matches!(target.kind, ExprKind::Field(FieldKind::Instance | FieldKind::Class, _));
        match value.kind {
            ExprKind::Cast(cast) if is_field && cast.kind == CastKind::Let => {
                let declared = build::cast(value.span, CastKind::Let, target.clone(), cast.ty);
                let mut statements = vec![build::assign(span, target.clone(), declared)];
                let held = self.hold(cast.value, &mut statements);
                followed_by(span, statements, build::assign(span, target, mention(span, &held)))
            }
            kind => build::assign(span, target, Expr::new(value.span, kind)),
        }
    }

    fn call_update(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        on_update!(node: as_call_and_write_node as_call_or_write_node as_call_operator_write_node => |write, update| {
            let receiver = self.receiver(write.receiver(), span);
            let message = write.message_loc().map_or(span.at_start(), |message| span_of(&message));
            let operator = write.is_safe_navigation().then(|| write.call_operator_loc()).flatten();
            self.navigate(receiver, operator, span, |this, receiver, form| {
                let reader = implied_call(span, receiver, name_of(&write.read_name()), Vec::new());
                let reader = Call { method_span: message, form, ..reader };
                this.update_through(reader, name_of(&write.write_name()), update, &write.value(), span)
            })
        });
        on_update!(node: as_index_and_write_node as_index_or_write_node as_index_operator_write_node
            => |write, update| {
            let reader = self.index(write.receiver(), write.arguments(), write.block(), span);
            self.update_through(reader, name!("[]="), update, &write.value(), span)
        });
        None
    }

    pub(super) fn index(
        &mut self,
        receiver: Option<Node<'_>>,
        arguments: Option<ArgumentsNode<'_>>,
        block: Option<BlockArgumentNode<'_>>,
        span: Span,
    ) -> Call {
        let receiver = self.receiver(receiver, span);
        let mut call = implied_call(receiver.span.at_end(), receiver, name!("[]"), Vec::new());
        self.pass_arguments(&mut call, arguments);
        self.pass_block(&mut call, block.map(|block| block.as_node()));
        call
    }

    /// Evaluates the receiver and the arguments of `reader` once, for it and for its writer.
    fn update_through(&mut self, mut reader: Call, writer: Name, update: Update, value: &Node<'_>, span: Span) -> Expr {
        let mut statements = Vec::new();
        if !matches!(reader.receiver.kind, ExprKind::SelfValue) {
            reader.receiver = self.hold(reader.receiver, &mut statements);
        }
        if let Keywords::Pairs(pairs) = &mut reader.keywords {
            for pair in pairs {
                pair.value = self.hold(std::mem::take(&mut pair.value), &mut statements);
            }
        }
        for argument in &mut reader.arguments {
            *argument = self.hold(std::mem::take(argument), &mut statements);
        }
        let writer = Call { method: writer, block: None, ..reader.clone() };
        let (old, value) = (reader.at(span), self.expr(value));
        let result = match update {
            Update::Operator(operator, at) => write(writer, operate(span, old, operator, at, value), span),
            Update::And => {
                let old = self.hold(old, &mut statements);
                branch(span, mention(span, &old), write(writer, value, span), old)
            }
            Update::Or => {
                let old = self.hold(old, &mut statements);
                branch(span, mention(span, &old), old, write(writer, value, span))
            }
        };
        followed_by(span, statements, result)
    }
}

pub(super) const INSTANCE: Option<FieldKind> = Some(FieldKind::Instance);
pub(super) const CLASS: Option<FieldKind> = Some(FieldKind::Class);
pub(super) const GLOBAL: Option<FieldKind> = Some(FieldKind::Global);

/// A field of the given kind, or else a local.
pub(super) fn variable(field: Option<FieldKind>, name: &ConstantId<'_>, location: &Location<'_>) -> Expr {
    let name = name_of(name);
    Expr::new(span_of(location), field.map_or(ExprKind::Local(Local::Named(name)), |kind| ExprKind::Field(kind, name)))
}

fn operate(span: Span, left: Expr, operator: Name, method_span: Span, right: Expr) -> Expr {
    Call { method_span, ..implied_call(span, left, operator, vec![right]) }.at(span)
}

/// Calls `writer` with `value` as its last positional argument.
pub(super) fn write(mut writer: Call, mut value: Expr, span: Span) -> Expr {
    let mut arguments = Vec::from(writer.arguments);
    if writer.form.has(CallForm::SPLAT)
        && let Some(others) = arguments.pop()
    {
        let last = Expr::new(value.span, ExprKind::Array([value].into()));
        value = implied_call(span, others, name!("concat"), vec![last]).at(span);
    }
    arguments.push(value);
    writer.arguments = arguments.into();
    writer.at(span)
}
