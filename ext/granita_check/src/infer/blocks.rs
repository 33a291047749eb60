//! Calls with a literal block.

use granita_syntax::tree::{Block, Call, CallForm, Parameter, ParameterKind};
use granita_syntax::{Span, name};

use super::jumps::{Frame, FrameKind};
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::{BlockShape, Dispatch};
use crate::flow::{Place, Value};
use crate::types::{Kind, NIL, NO_RETURN, Type, UNTYPED};

const END_KEYWORD: u32 = "end".len() as u32;

impl<'p> Body<'p, '_> {
    /// With `declared`, the call makes a lambda that `T.let` gives that type.
    pub(super) fn call_with_block(
        &mut self,
        call: &'p Call,
        span: Span,
        usage: Usage,
        declared: Option<Type>,
    ) -> Value {
        let Some(block) = call.literal_block() else { return Value::new(UNTYPED, span) };
        let mut operands = self.operands(call);
        let mut dispatch = Dispatch::giving(NO_RETURN);
        if self.perform(span) {
            let is_fixed = block
                .parameters
                .iter()
                .all(|it| matches!(it.kind, ParameterKind::Required | ParameterKind::BlockLocal));
            let arity = is_fixed.then(|| positional(block).count());
            dispatch = self.dispatch(call, span, &mut operands, Some(BlockShape { span: block.span, arity }));
            if let Some(ty) = declared.filter(|&ty| self.program.as_proc(ty).is_some()) {
                dispatch = Dispatch::with_block(ty, self.owner.lexical.file.at(span), ty);
            }
        }
        self.by_branches(span, usage, |body, usage| body.run_block(call, operands.receiver, dispatch, span, usage))
    }

    fn run_block(&mut self, call: &'p Call, receiver: Value, dispatch: Dispatch, span: Span, usage: Usage) {
        let Some(block) = call.literal_block() else { return };
        self.end_block();
        let (mark, entry, scope) = (self.flow.mark(), self.reach.state, self.variables.open_scope());
        let own = self.variable(Place::SelfValue, span, false);
        let own = self.flow.slot(own).ty;
        let (arguments, block_self) =
            (self.caller().block_arguments(&dispatch), self.caller().block_self(&dispatch, own));
        let is_lambda = call.method == name!("lambda") && call.receiver.is_top_level("Kernel");
        self.frames.push(Frame::new(FrameKind::Block { dispatch, arguments, is_lambda }, mark, usage));
        if block_self != own {
            self.bind_self(Value::new(block_self, block.span));
        }
        let is_never_called = arguments == NO_RETURN
            || matches!(self.program.kind(arguments), Kind::Tuple(all) if all.contains(&NO_RETURN));
        if is_never_called && self.is_live() && !block.parameters.is_empty() {
            self.reach.state = Reach::Impossible(None);
            self.perform(block.parameters[0].span);
        }
        self.declare_block_parameters(block, arguments);

        let (value, last) = self.final_value(&block.body);
        if self.is_live() {
            let end = Span::new(block.span.end.saturating_sub(END_KEYWORD).max(block.span.start), block.span.end);
            self.give_from_block(self.frames.len() - 1, Value { span: last.unwrap_or(end), ..value });
        }
        self.end_block();
        self.variables.close_scope(scope);
        self.flow.undo(mark);
        self.reach.state = entry;

        let Some(Frame { kind: FrameKind::Block { dispatch, .. }, breaks, .. }) = self.frames.pop() else { return };
        if self.is_live() {
            let method = dispatch.main().method;
            let value = Value::new(self.caller().finish(dispatch.into_main(), span), span);
            self.note_call(call, span, receiver, method, value.ty);
            self.perform(span);
            self.deliver(value, usage);
        }
        if !breaks.is_empty() {
            let finished = self.leave_arm(mark);
            self.join(std::iter::once(finished).chain(breaks));
        }
    }

    /// What the innermost block is called with, after its first argument.
    pub(super) fn later_block_arguments(&self) -> &'p [Type] {
        match self.frames.last().map(|frame| &frame.kind) {
            Some(FrameKind::Block { arguments, .. }) => match self.program.kind(*arguments) {
                Kind::Tuple(all) => all.get(1..).unwrap_or_default(),
                _ => &[],
            },
            _ => &[],
        }
    }

    pub(super) fn is_in_block(&self) -> bool {
        self.frames.iter().any(|frame| matches!(frame.kind, FrameKind::Block { .. }))
    }

    pub(super) fn bind_self(&mut self, value: Value) {
        let variable = self.variable(Place::SelfValue, value.span, true);
        self.flow.assign(variable, value, false);
    }

    fn declare_block_parameters(&mut self, block: &'p Block, arguments: Type) {
        let program = self.program;
        let is_from_symbol = block.body.as_call().is_some_and(|call| call.form.has(CallForm::FROM_SYMBOL));
        let arguments = match program.kind(arguments) {
            Kind::Tuple(only) if only.len() == 1 && positional(block).count() > 1 && !is_from_symbol => {
                if only[0] == UNTYPED || program.element_of(only[0]).is_some() { only[0] } else { arguments }
            }
            _ => arguments,
        };
        let mut after_rest = false;
        for (index, parameter) in block.parameters.iter().enumerate() {
            let mut ty = match parameter.kind {
                ParameterKind::Required | ParameterKind::Optional if !after_rest => self.element_at(arguments, index),
                ParameterKind::Rest if index == 0 => arguments,
                ParameterKind::BlockLocal => NIL,
                _ => UNTYPED,
            };
            after_rest |= parameter.kind == ParameterKind::Rest;
            if let Some(default) = &parameter.default {
                let mark = self.flow.mark();
                let (was_live, value) = (self.is_live(), self.expr(default, Usage::Operand));
                if was_live {
                    ty = program.join(ty, value.ty);
                    let defaulted = self.leave_arm(mark);
                    self.join_with_entry(defaulted);
                }
            }
            let location = self.owner.lexical.file.at(parameter.span);
            let variable = self.declare(Place::Local(parameter.local), ty, Some(location));
            self.note_variable(parameter.span, variable);
        }
    }

    fn element_at(&self, array: Type, index: usize) -> Type {
        let program = self.program;
        match program.kind(array) {
            Kind::Tuple(elements) => elements.get(index).copied().unwrap_or(NIL),
            Kind::Union(members) => program.join_all(members.iter().map(|&member| self.element_at(member, index))),
            _ => program.element_of(array).map_or(UNTYPED, |element| program.nilable(element)),
        }
    }
}

fn positional(block: &Block) -> impl Iterator<Item = &Parameter> {
    block.parameters.iter().filter(|parameter| parameter.kind.is_positional())
}
