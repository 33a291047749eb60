//! `begin`, `rescue`, `else` and `ensure`.
//!
//! A handler sees each variable as it was either before the body or after it.

use granita_syntax::name;
use granita_syntax::tree::{CastKind, ExprKind, Rescue, RescueClause};

use super::branches::Path;
use super::jumps::{Frame, FrameKind};
use super::reach::Reach;
use super::{Body, Usage};
use crate::call::Send;
use crate::flow::{Place, Value};
use crate::symbols::ClassId;
use crate::types::{NO_RETURN, Type, UNTYPED};

impl<'p> Body<'p, '_> {
    pub(super) fn rescue(&mut self, rescue: &'p Rescue, usage: Usage) {
        if let Some(surveyor) = &mut self.surveyor {
            surveyor.has_branched = true;
        }
        // A `T.bind` that starts the body holds in the handlers too.
        let first = match &rescue.body.kind {
            ExprKind::Sequence(statements) => &statements[0],
            _ => &rescue.body,
        };
        if matches!(&first.kind, ExprKind::Cast(cast) if matches!(cast.kind, CastKind::Bind | CastKind::GeneratedBind))
        {
            self.expr(first, Usage::Unused);
        }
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
        let mut handles_all = false;
        for clause in &rescue.clauses {
            self.join([raised.clone()]);
            self.frames.push(Frame::new(FrameKind::RescueClause, mark, usage));
            handles_all |= self.handle(clause, usage) == self.program.instance_type(ClassId::EXCEPTION);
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
        let unhandled = (!handles_all || normal.reach != Reach::Live).then_some(raised);
        self.join(std::iter::once(normal.clone()).chain(unhandled));
        let (before_ensure, version) = (self.flow.mark(), self.flow.version());
        // An exception that no clause handles may be anything.
        for clause in &rescue.clauses {
            self.bind_exception(clause, UNTYPED);
        }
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

    /// Gives the type of what the clause catches.
    fn handle(&mut self, clause: &'p RescueClause, usage: Usage) -> Type {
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
        if ty == NO_RETURN && self.is_live() {
            self.reach.state = Reach::Impossible(None);
        }
        self.bind_exception(clause, ty);
        self.expr(&clause.body, usage);
        ty
    }

    fn bind_exception(&mut self, clause: &RescueClause, ty: Type) {
        if let Some(place) = Place::of(&clause.variable) {
            let variable = self.variable(place, clause.variable.span, true);
            if self.is_live() {
                self.store(variable, Value::new(ty, clause.variable.span));
                self.note_variable(clause.variable.span, variable);
            }
        }
    }

    fn caught_by(&mut self, class: Value) -> Type {
        let program = self.program;
        if class.ty != UNTYPED && program.element_of(class.ty).is_none() {
            let exception = [Value::new(program.instance_type(ClassId::EXCEPTION), class.span)];
            self.caller().call(&Send::implicit(class, name!("==="), &exception, class.span));
        }
        program.meet(program.instance_type(ClassId::EXCEPTION), program.instances_of(class.ty).unwrap_or(UNTYPED))
    }
}
