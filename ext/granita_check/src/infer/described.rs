//! The rules of `ts`, and of literal types.

use granita_syntax::tree::{Expr, ExprKind};
use granita_syntax::{Span, name};

use super::{Body, Usage};
use crate::flow::{Place, Value};
use crate::symbols::ClassId;
use crate::types::{Kind, Type};

impl<'p> Body<'p, '_> {
    /// In `ts`, `nil` belongs to every type.
    pub(super) fn accepts(&self, actual: Type, expected: Type) -> bool {
        self.program.is_subtype(if self.is_ts { self.program.without_nil(actual) } else { actual }, expected)
    }

    /// `Array.(Integer)` is the class, with `Array[Integer]` for its instances.
    pub(super) fn instantiate(&mut self, operands: &'p [Expr], span: Span) -> Value {
        let (program, owner) = (self.program, self.owner);
        let (call, written) = (&operands[0], &operands[1..]);
        let ExprKind::Call(parts) = &call.kind else { return self.expr(call, Usage::Operand) };
        let symbols = &program.symbols;
        let singleton = program.class_of(self.expr(&parts.receiver, Usage::Operand).ty);
        let is_plain =
            |&it: &ClassId| symbols.find_method(it, name!("call")).is_none_or(|it| symbols[it].owner == ClassId::CLASS);
        let Some((singleton, class)) = singleton.filter(is_plain).and_then(|it| Some((it, symbols[it].attached?)))
        else {
            return self.expr(call, Usage::Operand);
        };
        let method = owner.method.map(|method| method.0);
        let read =
            written.iter().map(|ty| program.read_cast_type(owner.lexical, owner.class, method, ty, self.reporter));
        let arguments: Vec<_> = read.collect();
        let instance = self.as_seen_inside(program.applied(class, &arguments));
        let ty = match program.kind(program.instance_type(singleton)) {
            Kind::Applied(_, defaults) => {
                program.intern(Kind::Applied(singleton, [&[instance], &defaults[1..]].concat().into()))
            }
            _ => program.instance_type(singleton),
        };
        self.operation(ty, span)
    }

    /// In a generic module of `ts`, `self` also stands for the type argument, as in `Integer < Enum[Integer]`.
    pub(super) fn is_self_loose(&self) -> bool {
        let class = &self.program.symbols[self.owner.class];
        self.is_ts && class.flags.is_module && !class.type_members.is_empty()
    }

    /// A loop is followed once, in which a variable still has the literal that it came in with. A test must not
    /// conclude that it always will.
    pub(super) fn forget_literal(&mut self, value: Value) {
        let widened = self.program.drop_literals(value.ty);
        let Some(variable) =
            value.subject.map(|it| it.variable).filter(|&it| widened != value.ty && self.is_from_outside(it))
        else {
            return;
        };
        let place = self.variables.places().find(|&(_, other)| other == variable).map(|(place, _)| place);
        let needed = if self.variables.starts_by_assignment(variable) { 2 } else { 1 };
        if place.is_some_and(|place| assignments(self.owner.tree, place) >= needed)
            && self.flow.slot(variable).declared.is_none()
        {
            self.flow.set_type(variable, widened);
        }
    }
}

fn assignments(expr: &Expr, place: Place) -> usize {
    let mut count =
        usize::from(matches!(&expr.kind, ExprKind::Assign(assign) if Place::of(&assign.target) == Some(place)));
    expr.each_child(|child| count += assignments(child, place));
    count
}
