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
        let program = self.program;
        let attached = program.symbols[receiver.class].attached;
        let is_known = |&instance: &Type| match (program.class_of(instance), attached) {
            (Some(class), Some(attached)) => class == attached,
            (Some(class), None) => !program.symbols[class].flags.is_module && class != ClassId::OBJECT,
            (None, _) => attached.is_none() && matches!(program.kind(instance), Kind::Intersection(_)),
        };
        match Some(target.result).filter(is_known).or(attached.map(|class| program.instance_type(class))) {
            Some(instance) => self.initialize(send, instance, target.result),
            None => Dispatch::One(target),
        }
    }

    pub(super) fn initialize(&mut self, send: &Send, instance: Type, result: Type) -> Dispatch {
        let (name, receiver) = (name!("initialize"), send.receiver.with_type(instance));
        let mut dispatch = self.dispatch(&Send { name, receiver, may_be_private: true, is_super: false, ..*send });
        dispatch.each_target(&mut |target| target.result = result);
        dispatch
    }

    pub(super) fn on_kernel(&mut self, send: &Send, receiver: Receiver, target: &mut Target) -> Option<Type> {
        match send.name.as_str() {
            "class" | "singleton_class" => self.class_of_receiver(send, receiver),
            "proc" | "lambda" => self.proc_literal(send, target),
            "raise" | "fail" => self.check_raise(send),
            _ => None,
        }
    }

    fn class_of_receiver(&self, send: &Send, receiver: Receiver) -> Option<Type> {
        let (program, class) = (self.program, &self.program.symbols[receiver.class]);
        if class.flags.is_module {
            return None;
        }
        let instance = match program.kind(receiver.self_type) {
            _ if class.flags.is_enum_value => return Some(program.class_object_type(class.superclass?)),
            Kind::Tuple(_) | Kind::Shape(_) | Kind::Literal(..) => program.underlying(receiver.self_type),
            _ => receiver.self_type,
        };
        let singleton = class.singleton.filter(|_| class.attached.is_none() || send.name == name!("singleton_class"));
        let singleton = singleton.unwrap_or(ClassId::CLASS);
        let Kind::Applied(_, defaults) = program.kind(program.instance_type(singleton)) else { return None };
        Some(
            program.intern(Kind::Applied(
                singleton,
                std::iter::once(instance).chain(defaults[1..].iter().copied()).collect(),
            )),
        )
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
        if program.is_instance_of(class.ty, program.symbols.singleton_of(ClassId::EXCEPTION)) {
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
        let attached = program.symbols[receiver.class].attached?;
        if let Some(class) = attached.generic_behind() {
            let (code, name) = (code::TYPE_AS_VALUE, program.symbols.class_name(class));
            report!(self.reporter, code, send.receiver.span, "Use `{name}` without any `T::` prefix to match on it");
            return None;
        }
        let instance = program.instance_type(attached);
        Some(match ty {
            UNTYPED => BOOLEAN,
            _ if program.subtract(ty, instance) == NO_RETURN => TRUE,
            _ if program.meet(ty, instance) == NO_RETURN => FALSE,
            _ => BOOLEAN,
        })
    }

    /// The types of two enum values may tell whether they are the same.
    pub(super) fn on_enum(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let program = self.program;
        let &[other] = send.plain_arguments().filter(|_| send.name == name!("==="))? else { return None };
        if program.wide_with(other.ty, receiver.ty).is_some() || !program.is_instance_of(other.ty, ClassId::T_ENUM) {
            None
        } else if program.meet(receiver.ty, other.ty) == NO_RETURN {
            Some(FALSE)
        } else {
            let is_one_value = program.symbols[receiver.class].flags.is_enum_value;
            (is_one_value && program.subtract(other.ty, receiver.ty) == NO_RETURN).then_some(TRUE)
        }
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
