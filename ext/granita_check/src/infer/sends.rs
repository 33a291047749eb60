//! Calls: evaluating their operands, for [`crate::call`] to check.

use granita_syntax::tree::{self, BlockArgument, Call, CallForm, Expr, ExprKind, Pair, ParameterKind};
use granita_syntax::{Reporter, Span, code, name, report};
use smallvec::SmallVec;

use super::{Body, Usage};
use crate::call::{BlockShape, Dispatch, Keywords, Send};
use crate::flow::{Place, Value};
use crate::survey::Arguments;
use crate::symbols::{ClassId, Symbol};
use crate::types::{NIL, NO_RETURN, UNTYPED};

pub(super) type Pairs = SmallVec<[(Value, Value); 2]>;

/// The values of a call's receiver and arguments.
pub(super) struct Operands {
    pub receiver: Value,
    pub positional: SmallVec<[Value; 3]>,
    /// As in a [`Send`].
    pub spread: Option<usize>,
    pairs: Pairs,
    keyword_splat: Option<Value>,
    /// The arguments cannot be told, so the call is not checked.
    pub is_opaque: bool,
}

impl Operands {
    pub fn types(&self) -> Option<Arguments> {
        (!self.is_opaque && self.spread.is_none() && self.keyword_splat.is_none()).then(|| Arguments {
            positional: self.positional.iter().map(|value| value.ty).collect(),
            pairs: self.pairs.iter().map(|(key, value)| (key.ty, value.ty)).collect(),
        })
    }
}

impl<'p> Body<'p, '_> {
    /// A call without a literal block.
    pub(super) fn call(&mut self, call: &'p Call, span: Span) -> Value {
        if call.method == name!("absurd") && call.receiver.is_top_level("T") {
            return self.absurd(call, span);
        }
        let mut operands = self.operands(call);
        if call.form.has(CallForm::FROM_SYMBOL) {
            operands.positional.extend(self.later_block_arguments().iter().map(|&ty| Value::new(ty, span)));
        }
        let passed = match call.block.as_deref() {
            Some(BlockArgument::Pass(block)) => Some(self.expr(block, Usage::Operand)),
            None if call.form.has(CallForm::SUPER) => {
                let variable = self.variable(Place::MethodBlock, span, false);
                Some(self.flow.read(variable, span.at_start()))
            }
            _ => None,
        };
        if !self.perform(span) {
            return Value::new(NO_RETURN, span);
        }
        let passed = passed
            .filter(|passed| passed.ty != NIL || call.block.is_some())
            .map(|passed| self.caller().convert_to_proc(passed));
        let arity = passed.and_then(|passed| self.program.as_proc(passed.ty)).map(|(parameters, _)| parameters.len());
        let shape = passed.map(|passed| BlockShape { span: passed.span, arity });
        let mut dispatch = self.dispatch(call, span, &mut operands, shape);
        if let Some(passed) = passed {
            self.caller().check_passed_block(&mut dispatch, passed);
            dispatch = dispatch.into_main();
        }
        let method = dispatch.main().method;
        self.note_demands(&dispatch, &operands.positional);
        let is_pure = self.is_lenient && call.arguments.is_empty() && call.block.is_none() && self.is_pure(&dispatch);
        let mut value = Value::new(self.caller().finish(dispatch, span), span);
        if is_pure {
            value = self.recall(call.method, operands.receiver, value);
        } else if self.is_lenient {
            self.forget_result(call, operands.receiver);
            value = self.trust_element(method, value);
        }
        self.note_call(call, span, operands.receiver, method, value.ty);
        let has_keywords = operands.keyword_splat.is_some() || !operands.pairs.is_empty();
        if call.block.is_some() || has_keywords || operands.spread.is_some() {
            return value;
        }
        if self.program.options.precise {
            self.check_key(call.method, operands.receiver, &operands.positional);
        }
        self.as_test(value, call.method, operands.receiver, &operands.positional)
    }

    pub(super) fn pairs(&mut self, pairs: &'p [Pair]) -> Pairs {
        pairs
            .iter()
            .map(|pair| (self.expr(&pair.key, Usage::Operand), self.expr(&pair.value, Usage::Operand)))
            .collect()
    }

    pub(super) fn operands(&mut self, call: &'p Call) -> Operands {
        let receiver = self.expr(&call.receiver, Usage::Operand);
        let positional = self.positional(call);
        let (pairs, keyword_splat) = match &call.keywords {
            tree::Keywords::None => (Pairs::new(), None),
            tree::Keywords::Pairs(pairs) => (self.pairs(pairs), None),
            tree::Keywords::Splat(hash) => (Pairs::new(), Some(self.expr(hash, Usage::Operand))),
        };
        Operands { receiver, positional, spread: None, pairs, keyword_splat, is_opaque: false }
    }

    pub(super) fn dispatch(
        &mut self,
        call: &Call,
        span: Span,
        operands: &mut Operands,
        block: Option<BlockShape>,
    ) -> Dispatch {
        let (mut name, is_super) = (call.method, call.form.has(CallForm::SUPER));
        if is_super {
            match self.owner.method.filter(|(_, method)| !method.is_in_block && self.is_super_typed()) {
                Some((_, method)) => name = method.definition.name,
                None => return Dispatch::giving(UNTYPED),
            }
            if call.form.has(CallForm::FORWARDS) {
                self.forward_parameters(operands, span);
            }
        }
        if call.form.has(CallForm::SPLAT) {
            self.spread(operands, span);
        }
        self.note_passing(name, is_super, operands);
        if operands.is_opaque {
            return Dispatch::giving(UNTYPED);
        }
        if name == name!("new") {
            self.check_not_abstract(call, operands.receiver);
        }
        let send = Send {
            name,
            span,
            name_span: if call.method_span.is_empty() && call.method_span.start == 0 { span } else { call.method_span },
            receiver: operands.receiver,
            positional: &operands.positional,
            spread: operands.spread,
            keywords: match (operands.keyword_splat, &operands.pairs[..]) {
                (Some(hash), _) => Keywords::Splat(hash),
                (None, []) => Keywords::None,
                (None, pairs) => Keywords::Pairs(pairs),
            },
            block,
            may_be_private: call.is_on_self() || call.form.has(CallForm::GENERATED),
            is_super,
            repeats_condition: call.form.has(CallForm::REPEATS_CONDITION),
        };
        // The `Box[Integer]` of an RBS comment needs no `[]` method, which such a class lacks.
        if call.form.has(CallForm::GENERATED)
            && let Some(applied) = self.caller().apply_written_generic(&send)
        {
            return Dispatch::giving(applied);
        }
        // A block may have another `self` than its method.
        let bound = (name == name!("attached_class")).then(|| self.self_class()).flatten();
        let mut caller = self.caller();
        caller.class = bound.unwrap_or(caller.class);
        caller.dispatch(&send)
    }

    fn self_class(&mut self) -> Option<ClassId> {
        let variable = self.variable(Place::SelfValue, Span::default(), false);
        self.program.class_of(self.flow.slot(variable).ty)
    }

    /// What a module's method overrides depends on where it is mixed in, and a block may run as any method.
    fn is_super_typed(&self) -> bool {
        self.program.options.typed_super
            && !self.program.symbols[self.owner.class].flags.is_module
            && !self.is_in_block()
    }

    /// Bare `super` passes on what the method was given.
    fn forward_parameters(&mut self, operands: &mut Operands, span: Span) {
        let program = self.program;
        for parameter in self.owner.method.map_or(&[][..], |(_, method)| &method.definition.parameters) {
            let variable = self.variable(Place::Local(parameter.local), span, false);
            let value = self.flow.read(variable, span);
            match (parameter.kind, parameter.local) {
                (ParameterKind::Required | ParameterKind::Optional, _) => operands.positional.push(value),
                (ParameterKind::Keyword | ParameterKind::OptionalKeyword, tree::Local::Named(name)) => {
                    operands.pairs.push((Value::new(program.literal_type(tree::Literal::Symbol(name)), span), value))
                }
                (ParameterKind::KeywordRest, _) if operands.pairs.is_empty() => operands.keyword_splat = Some(value),
                (ParameterKind::Rest | ParameterKind::KeywordRest, _) => operands.is_opaque = true,
                _ => {}
            }
        }
    }

    fn check_not_abstract(&mut self, call: &Call, receiver: Value) {
        let symbols = &self.program.symbols;
        let ExprKind::Constant { .. } = call.receiver.kind else { return };
        let Some(singleton) = self.program.class_of(receiver.ty) else { return };
        let silent = &mut Reporter::silent();
        if let Some(class) = symbols[singleton].attached
            && symbols[class].flags.is_abstract
            && symbols.find_method(singleton, name!("new")).is_some_and(|new| symbols[new].owner == ClassId::CLASS)
            && self.program.resolve_constant(self.owner.lexical, &call.receiver, silent) == Some(Symbol::Class(class))
        {
            let (code, name) = (code::ABSTRACT_CLASS_INSTANTIATED, symbols.class_name(class));
            report!(self.reporter, code, receiver.span, "Attempting to instantiate abstract class `{name}`");
        }
    }

    /// The block of a well-formed `sig` has been read as types, so only the call itself is left to check. It is
    /// made on the class that gets the method, wherever it stands.
    pub(super) fn check_sig(&mut self, sig: &'p Expr, is_well_formed: bool) {
        let Some(call) = sig.as_call().filter(|_| self.is_live()) else { return };
        let is_generated = call.form.has(CallForm::GENERATED);
        if is_well_formed && is_generated {
            return;
        }
        let (mark, last) = (self.flow.mark(), self.reach.last);
        let class = if is_generated { ClassId::T_WITHOUT_RUNTIME } else { self.program.class_at(self.owner.lexical) };
        self.bind_self(Value::new(self.program.self_type(self.program.symbols.singleton_of(class)), sig.span));
        let mut operands = self.operands(call);
        let probe = Send::implicit(operands.receiver, call.method, &[], sig.span);
        if is_well_formed && self.caller().responds(&probe, probe.receiver.ty) {
            self.dispatch(call, sig.span, &mut operands, Some(BlockShape { span: sig.span, arity: Some(0) }));
        } else {
            self.expr(sig, Usage::Unused);
        }
        self.flow.undo(mark);
        self.reach.last = last;
    }
}
