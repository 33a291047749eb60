//! Following the arms of a branch, and joining them again.

use granita_syntax::tree::{Expr, If, Local, While};
use granita_syntax::{Span, code, report};
use smallvec::SmallVec;

use super::jumps::{Frame, FrameKind};
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::explain_origin;
use crate::flow::{Arm, Mark, Place, Value, Variable, is_read_from};
use crate::types::{NIL, VOID};

/// The end of one path from a common mark.
#[derive(Clone)]
pub(super) struct Path {
    pub arm: Arm,
    pub reach: Reach,
    pub last: Option<Span>,
}

impl Path {
    /// The path on which nothing has happened.
    pub fn direct(reach: Reach) -> Self {
        Self { arm: Arm::default(), reach, last: None }
    }
}

impl<'p> Body<'p, '_> {
    pub(super) fn branch(&mut self, branch: &'p If, span: Span, usage: Usage) {
        let condition = self.condition(&branch.condition);
        let (mark, entry) = (self.flow.mark(), self.reach.state);

        self.follow_arm(condition, true, &branch.then, span, usage);
        let then = self.leave_arm(mark);

        self.reach.state = entry;
        self.follow_arm(condition, false, &branch.otherwise, span, usage);
        // Guards such as `return if x` are common, and leave the other arm in place.
        if then.reach != Reach::AfterJump {
            let otherwise = self.leave_arm(mark);
            self.join([then, otherwise]);
        }
    }

    fn follow_arm(&mut self, condition: Value, truthy: bool, arm: &'p Expr, whole: Span, usage: Usage) {
        self.assume(condition, truthy, arm, false);
        if arm.is_empty() && self.is_live() {
            let nil = self.operation(NIL, whole);
            self.deliver(nil, usage);
        } else {
            self.expr(arm, usage);
        }
    }

    /// Evaluates what a branch depends on, and ends the block.
    fn condition(&mut self, condition: &'p Expr) -> Value {
        let value = self.expr(condition, Usage::Operand);
        if self.is_live() {
            if self.reach.last.is_none() {
                self.flow.test_arms_apart(value);
            }
            self.caller().forbid_untyped(value, condition.span, format_args!("Conditional branch on"));
            if self.program.alternatives(&value.ty).contains(&VOID)
                && let Some(error) =
                    report!(self.reporter, code::BRANCH_ON_VOID, condition.span, "Branching on `void` value")
            {
                explain_origin(error, self.program, &self.flow.origins, value);
                error.note("A `void` method gives a meaningless value, which is always truthy when its sig is checked");
            }
        }
        self.end_block();
        value
    }

    /// Enters the case in which `condition` is truthy, or falsy, at the start of `point` or `after` it.
    pub(super) fn assume(&mut self, condition: Value, truthy: bool, point: &Expr, after: bool) {
        self.reach.last = None;
        if !self.is_live() {
            return;
        }
        let contradictions = self.flow.assume(condition, truthy);
        if contradictions.is_none_or(|all| all.iter().any(|&variable| self.is_needed(variable, point, after))) {
            self.reach.state = Reach::Impossible(None);
        }
    }

    fn is_needed(&self, variable: Variable, point: &Expr, after: bool) -> bool {
        let names = self.variables.places().filter(|&(_, other)| self.flow.source_of(other) == variable);
        let mut places: SmallVec<[Place; 4]> = names.map(|(place, _)| place).collect();
        places.sort_by_key(|place| !matches!(place, Place::Local(Local::Named(_))));
        !places.is_empty() && is_read_from(self.owner.tree, point, after, &places)
    }

    /// Rewinds to `mark`, and gives the path that was followed from there.
    pub(super) fn leave_arm(&mut self, mark: Mark) -> Path {
        let arm = if self.is_live() { self.flow.changes_since(mark) } else { Arm::default() };
        self.flow.undo(mark);
        Path { arm, reach: self.reach.state, last: self.reach.last }
    }

    /// Goes on from wherever the paths lead. They all start at the present state.
    pub(super) fn join(&mut self, paths: impl IntoIterator<Item = Path>) {
        let mut paths: SmallVec<[Path; 2]> = paths.into_iter().filter(|path| path.reach != Reach::AfterJump).collect();
        if let [only] = &paths[..] {
            self.flow.apply(&only.arm);
            (self.reach.state, self.reach.last) = (only.reach, only.last);
            return;
        }
        for path in &paths {
            self.reach.state = path.reach;
            self.end_block();
        }
        self.reach.state = if paths.is_empty() { Reach::AfterJump } else { Reach::Silent };
        paths.retain(|path| path.reach == Reach::Live);
        if let Some(arm) = paths.into_iter().map(|path| path.arm).reduce(|all, arm| self.flow.merge(&all, &arm)) {
            self.flow.apply(&arm);
            self.reach.state = Reach::Live;
        }
    }

    /// Goes on after something that may not have run.
    pub(super) fn join_with_entry(&mut self, path: Path) {
        self.join([Path::direct(Reach::Live), path]);
    }

    pub(super) fn repeat(&mut self, whole: &'p Expr, repeat: &'p While, usage: Usage) {
        self.end_block();
        let mark = self.flow.mark();
        self.frames.push(Frame::new(FrameKind::Loop, mark, usage));
        let condition = self.condition(&repeat.condition);
        let (tested, entry) = (self.flow.mark(), self.reach.state);

        self.assume(condition, true, &repeat.body, false);
        self.expr(&repeat.body, Usage::Unused);
        self.end_block();
        self.flow.undo(tested);
        let breaks = self.frames.pop().map(|frame| frame.breaks).unwrap_or_default();

        self.reach.state = entry;
        self.assume(condition, false, whole, true);
        if self.is_live() {
            self.deliver(Value::new(NIL, whole.span), usage);
        }
        let finished = self.leave_arm(mark);
        self.join(std::iter::once(finished).chain(breaks));
        self.reach.last = self.reach.last.or(Some(whole.span)).filter(|_| self.is_live());
    }
}
