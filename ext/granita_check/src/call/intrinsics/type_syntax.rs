//! Types written where a value is expected, as in `T::Array[Integer].new`.

use granita_syntax::{code, name, report};

use crate::call::dispatch::Receiver;
use crate::call::{Caller, Dispatch, Keywords, Send};
use crate::flow::Value;
use crate::symbols::ClassId;
use crate::types::{ANYTHING, Atom, Kind, NO_RETURN, Type, UNTYPED, VOID};

impl Caller<'_> {
    pub(super) fn type_constructor(&mut self, send: &Send) -> Option<Type> {
        let program = self.program;
        let ty = match (send.name.as_str(), send.plain_arguments()?) {
            ("untyped" | "self_type", _) => UNTYPED,
            ("noreturn", _) => NO_RETURN,
            ("anything", _) => ANYTHING,
            ("proc", _) => program.proc_type(&[], UNTYPED)?,
            ("attached_class", _) => self.attached_class(send),
            ("nilable", &[value]) => program.nilable(self.represented(value)),
            ("any", values @ [_, ..]) => program.join_all(values.iter().map(|&value| self.represented(value))),
            ("all", values @ [_, ..]) => {
                values.iter().map(|&it| self.represented(it)).reduce(|a, b| program.meet(a, b))?
            }
            ("class_of", &[value]) => {
                program.class_of(self.represented(value)).map_or(UNTYPED, |class| program.class_object_type(class))
            }
            ("type_parameter", &[name]) => self.type_parameter(send, name)?,
            _ => return None,
        };
        Some(program.meta(ty))
    }

    fn type_parameter(&mut self, send: &Send, name: Value) -> Option<Type> {
        let (program, name) = (self.program, self.program.as_symbol(name.ty)?);
        let method = self.method?;
        if program.signatures(method).iter().any(|signature| signature.type_parameters.contains(&name)) {
            return Some(program.intern(Kind::Variable(Atom::Parameter(method, name))));
        }
        let (code, method) = (code::UNKNOWN_TYPE_PARAMETER, program.symbols.method_name(method));
        report!(self.reporter, code, send.span, "Method `{method}` does not declare the type parameter `{name}`");
        None
    }

    fn attached_class(&mut self, send: &Send) -> Type {
        let symbols = &self.program.symbols;
        let is_of_module = symbols[self.class].attached.is_some_and(|attached| symbols[attached].flags.is_module);
        if let Some(member) = symbols.attached_class_member(self.class).filter(|_| !is_of_module) {
            return self.program.member_type(member);
        }
        if self.class == ClassId::DECL_BUILDER {
            return UNTYPED;
        }
        report!(
            self.reporter,
            code::ATTACHED_CLASS_ON_INSTANCE,
            send.span,
            "`T.attached_class` needs a singleton method of a class, or a module with `has_attached_class!`"
        );
        UNTYPED
    }

    /// The type that a value spells.
    fn represented(&mut self, value: Value) -> Type {
        let program = self.program;
        match program.kind(value.ty) {
            Kind::Opaque { name: Atom::Meta(ty), .. } => *ty,
            Kind::Tuple(elements) => program.tuple(elements.iter().map(|&ty| self.represented(value.with_type(ty)))),
            Kind::Shape(fields) => {
                program.hash_literal(fields.iter().map(|&(key, ty)| (key, self.represented(value.with_type(ty)))))
            }
            Kind::Class(class) if program.symbols[*class].flags.is_enum_value => value.ty,
            Kind::Class(class) | Kind::Applied(class, _) if program.symbols[*class].attached.is_some() => {
                program.symbols[*class].attached.map_or(UNTYPED, |attached| program.instance_type(attached))
            }
            Kind::Untyped | Kind::NoReturn => value.ty,
            _ => {
                let ty = program.show(value.ty);
                report!(
                    self.reporter,
                    code::VALUE_AS_TYPE,
                    value.span,
                    "Unexpected bare `{ty}` value found in type position"
                );
                UNTYPED
            }
        }
    }

    /// `Box[Integer]` and `T::Array[Integer]`.
    pub(super) fn apply_generic(&mut self, send: &Send, receiver: Receiver) -> Option<Type> {
        let attached = self.program.symbols[receiver.class].attached.filter(|_| send.name == name!("[]"))?;
        self.apply_arguments(send, attached.generic_behind().unwrap_or(attached))
    }

    /// As [`apply_generic`](Self::apply_generic), whatever methods the class has.
    pub(crate) fn apply_written_generic(&mut self, send: &Send) -> Option<Type> {
        let ty = Some(send.receiver.ty).filter(|_| send.name == name!("[]"))?;
        self.apply_generic(send, self.as_receiver(ty, ty)?)
    }

    fn apply_arguments(&mut self, send: &Send, class: ClassId) -> Option<Type> {
        let program = self.program;
        if program.symbols[class].type_members.is_empty() {
            return None;
        }
        let (name, wanted) = (program.symbols.class_name(class), program.written_members(class).count());
        if let Some(hash) = self.keywords_as_hash(send.keywords) {
            let code = code::KEYWORD_TYPE_ARGUMENT;
            report!(self.reporter, code, hash.span, "Keyword arguments given to `{name}`: a shape needs its braces");
        } else if send.positional.len() != wanted {
            let (code, given) = (code::TYPE_ARGUMENT_COUNT, send.positional.len());
            let span = send.positional.first().map_or(send.span, |first| first.span);
            report!(
                self.reporter,
                code,
                span,
                "Wrong number of type parameters for `{name}`. Expected: `{wanted}`, got: `{given}`"
            );
        }
        let mut arguments = Vec::new();
        for (member, &value) in program.written_members(class).zip(send.positional) {
            let (ty, bounds) = (self.represented(value), program.bounds_of(member));
            let is_within = program.is_subtype(bounds.lower, ty) && program.is_subtype(ty, bounds.upper);
            if !is_within {
                let (code, ty, member) =
                    (code::TYPE_ARGUMENT_OUT_OF_BOUNDS, program.show(ty), program.member_name(member));
                report!(self.reporter, code, value.span, "`{ty}` is outside the bounds of the type member `{member}`");
            }
            arguments.push(if is_within { ty } else { UNTYPED });
        }
        arguments.resize(wanted, UNTYPED);
        Some(program.meta(program.applied(class, &arguments)))
    }

    /// A call on what an expression such as `T::Array[Integer]` gives.
    pub(in crate::call) fn dispatch_on_type_object(&mut self, send: &Send, ty: Type) -> Dispatch {
        let program = self.program;
        let class = program.class_of(ty).filter(|_| matches!(program.kind(ty), Kind::Class(_) | Kind::Applied(..)));
        let attached = class.and_then(|class| program.symbols[class].attached);
        let built = match (send.name.as_str(), program.as_proc(ty), send.keywords, send.positional) {
            ("new", None, ..)
                if class.is_some_and(|it| it != ClassId::CLASS && it != ClassId::MODULE) && attached.is_none() =>
            {
                return self.initialize(send, ty, ty);
            }
            ("[]", ..) if attached.is_some() => {
                return Dispatch::giving(class.and_then(|class| self.apply_arguments(send, class)).unwrap_or(UNTYPED));
            }
            ("params", Some((_, result)), Keywords::Pairs(pairs), _) => {
                let parameters: Vec<_> = pairs.iter().map(|pair| self.represented(pair.1)).collect();
                program.proc_type(&parameters, result)
            }
            ("returns", Some((parameters, _)), _, &[result]) => program.proc_type(parameters, self.represented(result)),
            ("void", Some((parameters, _)), ..) => program.proc_type(parameters, VOID),
            ("bind" | "params" | "returns" | "checked", Some(_), ..) => Some(ty),
            (
                "valid?"
                | "recursively_valid?"
                | "subtype_of?"
                | "describe_obj"
                | "error_message_for_obj"
                | "error_message_for_obj_recursive"
                | "validate!",
                ..,
            ) => return Dispatch::untyped(),
            (method, ..) => {
                let (code, ty) = (code::TYPE_AS_VALUE, program.show(ty));
                if let Some(error) = report!(
                    self.reporter,
                    code,
                    send.name_span,
                    "Call to method `{method}` on `{ty}` mistakes a type for a value"
                ) && method == "==="
                {
                    error.note("Only classes and values can be matched in a `case`: name the classes themselves");
                }
                return Dispatch::untyped();
            }
        };
        Dispatch::giving(built.map_or(UNTYPED, |ty| program.meta(ty)))
    }
}
