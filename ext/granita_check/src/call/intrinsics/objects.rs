//! What every object and every class can do.

use granita_syntax::{code, name, report};

use crate::call::dispatch::Receiver;
use crate::call::{Caller, Dispatch, Keywords, Send, Target};
use crate::flow::Value;
use crate::symbols::ClassId;
use crate::types::{BOOLEAN, FALSE, Kind, NIL, NO_RETURN, PROC, STRING, SYMBOL, TRUE, Type, UNTYPED};

impl Caller<'_> {
    /// `new` takes what `initialize` takes.
    pub(super) fn construct(&mut self, send: &Send, receiver: Receiver, target: Target) -> Dispatch {
        match self.program.symbols[receiver.class].attached {
            Some(class) => self.initialize(send, self.program.instance_type(class), target.result),
            None => Dispatch::One(target),
        }
    }

    pub(super) fn initialize(&mut self, send: &Send, instance: Type, result: Type) -> Dispatch {
        let (name, receiver) = (name!("initialize"), send.receiver.with_type(instance));
        let mut dispatch = self.dispatch(&Send { name, receiver, may_be_private: true, is_super: false, ..*send });
        if let Dispatch::One(target) = &mut dispatch {
            target.result = result;
        }
        dispatch
    }

    pub(super) fn on_kernel(&mut self, send: &Send, receiver: Receiver, target: &mut Target) -> Option<Type> {
        match send.name.as_str() {
            "class" | "singleton_class" => self.class_of_receiver(receiver),
            "proc" | "lambda" => self.proc_literal(send, target),
            "raise" | "fail" => self.check_raise(send),
            _ => None,
        }
    }

    fn class_of_receiver(&self, receiver: Receiver) -> Option<Type> {
        let (program, class) = (self.program, &self.program.symbols[receiver.class]);
        if class.flags.is_module || class.attached.is_some() {
            return Some(program.applied(ClassId::CLASS, &[receiver.self_type]));
        }
        let class = if class.flags.is_enum_value { class.superclass? } else { receiver.class };
        Some(program.class_object_type(class))
    }

    /// A proc takes as many untyped arguments as its block has parameters, and gives what the block gives.
    fn proc_literal(&mut self, send: &Send, target: &mut Target) -> Option<Type> {
        let (program, block) = (self.program, send.block?);
        let result = program.unknown(name!("<result>"));
        let Some(ty) = block.arity.and_then(|arity| program.proc_type(&vec![UNTYPED; arity], result)) else {
            return Some(PROC);
        };
        target.block = target.method.map(|method| (ty, program.symbols[method].location));
        target.unknowns.push(result);
        Some(ty)
    }

    /// `raise A, message` calls `A.new(message)`.
    fn check_raise(&mut self, send: &Send) -> Option<Type> {
        let (program, (&class, rest)) = (self.program, send.positional.split_first()?);
        let raised = program.symbols[program.class_of(class.ty)?].attached?;
        if program.symbols.derives_from(raised, ClassId::EXCEPTION) {
            let mut new = Send::implicit(class, name!("new"), &rest[..rest.len().min(1)], send.span);
            let keywords = send.keywords;
            let only_cause =
                matches!(keywords, Keywords::Pairs([(key, _)]) if program.as_symbol(key.ty) == Some(name!("cause")));
            if rest.is_empty() && !only_cause {
                new.keywords = keywords;
            }
            new.may_be_private = true;
            self.call(&new);
        }
        None
    }

    pub(super) fn on_module(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let program = self.program;
        let &[Value { ty, .. }] = send.plain_arguments().filter(|_| send.name == name!("==="))? else { return None };
        let instance = program.instance_type(program.symbols[receiver.class].attached?);
        Some(match ty {
            UNTYPED => BOOLEAN,
            _ if program.is_instance_of(ty, program.class_of(instance)?) => TRUE,
            _ if program.meet(ty, instance) == NO_RETURN => FALSE,
            _ => BOOLEAN,
        })
    }

    /// A symbol equals only a symbol, and a string never equals one.
    pub(super) fn check_equality(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let program = self.program;
        let &[other] = send.plain_arguments().filter(|_| send.name == name!("=="))? else { return None };
        let own = program.drop_literal(program.without_nil(send.receiver.ty));
        let is_impossible = match (receiver.class, own) {
            _ if other.ty == UNTYPED || other.ty == NIL || matches!(program.kind(other.ty), Kind::Variable(_)) => false,
            (ClassId::SYMBOL, SYMBOL) => {
                program.meet(program.underlying(send.receiver.ty), program.underlying(other.ty)) == NO_RETURN
            }
            (ClassId::STRING, STRING) => {
                program.is_subtype(program.without_nil(other.ty), SYMBOL)
                    && program.meet(program.underlying(send.receiver.ty), other.ty) == NO_RETURN
            }
            _ => false,
        };
        if is_impossible {
            let (code, left, right) =
                (code::IMPOSSIBLE_EQUALITY, program.show(send.receiver.ty), program.show(other.ty));
            report!(self.reporter, code, send.name_span, "Comparison between `{left}` and `{right}` is always false");
        }
        None
    }
}
