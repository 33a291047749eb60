//! The methods whose types no sig can say.
//!
//! Each runs after the call has been checked against the method's sig, and may give a better result.

mod arrays;
mod assertions;
mod hashes;
mod objects;
mod type_syntax;

use granita_syntax::name;

use super::dispatch::Receiver;
use super::{Caller, Dispatch, Send, Target};
use crate::symbols::{ClassId, MethodId};

impl Caller<'_> {
    pub(super) fn apply_intrinsic(
        &mut self,
        send: &Send,
        receiver: Receiver,
        method: MethodId,
        mut target: Target,
    ) -> Dispatch {
        let symbols = &self.program.symbols;
        let owner = symbols[method].owner;
        let result = match (owner, symbols[owner].attached) {
            (ClassId::CLASS, _) if send.name == name!("new") => return self.construct(send, receiver, target),
            _ if send.spread.is_some() => None,
            (ClassId::CLASS, _) if send.name == name!("subclasses") => symbols[receiver.class]
                .attached
                .map(|class| self.program.array_of(self.program.class_object_type(class))),
            (ClassId::ARRAY | ClassId::ENUMERABLE, _) => self.on_array(send, receiver, &mut target),
            (ClassId::HASH, _) => self.on_hash(send, receiver),
            (ClassId::KERNEL, _) | (_, Some(ClassId::KERNEL)) => self.on_kernel(send, receiver, &mut target),
            (ClassId::MODULE, _) => self.on_module(send, receiver),
            (ClassId::STRING | ClassId::SYMBOL, _) => self.check_equality(send, receiver),
            (ClassId::T_ENUM, _) => self.on_enum(send, receiver),
            (ClassId::T_GENERIC, _) => self.apply_generic(send, receiver),
            (_, Some(ClassId::T)) => self.assertion(send).or_else(|| self.type_constructor(send)),
            (_, Some(front)) if front.generic_behind().is_some() && send.name == name!("===") => {
                self.on_module(send, receiver)
            }
            (_, Some(front)) if front.generic_behind().is_some() => self.apply_generic(send, receiver),
            _ => None,
        };
        target.result = result.unwrap_or(target.result);
        Dispatch::One(target)
    }
}
