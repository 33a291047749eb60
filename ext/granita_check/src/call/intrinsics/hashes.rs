//! Hashes and shapes.

use granita_syntax::{code, name, report};
use granita_types::plain_key;

use crate::call::dispatch::Receiver;
use crate::call::{Caller, Send, explain_origin};
use crate::types::{BOOLEAN, FALSE, Kind, NIL, TRUE, Type};

impl Caller<'_> {
    pub(super) fn on_hash(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let program = self.program;
        match (send.name.as_str(), program.kind(receiver.ty)) {
            ("dig", _) => self.dig(send, receiver),
            ("to_hash", Kind::Shape(_)) => Some(receiver.ty),
            ("to_h", Kind::Shape(fields)) if send.block.is_none() && !fields.is_empty() => {
                let keys =
                    program.join_all(fields.iter().map(|field| program.drop_literal(plain_key(program, field.0))));
                Some(program.hash_of(keys, program.join_all(fields.iter().map(|field| program.drop_literal(field.1)))))
            }
            ("merge", Kind::Shape(fields)) if send.block.is_none() => {
                let other = match (send.positional, self.keywords_as_hash(send.keywords)) {
                    (&[other], None) | (&[], Some(other)) => other,
                    _ => return None,
                };
                let Kind::Shape(more) = program.kind(other.ty) else { return None };
                Some(program.hash_literal(fields.iter().chain(more).copied()))
            }
            ("[]" | "fetch", Kind::Shape(fields)) if program.options.precise && send.block.is_none() => {
                self.read_field(send, fields)
            }
            ("[]=", Kind::Shape(fields)) => self.check_field(send, fields),
            _ => None,
        }
    }

    /// A literal's `false` or `nil` is often only a default, which `merge!` or a computed key replaces unseen.
    fn read_field(&self, send: &Send, fields: &[(Type, Type)]) -> Option<Type> {
        let (program, &[key]) = (self.program, send.plain_arguments()?) else { return None };
        let value = match program.field_of(fields, key.ty)? {
            NIL => return None,
            TRUE | FALSE => BOOLEAN,
            value => program.drop_undeclared_literal(value),
        };
        let is_sure = send.name == name!("fetch") || fields.iter().any(|field| field.0 == key.ty);
        Some(if is_sure { value } else { program.nilable(value) })
    }

    /// A key of a shape keeps its type.
    fn check_field(&mut self, send: &Send, fields: &[(Type, Type)]) -> Option<Type> {
        let (program, &[key, value]) = (self.program, send.plain_arguments()?) else { return None };
        let expected = program.drop_literal(program.field_of(fields, key.ty)?);
        if !program.is_subtype(value.ty, expected) {
            let [expected, found, key] = [expected, value.ty, key.ty].map(|ty| program.show(ty));
            let code = code::WRONG_ARGUMENT_TYPE;
            if let Some(error) =
                report!(self.reporter, code, value.span, "Expected `{expected}` but found `{found}` for key `{key}`")
            {
                explain_origin(error, program, self.origins, value);
                error.note("To let the key take other values, give the hash a type with `T.let`");
            }
        }
        None
    }
}
