//! The chain of calls in a `sig`'s block, or after `T.proc`.

use std::fmt;

use granita_syntax::tree::{Call, Expr, ExprKind, Keywords, Literal, Pair};
use granita_syntax::{Name, Span, code, name, report};
use smallvec::SmallVec;

use super::type_syntax::{Position, TypeReader};
use crate::symbols::Modifiers;
use crate::types::{Atom, Kind, SELF_TYPE, Type, UNTYPED, VOID};

/// What a chain says, before it is matched with a method.
#[derive(Default)]
pub(super) struct Chain {
    /// Missing without a call of `params`.
    pub parameters: Option<SmallVec<[NamedType; 6]>>,
    pub result: Option<Type>,
    pub bind: Option<Type>,
    pub modifiers: Modifiers,
}

#[derive(Clone, Copy)]
pub(super) struct NamedType {
    pub name: Name,
    pub span: Span,
    pub ty: Type,
    pub block_self: Option<Type>,
}

impl TypeReader<'_> {
    /// Reads a whole `sig` call.
    pub(super) fn read_sig(&mut self, sig: &Expr) -> Chain {
        self.type_parameters.clear();
        let Some((call, block)) = sig.as_call().and_then(|call| Some((call, call.literal_block()?))) else {
            return Chain::default();
        };
        let mut chain = match &block.body.kind {
            ExprKind::Call(body) => self.read_chain(body, false),
            _ => {
                report!(
                    self.reporter,
                    code::SEVERAL_STATEMENTS_IN_SIG,
                    sig.span,
                    "The block of a `sig` must be one chain of calls"
                );
                Chain::default()
            }
        };
        chain.modifiers.is_final |= call.arguments.first().and_then(Expr::as_symbol) == Some(name!("final"));

        let Modifiers { is_final, is_abstract, is_overridable, .. } = chain.modifiers;
        if chain.bind.take_if(|ty| matches!(self.program.kind(*ty), Kind::Variable(_) | Kind::SelfType)).is_some() {
            report!(
                self.reporter,
                code::BIND_OUTSIDE_BLOCK_PARAMETER,
                sig.span,
                "Only a block's `self` can be bound to a type that depends on the receiver"
            );
        }
        if chain.result.is_none() {
            self.malformed_sig(sig.span, format_args!("it needs either `returns` or `void`"));
        }
        if is_final && (is_abstract || is_overridable) {
            self.malformed_sig(sig.span, format_args!("a final method cannot be abstract or overridable"));
        }
        chain
    }

    pub(super) fn read_proc(&mut self, span: Span, call: &Call, position: Position) -> Type {
        let chain = self.read_chain(call, true);
        match chain.bind {
            Some(ty) if position.allows_bind => self.block_self = Some(ty),
            Some(_) => drop(self.malformed(span, format_args!("Only the type of a block parameter can use `bind`"))),
            None => {}
        }
        // RBS's `(?)`.
        if matches!(chain.parameters.as_deref(), Some([only]) if only.name == name!("*")) {
            return UNTYPED;
        }
        let result = chain
            .result
            .unwrap_or_else(|| self.malformed(span, format_args!("A `T.proc` needs either `returns` or `void`")));
        let parameters: SmallVec<[Type; 4]> = chain.parameters.iter().flatten().map(|parameter| parameter.ty).collect();
        let ty = self.program.proc_type(&parameters, result);
        ty.unwrap_or_else(|| {
            self.malformed(span, format_args!("A `T.proc` cannot have {} parameters", parameters.len()))
        })
    }

    pub(super) fn malformed_sig(&mut self, span: Span, fault: fmt::Arguments<'_>) {
        report!(self.reporter, code::MALFORMED_SIG, span, "Malformed `sig`: {fault}");
    }

    fn read_chain(&mut self, last: &Call, is_proc: bool) -> Chain {
        let mut calls: SmallVec<[&Call; 6]> =
            std::iter::successors(Some(last), |call| call.receiver.as_call()).collect();
        if is_proc {
            calls.pop();
        } else if let Some(first) = calls.last().filter(|first| !first.is_on_self()) {
            self.malformed_sig(first.receiver.span, format_args!("its chain of calls cannot have a receiver"));
        }
        for call in calls.iter().filter(|call| call.method == name!("type_parameters")) {
            self.read_type_parameters(call, is_proc);
        }
        let mut chain = Chain::default();
        calls.iter().rev().for_each(|call| self.read_link(call, is_proc, &mut chain));
        chain
    }

    fn read_type_parameters(&mut self, call: &Call, is_proc: bool) {
        if is_proc {
            return self
                .malformed_sig(call.method_span, format_args!("a `T.proc` cannot have type parameters of its own"));
        }
        for argument in call.arguments.iter().chain(call.pairs().iter().map(|pair| &pair.value)) {
            match argument.as_symbol() {
                Some(name) if !self.type_parameters.contains(&name) => self.type_parameters.push(name),
                Some(name) => self.malformed_sig(argument.span, format_args!("`:{name}` is declared twice")),
                None => self.malformed_sig(argument.span, format_args!("a type parameter must be a symbol")),
            }
        }
    }

    fn read_link(&mut self, call: &Call, is_proc: bool, chain: &mut Chain) {
        let (method, span) = (call.method, call.method_span);
        let modifiers = &mut chain.modifiers;
        match method.as_str() {
            "params" => self.read_params(call, is_proc, chain),
            "returns" | "void" => self.read_result(call, is_proc, chain),
            "bind" => self.read_bind(call, chain),
            "abstract" | "override"
                if (modifiers.is_override && method == name!("abstract"))
                    || (modifiers.is_abstract && method == name!("override")) =>
            {
                self.malformed_sig(span, format_args!("`abstract` and `override` cannot be combined"));
                (modifiers.is_abstract, modifiers.is_override) = (true, true);
            }
            "abstract" => modifiers.is_abstract = true,
            "override" => self.read_override(call, modifiers),
            "overridable" => modifiers.is_overridable = true,
            "implementation" => {
                report!(self.reporter, code::IMPLEMENTATION_KEYWORD, span, "`implementation` is now called `override`");
                modifiers.is_override = true;
            }
            "final" => self.malformed_sig(span, format_args!("a final method is declared with `sig(:final) {{...}}`")),
            "type_parameters" | "checked" | "on_failure" => {}
            _ => {
                let start = std::iter::successors(Some(call), |call| call.receiver.as_call()).last();
                let chain = start.map_or(span, |start| start.method_span.cover(span));
                self.malformed_sig(chain, format_args!("`{method}` cannot be used here"))
            }
        }
    }

    fn read_params(&mut self, call: &Call, is_proc: bool, chain: &mut Chain) {
        if chain.parameters.is_some() {
            self.malformed_sig(call.method_span, format_args!("`params` is called twice"));
        }
        let parameters = chain.parameters.insert(SmallVec::new());
        let pairs = match (&call.arguments[..], &call.keywords) {
            ([], Keywords::None | Keywords::Pairs(_)) => call.pairs(),
            ([Expr { kind: ExprKind::Hash(pairs), span }], _) => {
                self.malformed_sig(*span, format_args!("`params` takes keyword arguments, without braces"));
                pairs
            }
            _ => return self.malformed_sig(call.method_span, format_args!("`params` takes only keyword arguments")),
        };
        for Pair { key, value } in pairs {
            let outer = self.block_self.take();
            let ty = self.read(value, if is_proc { Position::NESTED } else { Position::PARAMETER });
            let block_self = std::mem::replace(&mut self.block_self, outer);
            parameters.extend(key.as_symbol().map(|name| NamedType { name, span: key.span, ty, block_self }));
        }
    }

    fn read_result(&mut self, call: &Call, is_proc: bool, chain: &mut Chain) {
        let span = call.method_span;
        if chain.result.is_some() {
            self.malformed_sig(span, format_args!("it can have only one of `returns` and `void`"));
        }
        chain.result = Some(match (call.method == name!("void"), &call.arguments[..], &call.keywords) {
            (true, [], Keywords::None) => VOID,
            (true, ..) => {
                self.malformed(span, format_args!("`void` takes no arguments"));
                VOID
            }
            (false, [result], Keywords::None) => {
                self.read(result, if is_proc { Position::NESTED } else { Position::TOP })
            }
            (false, ..) => {
                self.malformed_sig(span, format_args!("`returns` takes one type"));
                UNTYPED
            }
        });
    }

    fn read_bind(&mut self, call: &Call, chain: &mut Chain) {
        let span = call.method_span;
        if chain.bind.is_some() {
            self.malformed_sig(span, format_args!("`bind` is called twice"));
        }
        let [argument] = &call.arguments[..] else {
            return self.malformed_sig(span, format_args!("`bind` takes one class"));
        };
        let ty = self.read(argument, Position::TOP);
        match self.program.kind(ty) {
            Kind::Class(_) | Kind::Applied(..) => chain.bind = Some(ty),
            Kind::Variable(Atom::Member(member)) if self.program.symbols[*member].name == name!("<AttachedClass>") => {
                chain.bind = Some(ty);
            }
            _ if ty == SELF_TYPE || ty == UNTYPED => chain.bind = Some(ty),
            _ => self.malformed_sig(span, format_args!("`bind` can only name one class")),
        }
    }

    fn read_override(&mut self, call: &Call, modifiers: &mut Modifiers) {
        modifiers.is_override = true;
        for Pair { value, .. } in
            call.pairs().iter().filter(|pair| pair.key.as_symbol() == Some(name!("allow_incompatible")))
        {
            match value.kind {
                ExprKind::Literal(Literal::True) => modifiers.allows_incompatible = true,
                _ if value.as_symbol() == Some(name!("visibility")) => modifiers.allows_less_visible = true,
                _ => {
                    self.malformed_sig(value.span, format_args!("`allow_incompatible` must be `true` or `:visibility`"))
                }
            }
        }
        if modifiers.allows_incompatible && modifiers.allows_less_visible {
            self.malformed_sig(call.method_span, format_args!("`allow_incompatible` is given twice"));
        }
    }
}
