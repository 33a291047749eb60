//! Calls, with their arguments and blocks: also `super`, `yield`, lambdas and casts.

use ruby_prism::{ArgumentsNode, CallNode, ForwardingSuperNode, LambdaNode, Location, Node, SuperNode, YieldNode};

use super::branches::branch;
use super::{Lowerer, empty, followed_by, implied_call, local, mention, name_of, span_of, untyped};
use crate::tree::{
    Block, BlockArgument, Builtin, Call, CallForm, CastKind, Expr, ExprKind, Keywords, Literal, Parameter,
    ParameterKind, build,
};
use crate::{Name, Span, code, name, report};

impl Lowerer<'_> {
    pub(super) fn call(&mut self, node: &CallNode<'_>, span: Span) -> Expr {
        let receiver = self.receiver(node.receiver(), span);
        let method = name_of(&node.name());
        let method_span = node.message_loc().map_or(receiver.span.at_end(), |message| span_of(&message));
        let operator = node.is_safe_navigation().then(|| node.call_operator_loc()).flatten();
        self.navigate(receiver, operator, span, |this, receiver, form| {
            let mut call = Call { method_span, form, ..implied_call(span, receiver, method, Vec::new()) };
            this.pass_arguments(&mut call, node.arguments());
            this.pass_block(&mut call, node.block());
            this.finish_call(call, span)
        })
    }

    pub(super) fn receiver(&mut self, node: Option<Node<'_>>, call: Span) -> Expr {
        node.map_or_else(|| build::implicit_self(call), |receiver| self.expr(&receiver))
    }

    /// What `use_receiver` makes of the receiver; after a `safe_operator`, only if it is not `nil`.
    pub(super) fn navigate(
        &mut self,
        receiver: Expr,
        safe_operator: Option<Location<'_>>,
        span: Span,
        use_receiver: impl FnOnce(&mut Self, Expr, CallForm) -> Expr,
    ) -> Expr {
        let Some(operator) = safe_operator else { return use_receiver(self, receiver, CallForm::PLAIN) };
        let (operator, start) = (span_of(&operator), span.at_start());
        let form = if matches!(receiver.kind, ExprKind::SelfValue) { CallForm::ON_SELF } else { CallForm::PLAIN };
        let held = local(receiver.span, self.temporary());
        let hold = build::assign(start, mention(start, &held), receiver);
        let nil_class = build::root_constant(start, name!("NilClass"));
        let is_nil = implied_call(start, nil_class, name!("==="), vec![mention(start, &held)]).at(start);
        let nil = build::builtin(operator, Builtin::SafeNavigationNil, vec![mention(operator, &held)]);
        let result = use_receiver(self, held, form);
        followed_by(span, vec![hold], branch(span, is_nil, nil, result))
    }

    fn finish_call(&mut self, call: Call, span: Span) -> Expr {
        if call.method == name!("block_given?") && asks_for_own_block(&call) && self.note_use_of_block(span) {
            let no = Expr::new(span, ExprKind::Literal(Literal::False));
            return branch(span, Expr::new(span, ExprKind::MethodBlock), call.at(span), no);
        }
        cast_or_call(call, span)
    }

    /// Whether there is a method to note it for.
    fn note_use_of_block(&mut self, span: Span) -> bool {
        self.method.as_mut().map(|method| method.uses_block.get_or_insert(span)).is_some()
    }

    pub(super) fn pass_arguments(&mut self, call: &mut Call, node: Option<ArgumentsNode<'_>>) {
        let Some(node) = node else { return };
        let arguments = node.arguments();
        let last = arguments.last();
        let keywords = last.as_ref().and_then(Node::as_keyword_hash_node);
        let count = arguments.len() - usize::from(keywords.is_some());
        let positional = || arguments.iter().take(count);
        if positional().any(|node| matches!(node, Node::SplatNode { .. } | Node::ForwardingArgumentsNode { .. })) {
            call.form = call.form.with(CallForm::SPLAT);
            call.arguments = [self.array(positional(), span_of(&node.location()))].into();
        } else {
            let mut lowered = Vec::with_capacity(count);
            lowered.extend(positional().map(|argument| self.expr(&argument)));
            call.arguments = lowered.into();
        }
        if let Some(keywords) = keywords {
            call.keywords = self.keywords(&keywords.elements(), span_of(&keywords.location()));
        } else if let Some(dots @ Node::ForwardingArgumentsNode { .. }) = last {
            let span = span_of(&dots.location());
            let rest = build::builtin(span, Builtin::ToHash, vec![untyped(span)]);
            call.keywords = Keywords::Splat(Box::new(build::builtin(span, Builtin::MergeHashes, vec![rest])));
            call.block = Some(Box::new(BlockArgument::Pass(Expr::new(span, ExprKind::MethodBlock))));
        }
    }

    pub(super) fn pass_block(&mut self, call: &mut Call, node: Option<Node<'_>>) {
        let Some(node) = node else { return };
        let span = span_of(&node.location());
        let block = if let Some(block) = node.as_block_node() {
            BlockArgument::Literal(self.block(block.parameters(), block.body(), span))
        } else if let Some(value) = node.as_block_argument_node().and_then(|pass| pass.expression()) {
            let value = self.expr(&value);
            match value.as_symbol() {
                Some(method) => BlockArgument::Literal(self.symbol_block(method, value.span, span)),
                None => BlockArgument::Pass(value),
            }
        } else {
            BlockArgument::Pass(Expr::new(span, ExprKind::MethodBlock))
        };
        call.block = Some(Box::new(block));
    }

    fn symbol_block(&mut self, method: Name, method_span: Span, span: Span) -> Block {
        let (subject, start) = (self.temporary(), method_span.at_start());
        let call = implied_call(span, local(start, subject), method, Vec::new());
        let body = Call { method_span, form: CallForm::FROM_SYMBOL, ..call }.at(method_span);
        let parameter = Parameter { local: subject, kind: ParameterKind::Required, span: start, default: None };
        Block { span, parameters: [parameter].into(), body }
    }

    pub(super) fn lambda(&mut self, node: &LambdaNode<'_>, span: Span) -> Expr {
        let arrow = span_of(&node.operator_loc());
        let block_span = Span::new(node.opening_loc().start(), span.end.max(node.opening_loc().start()));
        let block = Some(Box::new(BlockArgument::Literal(self.block(node.parameters(), node.body(), block_span))));
        let call = implied_call(span, build::root_constant(arrow, name!("Kernel")), name!("lambda"), Vec::new());
        Call { method_span: arrow, block, ..call }.at(span)
    }

    pub(super) fn super_call(&mut self, node: &SuperNode<'_>, span: Span) -> Expr {
        let mut call = open_super(span, &node.keyword_loc(), CallForm::SUPER);
        self.pass_arguments(&mut call, node.arguments());
        self.pass_block(&mut call, node.block());
        call.at(span)
    }

    pub(super) fn bare_super(&mut self, node: &ForwardingSuperNode<'_>, span: Span) -> Expr {
        let mut call = open_super(span, &node.keyword_loc(), CallForm::SUPER.with(CallForm::FORWARDS));
        if self.method.is_none() && self.blocks == 0 {
            report!(self.reporter, code::SUPER_OUTSIDE_METHOD, call.method_span, "`super` outside of method");
        }
        self.pass_block(&mut call, node.block().map(|block| block.as_node()));
        call.at(span)
    }

    pub(super) fn yield_call(&mut self, node: &YieldNode<'_>, span: Span) -> Expr {
        let keyword = span_of(&node.keyword_loc());
        let block =
            if self.note_use_of_block(span) { Expr::new(keyword, ExprKind::MethodBlock) } else { untyped(keyword) };
        let mut call = implied_call(span, block, name!("call"), Vec::new());
        self.pass_arguments(&mut call, node.arguments());
        call.at(span)
    }

    /// The value of a `return`, `break` or `next`: several make an array.
    pub(super) fn jump_value(&mut self, node: Option<ArgumentsNode<'_>>, jump: Span) -> Expr {
        let Some(node) = node else { return empty(jump) };
        let values = node.arguments();
        match values.last() {
            Some(only) if values.len() == 1 => self.expr(&only),
            _ => {
                let span = span_of(&node.location());
                let mut array = self.array(values.iter(), span);
                if let Some(comments) = &mut self.comments {
                    comments.assert(span, &mut array, self.reporter);
                }
                array
            }
        }
    }
}

fn open_super(span: Span, keyword: &Location<'_>, form: CallForm) -> Call {
    let call = implied_call(span, build::implicit_self(span), name!("<super>"), Vec::new());
    Call { method_span: span_of(keyword), form, ..call }
}

fn asks_for_own_block(call: &Call) -> bool {
    call.arguments.is_empty() && call.block.is_none() && (call.is_on_self() || call.receiver.is_top_level("Kernel"))
}

pub(super) fn cast_or_call(call: Call, span: Span) -> Expr {
    let Some(kind) = cast_kind(&call) else { return call.at(span) };
    let mut operands = call.arguments.into_iter();
    build::cast(span, kind, operands.next().unwrap_or_default(), operands.next().unwrap_or_default())
}

fn cast_kind(call: &Call) -> Option<CastKind> {
    if call.arguments.len() != 2 || call.block.is_some() || !call.receiver.is_top_level("T") {
        return None;
    }
    match call.method.as_str() {
        "let" => Some(CastKind::Let),
        "cast" => Some(CastKind::Cast),
        "bind" => Some(CastKind::Bind),
        "assert_type!" => Some(CastKind::AssertType),
        _ => None,
    }
}
