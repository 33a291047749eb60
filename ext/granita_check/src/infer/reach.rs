//! Whether code can be reached, and the errors about code that cannot.
//!
//! Unreachable code is walked like any other, for its constants and variables, but nothing in it is typed. It is
//! reported once for each straight run of it, which is here called a block.

use granita_syntax::{Span, code, report};

use super::Body;
use crate::flow::Value;
use crate::types::NO_RETURN;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Reach {
    #[default]
    Live,
    /// The types rule the whole block out. The span covers its code so far.
    Impossible(Option<Span>),
    /// After a call that never returns, in the same block.
    AfterCall(Span),
    /// The block has had its error, or only unreachable code leads to it.
    Silent,
    /// After `return` or its kin, where no types are needed to tell.
    AfterJump,
}

#[derive(Default)]
pub(super) struct Progress {
    pub state: Reach,
    /// The last operation of the current block.
    pub last: Option<Span>,
    has_reported_jump: bool,
}

impl Body<'_, '_> {
    pub(super) fn is_live(&self) -> bool {
        self.reach.state == Reach::Live
    }

    /// Notes an operation, and says whether it can run. One without a span is not the user's.
    #[inline]
    pub(super) fn perform(&mut self, span: Span) -> bool {
        if self.is_live() {
            self.reach.last = Some(span);
        } else if !span.is_empty() {
            self.note_unreachable(span);
        }
        self.is_live()
    }

    fn note_unreachable(&mut self, span: Span) {
        match self.reach.state {
            Reach::Impossible(so_far) => {
                self.reach.state = Reach::Impossible(Some(so_far.map_or(span, |it| it.cover(span))))
            }
            Reach::AfterCall(call) => {
                self.reach.state = Reach::Silent;
                if let Some(error) = report!(self.reporter, code::UNREACHABLE_CODE, span, "This code is unreachable") {
                    error.note_at("This expression never returns", [call]);
                }
            }
            Reach::AfterJump if !self.reach.has_reported_jump => {
                self.reach.has_reported_jump = true;
                report!(
                    self.reporter,
                    code::UNREACHABLE_CODE,
                    span,
                    "This expression appears after an unconditional return"
                );
            }
            Reach::Live | Reach::Silent | Reach::AfterJump => {}
        }
    }

    /// Reports the current block if it is unreachable, and starts one that follows from it.
    pub(super) fn end_block(&mut self) {
        if let Reach::Impossible(Some(span)) = self.reach.state
            && let Some(error) = report!(self.reporter, code::UNREACHABLE_CODE, span, "This code is unreachable")
        {
            error.note("The types of the conditions before it rule it out");
        }
        self.reach.last = None;
        self.reach.state = match self.reach.state {
            state @ (Reach::Live | Reach::AfterJump) => state,
            _ => Reach::Silent,
        };
    }

    pub(super) fn jump(&mut self, span: Span) -> Value {
        self.end_block();
        self.reach.state = Reach::AfterJump;
        Value::new(NO_RETURN, span)
    }
}
