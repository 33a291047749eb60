//! Decides which expression a comment at the end of a line is about.

use ruby_prism::{ArgumentsNode, Node, RescueNode};

use super::Comments;
use super::scan::{Claim, Trailing};
use crate::extent::{span_of, text_of};
use crate::{Reporter, Span, code, report};

/// Who gets the comment after the last line of a node.
enum Bearer {
    Expression(Span),
    /// Some part of the node, which will be entered later.
    Part,
    /// Nobody: an assertion makes no sense after this construct.
    Nobody(&'static str),
}

impl Comments<'_> {
    pub(super) fn place_assertions(&mut self, node: &Node<'_>, span: Span, reporter: &mut Reporter) {
        // On the first line of `def self.name`, the comment is about the receiver, whose type has no effect.
        if let Some(receiver) = node.as_def_node().and_then(|method| method.receiver())
            && node.as_def_node().is_some_and(|method| method.equal_loc().is_none())
        {
            self.claim(receiver.location().end(), Claim::Settled);
        }
        // The comment on the first line of a long value is about some of that value, and not about the target.
        if let Some(start) = matches!(node, Node::CallNode { .. })
            .then(|| value_given(node))
            .flatten()
            .map(|value| value.location().start())
            && let Some(comment) = self.open_comment_after(start + 1)
        {
            comment.floor = start;
        }
        if self.open_comment_after(span.end).is_some() {
            match bearer(node) {
                Bearer::Expression(bearer) => self.claim(span.end, Claim::Reserved(bearer)),
                Bearer::Part => {}
                Bearer::Nobody(construct) => self.refuse(span.end, construct, reporter),
            }
        }
        if let Some(superclass) = node.as_class_node().and_then(|class| class.superclass()) {
            self.claim(superclass.location().end(), Claim::Barred);
        } else if let Some(class) = node.as_singleton_class_node() {
            self.claim(class.expression().location().end(), Claim::Barred);
        } else if let Some(class) = node.as_class_node() {
            self.claim(class.constant_path().location().end(), Claim::Barred);
        } else if let Some(module) = node.as_module_node() {
            self.claim(module.constant_path().location().end(), Claim::Barred);
        }
    }

    /// Called before a `rescue` clause is lowered.
    pub fn enter_rescue(&mut self, clause: &RescueNode<'_>, reporter: &mut Reporter) {
        let end = clause.keyword_loc().end();
        let body_start = clause.statements().map_or(u32::MAX, |body| body.location().start());
        if self.open_comment_after(end).is_some_and(|comment| comment.span.start < body_start) {
            self.refuse(end, "rescue", reporter);
        }
    }

    /// The comment on the line where something ends at `end`.
    pub(super) fn comment_after(&mut self, end: u32) -> Option<&mut Trailing> {
        let index = self.trailing.partition_point(|comment| comment.span.start < end);
        self.trailing.get_mut(index).filter(|comment| comment.floor < end)
    }

    fn open_comment_after(&mut self, end: u32) -> Option<&mut Trailing> {
        self.comment_after(end).filter(|comment| comment.claim == Claim::Open)
    }

    fn claim(&mut self, end: u32, claim: Claim) {
        if let Some(comment) = self.open_comment_after(end) {
            comment.claim = claim;
        }
    }

    fn refuse(&mut self, end: u32, construct: &str, reporter: &mut Reporter) {
        if let Some(comment) = self.open_comment_after(end) {
            comment.claim = Claim::Settled;
            let code = code::RBS_MISPLACED_ASSERTION;
            report!(reporter, code, comment.span, "Unexpected RBS assertion comment found after `{construct}`");
        }
    }
}

fn bearer(node: &Node<'_>) -> Bearer {
    if let Some(value) = value_given(node) {
        return bearer(&value);
    }
    match node {
        Node::ClassNode { .. } | Node::SingletonClassNode { .. } => Bearer::Nobody("class"),
        Node::ModuleNode { .. } => Bearer::Nobody("module"),
        Node::DefNode { .. } => Bearer::Nobody("def"),
        Node::ReturnNode { .. } => jump_bearer("return", node.as_return_node().and_then(|jump| jump.arguments())),
        Node::BreakNode { .. } => jump_bearer("break", node.as_break_node().and_then(|jump| jump.arguments())),
        Node::NextNode { .. } => jump_bearer("next", node.as_next_node().and_then(|jump| jump.arguments())),
        Node::BeginNode { .. } if node.as_begin_node().is_some_and(|body| body.begin_keyword_loc().is_none()) => {
            Bearer::Part
        }
        Node::StatementsNode { .. }
        | Node::ElseNode { .. }
        | Node::EmbeddedStatementsNode { .. }
        | Node::KeywordHashNode { .. }
        | Node::SplatNode { .. } => Bearer::Part,
        _ => Bearer::Expression(span_of(&node.location())),
    }
}

/// Several values on one line are asserted as the array that they make; on lines of their own, one by one.
fn jump_bearer(keyword: &'static str, values: Option<ArgumentsNode<'_>>) -> Bearer {
    let Some(values) = values else { return Bearer::Nobody(keyword) };
    match values.arguments().first() {
        Some(only) if values.arguments().len() == 1 => bearer(&only),
        _ if text_of(&values.location()).contains(&b'\n') => Bearer::Part,
        _ => Bearer::Expression(span_of(&values.location())),
    }
}

/// The last part of a node that passes its comment on: above all, the value of an assignment.
fn value_given<'pr>(node: &Node<'pr>) -> Option<Node<'pr>> {
    macro_rules! value_of_any {
        ($($cast:ident)*) => { None$(.or_else(|| node.$cast().map(|write| write.value())))* };
    }
    match node {
        Node::CallNode { .. } => {
            node.as_call_node().filter(|call| call.is_attribute_write())?.arguments()?.arguments().last()
        }
        Node::DefNode { .. } => node
            .as_def_node()
            .filter(|method| method.equal_loc().is_some())?
            .body()?
            .as_statements_node()?
            .body()
            .last(),
        Node::RescueModifierNode { .. } => Some(node.as_rescue_modifier_node()?.rescue_expression()),
        Node::WhileNode { .. } => Some(node.as_while_node().filter(|node| node.is_begin_modifier())?.predicate()),
        Node::UntilNode { .. } => Some(node.as_until_node().filter(|node| node.is_begin_modifier())?.predicate()),
        _ => value_of_any! {
            as_local_variable_write_node as_local_variable_and_write_node
            as_local_variable_or_write_node as_local_variable_operator_write_node
            as_instance_variable_write_node as_instance_variable_and_write_node
            as_instance_variable_or_write_node as_instance_variable_operator_write_node
            as_class_variable_write_node as_class_variable_and_write_node
            as_class_variable_or_write_node as_class_variable_operator_write_node
            as_global_variable_write_node as_global_variable_and_write_node
            as_global_variable_or_write_node as_global_variable_operator_write_node
            as_constant_write_node as_constant_and_write_node
            as_constant_or_write_node as_constant_operator_write_node
            as_constant_path_write_node as_constant_path_and_write_node
            as_constant_path_or_write_node as_constant_path_operator_write_node
            as_call_and_write_node as_call_or_write_node as_call_operator_write_node
            as_index_and_write_node as_index_or_write_node as_index_operator_write_node
            as_multi_write_node
        },
    }
}
