//! Hands each kind of node to the code that lowers it.

use ruby_prism::Node;

use super::{Lowerer, empty, name_of, span_of, untyped};
use crate::tree::{Builtin, ConstantBase, Expr, ExprKind, FieldKind, Literal, build};
use crate::{Name, Span, code, name, report};

impl Lowerer<'_> {
    /// `None` for what only a syntax error leaves in the place of an expression.
    pub(super) fn dispatch(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        Some(match node {
            Node::CallNode { .. } => self.call(&node.as_call_node()?, span),
            Node::SuperNode { .. } => self.super_call(&node.as_super_node()?, span),
            Node::ForwardingSuperNode { .. } => self.bare_super(&node.as_forwarding_super_node()?, span),
            Node::YieldNode { .. } => self.yield_call(&node.as_yield_node()?, span),
            Node::LambdaNode { .. } => self.lambda(&node.as_lambda_node()?, span),

            Node::DefNode { .. } => self.method(&node.as_def_node()?, span),
            Node::ClassNode { .. } => self.class(&node.as_class_node()?, span),
            Node::ModuleNode { .. } => self.module(&node.as_module_node()?, span),
            Node::SingletonClassNode { .. } => self.singleton_class(&node.as_singleton_class_node()?, span),

            Node::ConstantReadNode { .. } => {
                build::constant(span, ConstantBase::Lexical, name_of(&node.as_constant_read_node()?.name()))
            }
            Node::ConstantPathNode { .. } => {
                let path = node.as_constant_path_node()?;
                self.constant_path(path.parent(), name_of(&path.name()?), span)
            }

            Node::StatementsNode { .. } => self.statements(node.as_statements_node(), span),
            Node::ParenthesesNode { .. } => match node.as_parentheses_node()?.body() {
                Some(body) => self.expr(&body),
                None => build::nil(span),
            },
            Node::ElseNode { .. } => self.statements(node.as_else_node()?.statements(), span),
            Node::IfNode { .. } => self.if_branch(&node.as_if_node()?, span),
            Node::UnlessNode { .. } => self.unless_branch(&node.as_unless_node()?, span),
            Node::AndNode { .. } => self.and(&node.as_and_node()?, span),
            Node::OrNode { .. } => self.or(&node.as_or_node()?, span),
            Node::CaseNode { .. } => self.case(&node.as_case_node()?, span),
            Node::BeginNode { .. } => self.begin(&node.as_begin_node()?, span),

            Node::ArrayNode { .. } => self.array(node.as_array_node()?.elements().iter(), span),
            Node::HashNode { .. } => self.hash(&node.as_hash_node()?.elements(), span),
            Node::KeywordHashNode { .. } => self.hash(&node.as_keyword_hash_node()?.elements(), span),
            Node::ImplicitNode { .. } => self.expr(&node.as_implicit_node()?.value()),
            _ => {
                return variable(node, span)
                    .or_else(|| self.literal(node, span))
                    .or_else(|| self.assignment(node, span))
                    .or_else(|| self.jump(node, span))
                    .or_else(|| self.rarity(node, span));
            }
        })
    }

    pub(super) fn constant_path(&mut self, parent: Option<Node<'_>>, name: Name, span: Span) -> Expr {
        let base = parent.map_or(ConstantBase::Root, |parent| ConstantBase::Under(self.expr(&parent)));
        build::constant(span, base, name)
    }

    #[inline(never)]
    fn rarity(&mut self, node: &Node<'_>, span: Span) -> Option<Expr> {
        Some(match node {
            Node::WhileNode { .. } => self.while_loop(&node.as_while_node()?, span),
            Node::UntilNode { .. } => self.until_loop(&node.as_until_node()?, span),
            Node::ForNode { .. } => self.for_loop(&node.as_for_node()?, span),
            Node::RescueModifierNode { .. } => self.rescue_modifier(&node.as_rescue_modifier_node()?, span),
            Node::CaseMatchNode { .. } | Node::MatchPredicateNode { .. } | Node::MatchRequiredNode { .. }
                if self.keeps_patterns =>
            {
                self.typed_match(node, span)?
            }
            Node::CaseMatchNode { .. } => self.case_match(&node.as_case_match_node()?, span),
            Node::MatchPredicateNode { .. } => Self::lone_match(node.as_match_predicate_node()?.pattern(), span),
            Node::MatchRequiredNode { .. } => Self::lone_match(node.as_match_required_node()?.pattern(), span),
            Node::MatchWriteNode { .. } => self.named_captures(&node.as_match_write_node()?, span),
            Node::SplatNode { .. } => self.splat(&node.as_splat_node()?),
            Node::ShareableConstantNode { .. } => self.expr(&node.as_shareable_constant_node()?.write()),
            Node::DefinedNode { .. } | Node::BackReferenceReadNode { .. } => {
                build::builtin(span, Builtin::Defined, Vec::new())
            }
            Node::NumberedReferenceReadNode { .. } => untyped(span),
            Node::RangeNode { .. } => {
                let range = node.as_range_node()?;
                let ends = vec![self.optional(range.left(), span.at_start()), self.optional(range.right(), span)];
                build::builtin(span, Builtin::Range, ends)
            }
            Node::AliasMethodNode { .. } => {
                let alias = node.as_alias_method_node()?;
                let names = vec![self.expr(&alias.new_name()), self.expr(&alias.old_name())];
                super::alias_call(span, span_of(&alias.keyword_loc()), names)
            }
            Node::AliasGlobalVariableNode { .. } => empty(span),
            Node::UndefNode { .. } => {
                if let Some(error) = report!(self.reporter, code::UNDEF, span, "`undef` is not supported") {
                    error.note("The method still counts as defined");
                }
                Expr::new(span, ExprKind::Literal(Literal::Nil))
            }
            Node::RedoNode { .. } => self.unsupported(span, "`redo`"),
            Node::FlipFlopNode { .. } => self.unsupported(span, "The flip-flop operator"),
            Node::PreExecutionNode { .. } => self.unsupported(span, "`BEGIN`"),
            Node::PostExecutionNode { .. } => self.unsupported(span, "`END`"),
            Node::MatchLastLineNode { .. } | Node::InterpolatedMatchLastLineNode { .. } => {
                self.unsupported(span, "A regular expression as a condition")
            }
            _ => return None,
        })
    }
}

fn variable(node: &Node<'_>, span: Span) -> Option<Expr> {
    let field = |kind, id| Expr::new(span, ExprKind::Field(kind, name_of(&id)));
    Some(match node {
        Node::LocalVariableReadNode { .. } => build::local(span, name_of(&node.as_local_variable_read_node()?.name())),
        Node::ItLocalVariableReadNode { .. } => build::local(span, name!("it")),
        Node::SelfNode { .. } => Expr::new(span, ExprKind::SelfValue),
        Node::InstanceVariableReadNode { .. } => {
            field(FieldKind::Instance, node.as_instance_variable_read_node()?.name())
        }
        Node::ClassVariableReadNode { .. } => field(FieldKind::Class, node.as_class_variable_read_node()?.name()),
        Node::GlobalVariableReadNode { .. } => field(FieldKind::Global, node.as_global_variable_read_node()?.name()),
        _ => return None,
    })
}
