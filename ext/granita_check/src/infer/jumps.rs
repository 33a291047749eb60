//! `return`, `break`, `next` and `retry`.

use granita_syntax::tree::Expr;
use granita_syntax::{Span, code, report};

use super::branches::Path;
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::Dispatch;
use crate::flow::{Mark, Value};
use crate::types::Type;

/// Something that a jump can leave.
pub(super) struct Frame {
    pub kind: FrameKind,
    /// The state in which it was entered.
    pub mark: Mark,
    /// What becomes of the value of a `break`.
    usage: Usage,
    pub breaks: Vec<Path>,
}

pub(super) enum FrameKind {
    Loop,
    Block { dispatch: Dispatch, arguments: Type, is_lambda: bool },
    RescueClause,
}

impl Frame {
    pub fn new(kind: FrameKind, mark: Mark, usage: Usage) -> Self {
        Self { kind, mark, usage, breaks: Vec::new() }
    }

    pub fn repeats(&self) -> bool {
        !matches!(self.kind, FrameKind::RescueClause)
    }
}

impl<'p> Body<'p, '_> {
    pub(super) fn return_with(&mut self, value: &'p Expr, span: Span) -> Value {
        let value = Value { span, ..self.expr(value, Usage::Operand) };
        if self.perform(span) {
            let is_in_lambda = self.frames.iter().any(|it| matches!(it.kind, FrameKind::Block { is_lambda: true, .. }));
            let block = self.frames.iter().rposition(|frame| matches!(frame.kind, FrameKind::Block { .. }));
            match block.filter(|_| is_in_lambda) {
                Some(block) => self.give_from_block(block, value),
                None => self.check_result(value),
            }
        }
        self.jump(span)
    }

    pub(super) fn next_with(&mut self, value: &'p Expr, span: Span) -> Value {
        let value = Value { span, ..self.expr(value, Usage::Operand) };
        match self.innermost_loop("next", span) {
            Some(frame) if matches!(self.frames[frame].kind, FrameKind::Block { .. }) && self.perform(span) => {
                self.give_from_block(frame, value)
            }
            _ => {}
        }
        self.jump(span)
    }

    pub(super) fn break_with(&mut self, value: &'p Expr, span: Span) -> Value {
        let value = self.expr(value, Usage::Operand);
        if let Some(index) = self.innermost_loop("break", span) {
            if self.is_live() {
                // The value is assigned where the loop ends, so the loop does not pin its variable.
                let inner = self.frames.split_off(index);
                self.deliver(Value { span, ..value }, inner[0].usage);
                self.frames.extend(inner);
            }
            self.end_block();
            let arm =
                if self.is_live() { self.flow.changes_since(self.frames[index].mark) } else { Default::default() };
            self.frames[index].breaks.push(Path { arm, reach: self.reach.state, last: None });
        }
        self.jump(span)
    }

    pub(super) fn retry(&mut self, span: Span) -> Value {
        if self.frames.iter().all(Frame::repeats) {
            report!(self.reporter, code::JUMP_OUTSIDE_BLOCK, span, "No `begin` block around `retry`");
        }
        self.jump(span)
    }

    fn innermost_loop(&mut self, keyword: &str, span: Span) -> Option<usize> {
        let frame = self.frames.iter().rposition(Frame::repeats);
        if frame.is_none() && self.reach.state != Reach::AfterJump {
            report!(self.reporter, code::JUMP_OUTSIDE_BLOCK, span, "No `do` block around `{keyword}`");
        }
        frame
    }

    pub(super) fn give_from_block(&mut self, frame: usize, value: Value) {
        let mut frames = std::mem::take(&mut self.frames);
        if let FrameKind::Block { dispatch, .. } = &mut frames[frame].kind {
            self.caller().check_block_result(dispatch, value);
        }
        self.frames = frames;
    }
}
