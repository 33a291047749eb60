//! Following the arms of a branch, and joining them again.

use granita_syntax::tree::{Expr, ExprKind, If, Local, While};
use granita_syntax::{Span, code, report};
use smallvec::SmallVec;

use super::jumps::{Frame, FrameKind};
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::explain_origin;
use crate::flow::{Arm, Mark, Place, Value, Variable};
use crate::types::{NIL, UNTYPED, VOID, WIDE};

type Paths = SmallVec<[Path; 2]>;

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
        let condition = self.condition(&branch.condition, || place_of_test(branch));
        let (mark, entry) = (self.flow.mark(), self.reach.state);
        let mut paths = Paths::new();
        self.assume(condition, true, &branch.then, false);
        self.follow_arm(&branch.then, span, usage, mark, &mut paths);
        self.flow.undo(mark);

        self.reach.state = entry;
        self.assume(condition, false, &branch.otherwise, false);
        // Guards such as `return if x` are common, and leave the other arm in place.
        if paths.is_empty() {
            return self.evaluate_arm(&branch.otherwise, span, usage);
        }
        self.follow_arm(&branch.otherwise, span, usage, mark, &mut paths);
        self.flow.undo(mark);
        self.join(paths);
    }

    /// Adds the paths through an arm. Those of a branch that ends it, such as an `elsif`, meet the others directly.
    fn follow_arm(&mut self, arm: &'p Expr, whole: Span, usage: Usage, mark: Mark, paths: &mut Paths) {
        match &arm.kind {
            ExprKind::If(branch) => {
                let condition = self.condition(&branch.condition, || place_of_test(branch));
                let (tested, entry) = (self.flow.mark(), self.reach.state);
                for (truthy, inner) in [(true, &branch.then), (false, &branch.otherwise)] {
                    self.reach.state = entry;
                    self.assume(condition, truthy, inner, false);
                    self.follow_arm(inner, arm.span, usage, mark, paths);
                    self.flow.undo(tested);
                }
            }
            ExprKind::Sequence(items) => {
                self.sequence(items, |body, last| body.follow_arm(last, whole, usage, mark, paths));
            }
            _ => {
                self.evaluate_arm(arm, whole, usage);
                if self.reach.state != Reach::AfterJump {
                    paths.push(self.path_since(mark));
                }
            }
        }
    }

    fn evaluate_arm(&mut self, arm: &'p Expr, whole: Span, usage: Usage) {
        if arm.is_empty() && self.is_live() {
            let nil = self.operation(NIL, whole);
            self.deliver(nil, usage);
            return;
        }
        // Even a temporary is really assigned where arms meet.
        if usage != Usage::Unused && Place::of(arm).is_some() && self.reach.state != Reach::AfterJump {
            self.perform(arm.span);
        }
        self.expr(arm, usage);
    }

    /// Evaluates what a branch depends on, and ends the block.
    fn condition(&mut self, condition: &'p Expr, test: impl FnOnce() -> Span) -> Value {
        let value = self.expr(condition, Usage::Operand);
        if let Some(surveyor) = &mut self.surveyor {
            surveyor.has_branched = true;
        }
        if self.is_live() {
            if self.reach.last.is_none() {
                self.flow.test_arms_apart(value);
            }
            if value.ty == UNTYPED {
                self.caller().forbid_untyped(value, test(), format_args!("Conditional branch on"));
            } else if self.program.alternatives(&value.ty).contains(&VOID)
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
        !places.is_empty() && self.liveness.is_read_from(self.owner.tree, point, after, &places)
    }

    fn path_since(&self, mark: Mark) -> Path {
        let arm = if self.is_live() { self.flow.changes_since(mark) } else { Arm::default() };
        Path { arm, reach: self.reach.state, last: self.reach.last }
    }

    /// Rewinds to `mark`, and gives the path that was followed from there.
    pub(super) fn leave_arm(&mut self, mark: Mark) -> Path {
        let path = self.path_since(mark);
        self.flow.undo(mark);
        path
    }

    /// Goes on from wherever the paths lead. They all start at the present state.
    pub(super) fn join(&mut self, paths: impl IntoIterator<Item = Path>) {
        let mut paths: Paths = paths.into_iter().filter(|path| path.reach != Reach::AfterJump).collect();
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
        if let Some(arm) = self.merge_all(&paths) {
            self.flow.apply(&arm);
            self.reach.state = Reach::Live;
        }
    }

    /// Many paths are merged by halves, so that a type which grows with each is not built anew for each.
    fn merge_all(&mut self, paths: &[Path]) -> Option<Arm> {
        if paths.len() <= WIDE {
            let (first, others) = paths.split_first()?;
            return Some(others.iter().fold(first.arm.clone(), |all, path| self.flow.merge(&all, &path.arm)));
        }
        let (earlier, later) = paths.split_at(paths.len() / 2);
        let (earlier, later) = (self.merge_all(earlier)?, self.merge_all(later)?);
        Some(self.flow.merge(&earlier, &later))
    }

    /// Goes on after something that may not have run.
    pub(super) fn join_with_entry(&mut self, path: Path) {
        self.join([Path::direct(Reach::Live), path]);
    }

    pub(super) fn repeat(&mut self, whole: &'p Expr, repeat: &'p While, usage: Usage) {
        self.end_block();
        let mark = self.flow.mark();
        self.frames.push(Frame::new(FrameKind::Loop, mark, usage));
        let condition = self.condition(&repeat.condition, || repeat.condition.span);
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

/// The operator of `a.b && c` or `a.b || c`, and any other condition itself.
fn place_of_test(If { condition, then, otherwise }: &If) -> Span {
    let is_held = matches!(condition.kind, ExprKind::Local(Local::Temporary(_)));
    match [then, otherwise].map(|arm| is_held && arm == condition) {
        [true, _] => Span::new(condition.span.end, otherwise.span.start.max(condition.span.end)),
        [_, true] => Span::new(condition.span.end, then.span.start.max(condition.span.end)),
        _ => condition.span,
    }
}
