//! The type of each kind of expression.

use granita_syntax::outline::Hoisted;
use granita_syntax::tree::{Assign, Builtin, CastKind, Expr, ExprKind, Literal, Local};
use granita_syntax::{Reporter, Span, code, report};
use smallvec::SmallVec;

use super::reach::Reach;
use super::{Body, Usage};
use crate::flow::{Place, Value};
use crate::survey::Assigned;
use crate::symbols::{ConstantKind, Symbol};
use crate::types::{NIL, NO_RETURN, Type, UNTYPED};

impl<'p> Body<'p, '_> {
    /// The value means something only for an [`Operand`](Usage::Operand) that is reached.
    pub(super) fn expr(&mut self, expr: &'p Expr, usage: Usage) -> Value {
        let (program, span) = (self.program, expr.span);
        let nothing = Value::new(NO_RETURN, span);
        let value = match &expr.kind {
            ExprKind::Empty => Value::new(NIL, span),
            ExprKind::Literal(_) if usage == Usage::Unused => return nothing,
            ExprKind::Literal(_) if self.reach.state == Reach::AfterJump && !self.is_named_store(usage) => {
                return nothing;
            }
            ExprKind::Literal(literal) => self.operation(program.literal_type(*literal), span),
            ExprKind::SelfValue if !span.is_empty() && self.is_self_loose() => {
                self.mention(Value::new(UNTYPED, span), usage)
            }
            ExprKind::SelfValue | ExprKind::Local(_) | ExprKind::MethodBlock | ExprKind::Field(..) => {
                let variable = Place::of(expr).map(|place| self.variable(place, span, false));
                variable.inspect(|&variable| self.note_variable(span, variable));
                self.mention(variable.map_or(nothing, |variable| self.flow.read(variable, span)), usage)
            }
            ExprKind::Constant { .. } => {
                let value = self.constant(expr);
                if matches!(self.reach.state, Reach::Impossible(_)) && usage == Usage::Operand {
                    self.perform(span);
                }
                self.mention(value, usage)
            }
            ExprKind::Assign(assign) => return self.assign(assign, span, usage),
            ExprKind::Call(call) if call.literal_block().is_some() => {
                return self.call_with_block(call, span, usage, None);
            }
            ExprKind::Call(call) => self.call(call, span),
            ExprKind::Builtin(Builtin::Match, operands) => self.match_pattern(operands, span),
            ExprKind::Builtin(Builtin::Unmatched, operands) => return self.unmatched(operands.first(), span),
            ExprKind::Builtin(Builtin::Instantiate, operands) => self.instantiate(operands, span),
            ExprKind::Builtin(builtin, operands) => self.builtin(*builtin, operands, span),
            ExprKind::Cast(cast) => self.cast(cast, span, usage),
            ExprKind::Array(items) => {
                let elements: SmallVec<[Type; 8]> =
                    items.iter().map(|item| self.expr(item, Usage::Operand).ty).collect();
                self.note_operation();
                self.operation(program.tuple(elements), span)
            }
            ExprKind::Hash(pairs) => {
                let pairs = self.pairs(pairs);
                self.note_operation();
                self.operation(program.written_hash(pairs.iter().map(|(key, value)| (key.ty, value.ty))), span)
            }
            ExprKind::Sequence(items) => {
                return self.sequence(items, |body, last| body.expr(last, usage)).unwrap_or(nothing);
            }
            ExprKind::If(branch) => {
                return self.by_branches(span, usage, |body, usage| body.branch(branch, span, usage));
            }
            ExprKind::While(repeat) => {
                return self.by_branches(span, usage, |body, usage| body.repeat(expr, repeat, usage));
            }
            ExprKind::Rescue(rescue) => return self.by_branches(span, usage, |body, usage| body.rescue(rescue, usage)),
            ExprKind::Return(value) => return self.return_with(value, span),
            ExprKind::Break(value) => return self.break_with(value, span),
            ExprKind::Next(value) => return self.next_with(value, span),
            ExprKind::Retry => return self.retry(span),
            ExprKind::Hoisted(hoisted) => return self.hoisted(*hoisted, span, usage),
            ExprKind::Class(_) | ExprKind::Method(_) => Value::new(UNTYPED, span),
        };
        self.deliver(Value { ty: program.unfolded(value.ty), ..value }, usage)
    }

    /// Hands a value to whatever uses it. Nothing runs after a value that cannot exist.
    pub(super) fn deliver(&mut self, value: Value, usage: Usage) -> Value {
        if self.is_live() {
            match usage {
                _ if value.ty == NO_RETURN => self.reach.state = Reach::AfterCall(value.span),
                Usage::Store(variable) => self.store(variable, value),
                Usage::Unused | Usage::Operand => {}
            }
        }
        value
    }

    pub(super) fn operation(&mut self, ty: Type, span: Span) -> Value {
        Value::new(if self.perform(span) { ty } else { NO_RETURN }, span)
    }

    /// Naming a variable or a constant is an operation only if the value is copied.
    fn mention(&mut self, value: Value, usage: Usage) -> Value {
        if let Usage::Store(variable) = usage
            && !self.variables.is_temporary(variable)
            && self.reach.state != Reach::AfterJump
        {
            self.perform(value.span);
        }
        value
    }

    fn is_named_store(&self, usage: Usage) -> bool {
        matches!(usage, Usage::Store(variable) if self.variables.is_named(variable))
    }

    pub(super) fn sequence<R>(
        &mut self,
        items: &'p [Expr],
        finish: impl FnOnce(&mut Self, &'p Expr) -> R,
    ) -> Option<R> {
        let (last, others) = items.split_last()?;
        for item in others {
            self.expr(item, Usage::Unused);
        }
        let value = finish(self, last);
        // A temporary that a sequence starts by assigning is that sequence's own.
        if let Some(ExprKind::Assign(assign)) = others.first().map(|first| &first.kind)
            && let ExprKind::Local(local @ Local::Temporary(_)) = assign.target.kind
            && matches!(last.kind, ExprKind::If(_))
            && let Some(variable) = self.variables.forget(Place::Local(local))
        {
            self.flow.retire(variable);
        }
        Some(value)
    }

    /// Runs something with several ends. As an operand, they meet in a variable of their own.
    pub(super) fn by_branches(&mut self, span: Span, usage: Usage, run: impl FnOnce(&mut Self, Usage)) -> Value {
        if usage != Usage::Operand {
            run(self, usage);
            return Value::new(NO_RETURN, span);
        }
        let variable = self.declare_anonymous();
        run(self, Usage::Store(variable));
        self.flow.retire(variable);
        Value { subject: None, ..self.flow.read(variable, span) }
    }

    /// The value of the body of a method or block, with its last operation unless branches meet at its end.
    pub(super) fn final_value(&mut self, body: &'p Expr) -> (Value, Option<Span>) {
        self.reach.last = None;
        let value = self.by_branches(body.span, Usage::Operand, |this, usage| _ = this.expr(body, usage));
        (value, self.reach.last.filter(|last| !last.is_empty()).map(|last| place_of_result(body, last)))
    }

    fn assign(&mut self, assign: &'p Assign, span: Span, usage: Usage) -> Value {
        let Some(place) = Place::of(&assign.target) else { return self.assign_constant(assign, usage) };
        let variable = self.assigned_variable(place, assign);
        if self.is_escape(place) {
            self.expr(&assign.value, Usage::Unused);
            self.deliver(Value::new(UNTYPED, span), Usage::Store(variable));
        } else if matches!(place, Place::Field(..)) && is_let(&assign.value) {
            // A declaration that contradicts the field's first has been reported as such.
            let value = self.expr(&assign.value, Usage::Operand);
            if self.is_live()
                && self.flow.slot(variable).declared.is_none_or(|declared| self.program.is_subtype(value.ty, declared))
            {
                self.store(variable, value);
            }
        } else {
            self.expr(&assign.value, Usage::Store(variable));
            if let Place::Field(kind, name) = place
                && self.surveyor.is_some()
                && self.is_live()
            {
                self.note_field(kind, name, assign.value.span, self.flow.slot(variable).ty);
            }
        }
        self.note_variable(assign.target.span, variable);
        if usage == Usage::Unused {
            return Value::new(NO_RETURN, span);
        }
        let value = self.mention(self.flow.read(variable, span), usage);
        self.deliver(value, usage)
    }

    fn assign_constant(&mut self, assign: &'p Assign, usage: Usage) -> Value {
        let value = self.expr(&assign.value, Usage::Operand);
        self.note_assignment(Assigned::Constant(value.span), assign.value.span, value.ty);
        let silent = &mut Reporter::silent();
        if self.is_live()
            && !is_let(&assign.value)
            && let Some(Symbol::Constant(constant)) =
                self.program.resolve_constant(self.owner.lexical, &assign.target, silent)
            && matches!(self.program.symbols[constant].kind, ConstantKind::Value(_))
            && let Some(declared) = self.program.constant_type(constant)
            && !self.program.is_subtype(value.ty, declared)
        {
            let (code, expected, found) =
                (code::WRONG_FIELD_TYPE, self.program.show(declared), self.program.show(value.ty));
            report!(self.reporter, code, value.span, "Expected `{expected}` but found `{found}` for field");
        }
        self.deliver(value, usage)
    }

    fn constant(&mut self, expr: &'p Expr) -> Value {
        let program = self.program;
        let mut path = expr;
        while let ExprKind::Constant { base: Some(base), .. } = &path.kind {
            path = base;
        }
        if path.as_constant().is_none() {
            self.expr(path, Usage::Unused);
        }
        let ty = match program.resolve_constant(self.owner.lexical, expr, self.reporter) {
            Some(Symbol::Class(class)) => program.class_object_type(class),
            Some(Symbol::TypeMember(member)) => program.meta(self.as_seen_inside(program.member_type(member))),
            Some(Symbol::Constant(constant)) => match program.symbols[constant].kind {
                ConstantKind::Value(_) => {
                    let ty = program.constant_type(constant).unwrap_or(UNTYPED);
                    self.doubts.note_constant(program, program.symbols[constant].location.file, ty);
                    ty
                }
                ConstantKind::TypeAlias(ty) => program.meta(ty),
                ConstantKind::Alias(_) => UNTYPED,
            },
            None => UNTYPED,
        };
        Value::new(ty, expr.span)
    }

    fn hoisted(&mut self, hoisted: Hoisted, span: Span, usage: Usage) -> Value {
        let (program, file) = (self.program, self.owner.lexical.file);
        let outline = &program.parsed(file).outline;
        let ty = match hoisted {
            Hoisted::Scope(_) => NIL,
            Hoisted::Method(index) if usage != Usage::Unused => {
                program.literal_type(Literal::Symbol(outline.methods[index as usize].definition.name))
            }
            Hoisted::Method(_) => NIL,
            Hoisted::Sig(index) => {
                self.check_sig(&outline.sigs[index as usize], program.is_sig_well_formed(file, index));
                NIL
            }
        };
        self.deliver(Value::new(ty, span), usage)
    }
}

fn is_let(value: &Expr) -> bool {
    matches!(&value.kind, ExprKind::Cast(cast) if cast.kind == CastKind::Let)
}

/// As Sorbet sees it, a call on the result of a call with a block starts at that block. That is followed only where
/// the chain is spread over lines, and the error's line depends on it.
fn place_of_result(body: &Expr, span: Span) -> Span {
    let last = body.last();
    let links = std::iter::successors(last.as_call().filter(|_| last.span == span), |call| call.receiver.as_call());
    let mut before =
        links.skip(1).skip_while(|call| call.literal_block().is_none_or(|block| block.span.is_empty())).peekable();
    let block = before.peek().and_then(|call| call.literal_block());
    let is_spread = before.any(|call| call.method_span.start > call.receiver.span.end + "&.".len() as u32);
    block.filter(|_| is_spread).map_or(span, |block| Span::new(block.span.start.min(span.end), span.end))
}
