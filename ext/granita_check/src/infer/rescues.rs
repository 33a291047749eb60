//! `begin`, `rescue`, `else` and `ensure`.
//!
//! A handler sees each variable as it was either before the body or after it.

use granita_syntax::name;
use granita_syntax::tree::{Rescue, RescueClause};

use super::branches::Path;
use super::jumps::{Frame, FrameKind};
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::Send;
use crate::flow::{Place, Value};
use crate::symbols::ClassId;
use crate::types::{Kind, Type, UNTYPED};

impl<'p> Body<'p, '_> {
    pub(super) fn rescue(&mut self, rescue: &'p Rescue, usage: Usage) {
        self.end_block();
        let (mark, entry) = (self.flow.mark(), self.reach.state);
        self.expr(&rescue.body, if rescue.otherwise.is_empty() { usage } else { Usage::Unused });
        self.end_block();
        let arm = self.flow.changes_since(mark);
        let after_body = Path { arm, reach: self.reach.state, last: None };
        if !rescue.otherwise.is_empty() {
            self.expr(&rescue.otherwise, usage);
        }
        let mut ends = vec![self.leave_arm(mark)];

        self.join([Path::direct(entry), after_body]);
        let raised = self.leave_arm(mark);
        for clause in &rescue.clauses {
            self.join([raised.clone()]);
            self.frames.push(Frame::new(FrameKind::RescueClause, mark, usage));
            self.handle(clause, usage);
            self.frames.pop();
            ends.push(self.leave_arm(mark));
        }

        // The `ensure` is reached even if no path goes on after it.
        self.join(ends);
        self.end_block();
        if rescue.ensure.is_empty() {
            return;
        }
        let normal = self.leave_arm(mark);
        self.join([normal.clone(), raised]);
        let (before_ensure, version) = (self.flow.mark(), self.flow.version());
        self.expr(&rescue.ensure, Usage::Unused);
        self.end_block();
        let ensured = self.leave_arm(before_ensure);
        self.flow.undo(mark);
        if ensured.reach == Reach::Live {
            self.join([normal]);
        }
        if self.is_live() {
            self.flow.apply_assignments(&ensured.arm, version);
        }
    }

    fn handle(&mut self, clause: &'p RescueClause, usage: Usage) {
        let program = self.program;
        let mut caught = Vec::new();
        for exception in &clause.exceptions {
            let class = self.expr(exception, Usage::Operand);
            if self.is_live() {
                caught.push(self.caught_by(class));
            }
        }
        let ty =
            if caught.is_empty() { program.instance_type(ClassId::STANDARD_ERROR) } else { program.join_all(caught) };
        if let Some(place) = Place::of(&clause.variable) {
            let variable = self.variable(place, clause.variable.span, true);
            if self.is_live() {
                self.store(variable, Value::new(ty, clause.variable.span));
            }
        }
        self.expr(&clause.body, usage);
    }

    fn caught_by(&mut self, class: Value) -> Type {
        let program = self.program;
        if let Kind::Tuple(classes) = program.kind(class.ty) {
            return program.join_all(classes.iter().map(|&ty| self.caught_by(class.with_type(ty))));
        }
        if class.ty != UNTYPED && program.element_of(class.ty).is_none() {
            let exception = [Value::new(UNTYPED, class.span)];
            self.caller().call(&Send::implicit(class, name!("==="), &exception, class.span));
        }
        program.instances_of(class.ty).unwrap_or(UNTYPED)
    }
}
