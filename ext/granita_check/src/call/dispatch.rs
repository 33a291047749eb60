//! From the type of a receiver to the methods that a call reaches.

use granita_syntax::{Name, code, name, report};
use granita_types::Universe;

use super::{Caller, Dispatch, Keywords, Send, Target};
use crate::symbols::{ClassId, MethodId, Signature, Visibility};
use crate::types::{ANYTHING, Atom, Kind, Mentions, NIL, NO_RETURN, OBJECT, Type, UNTYPED, VOID};

/// One member of a receiver's type, as an instance of a class.
#[derive(Clone, Copy)]
pub(super) struct Receiver<'a> {
    /// The member itself, which may be a literal, a tuple or a shape.
    pub ty: Type,
    pub class: ClassId,
    pub arguments: &'a [Type],
    /// What `T.self_type` means.
    pub self_type: Type,
}

impl<'a> Caller<'a> {
    /// Checks the receiver and the arguments. What the call gives is settled by [`finish`](Self::finish).
    pub fn dispatch(&mut self, send: &Send) -> Dispatch {
        self.dispatch_on(send, send.receiver.ty, send.receiver.ty)
    }

    pub(super) fn dispatch_on(&mut self, send: &Send, ty: Type, self_type: Type) -> Dispatch {
        let program = self.program;
        match program.kind(ty) {
            Kind::Untyped => {
                self.forbid_untyped(send.receiver, send.name_span, format_args!("Call to method `{}` on", send.name));
                Dispatch::untyped()
            }
            Kind::NoReturn => Dispatch::giving(NO_RETURN),
            Kind::Union(members) => {
                let narrowed = |member| if self_type == ty { member } else { program.meet(self_type, member) };
                let skipped = (self.admits_nil && !self.responds(send, NIL)).then_some(NIL);
                let members = members.iter().copied().filter(|&member| Some(member) != skipped);
                Dispatch::Any(members.map(|member| self.dispatch_on(send, member, narrowed(member))).collect())
            }
            Kind::Intersection(members) => {
                let mut able: Vec<_> = members.iter().copied().filter(|&member| self.responds(send, member)).collect();
                if able.is_empty() {
                    able = members.to_vec();
                }
                Dispatch::All(able.into_iter().map(|member| self.dispatch_on(send, member, self_type)).collect())
            }
            Kind::Variable(variable) => match program.bounds(*variable).upper {
                ANYTHING if self.is_any_object(send, *variable) => self.dispatch_on(send, OBJECT, self_type),
                ANYTHING => self.report_unbounded(send, ty, *variable),
                upper => self.dispatch_on(send, program.unfolded(upper), self_type),
            },
            Kind::Opaque { name: Atom::Meta(represented), .. } => self.dispatch_on_type_object(send, *represented),
            _ => match self.as_receiver(ty, self_type) {
                Some(receiver) if ty != VOID => self.dispatch_on_class(send, receiver),
                _ => self.report_missing(send, ty, None),
            },
        }
    }

    /// In RBS and `ts`, a variable without a bound has the methods of `Object`.
    fn is_any_object(&self, send: &Send, variable: Atom) -> bool {
        let is_described = match variable {
            Atom::Member(member) => self.program.symbols[member].is_described,
            Atom::Parameter(method, _) => self.program.description_of(method).is_some(),
            _ => false,
        };
        is_described && self.responds(send, OBJECT)
    }

    pub(super) fn as_receiver(&self, ty: Type, self_type: Type) -> Option<Receiver<'a>> {
        match self.program.kind(self.program.underlying(ty)) {
            Kind::Class(class) => Some(Receiver { ty, class: *class, arguments: &[], self_type }),
            Kind::Applied(class, arguments) => Some(Receiver { ty, class: *class, arguments, self_type }),
            _ => None,
        }
    }

    /// Whether every value of the type has the method.
    pub fn responds(&self, send: &Send, ty: Type) -> bool {
        match self.program.kind(ty) {
            Kind::Untyped | Kind::NoReturn => true,
            Kind::Union(members) => members.iter().all(|&member| self.responds(send, member)),
            Kind::Intersection(members) => members.iter().any(|&member| self.responds(send, member)),
            Kind::Variable(variable) => self.responds(send, self.program.bounds(*variable).upper),
            _ => self.program.class_of(ty).is_some_and(|class| self.find(class, send.name, send.is_super).is_some()),
        }
    }

    fn find(&self, class: ClassId, name: Name, is_super: bool) -> Option<MethodId> {
        let symbols = &self.program.symbols;
        let ancestors = if is_super { symbols.ancestors_after(class) } else { &symbols[class].ancestors };
        let required = || {
            let mut others =
                symbols[class].rarities().required_ancestors.iter().copied().chain(self.program.self_types(class));
            others.find_map(|it| symbols.find_method(it, name))
        };
        symbols.find_method_among(ancestors, name).or_else(required)
    }

    pub(super) fn dispatch_on_class(&mut self, send: &Send, receiver: Receiver) -> Dispatch {
        let symbols = &self.program.symbols;
        let found = self.find(receiver.class, send.name, send.is_super);
        let is_hidden = |method: MethodId| symbols[method].visibility == Visibility::Private && !send.may_be_private;
        if found.is_none_or(is_hidden) && self.program.allows_method(receiver.class, send.name) {
            return Dispatch::untyped();
        }
        let Some(found) = found else {
            return self.report_missing(send, receiver.ty, Some(receiver.class));
        };
        let method = symbols.dealias(found);
        if is_hidden(found) {
            self.report_private(send, receiver.ty, found);
        }

        let Some(signature) = self.choose_overload(send, receiver, method) else {
            return Dispatch::One(Target { method: Some(method), ..Target::giving(UNTYPED) });
        };
        let mut target = Target { method: Some(method), ..Target::giving(UNTYPED) };
        target.unknowns.extend(signature.type_parameters.iter().map(|&name| self.program.unknown(name)));
        self.check_arguments(send, receiver, method, signature, &mut target.constraints);
        self.check_block(send, receiver, method, signature, &mut target);
        target.result = match assigned_value(send) {
            Some(value) => value,
            None => signature.result.map_or(UNTYPED, |result| self.seen_by(result, receiver)),
        };
        let dispatch = self.apply_intrinsic(send, receiver, method, target);
        self.note_doubts(send.span, method, signature, dispatch.main().result);
        dispatch
    }

    /// A type from a sig of the receiver's class or an ancestor, for this receiver.
    pub(super) fn seen_by(&self, ty: Type, receiver: Receiver) -> Type {
        if !self.program.mentions(ty, Mentions::MEMBER.or(Mentions::SELF_TYPE)) {
            return ty;
        }
        let ty = self.program.as_seen_from(ty, receiver.class, receiver.arguments);
        self.program.with_self_type(ty, self.program.drop_literal(receiver.self_type))
    }

    pub(super) fn check_block(
        &mut self,
        send: &Send,
        receiver: Receiver,
        method: MethodId,
        signature: &Signature,
        target: &mut Target,
    ) {
        let program = self.program;
        match (send.block, signature.block.as_deref().filter(|parameter| parameter.ty != Some(NO_RETURN))) {
            (Some(_), Some(parameter)) => {
                target.block = parameter.ty.map(|ty| (self.seen_by(ty, receiver), parameter.location));
                target.block_self = signature.block_self.map(|ty| self.seen_by(ty, receiver));
            }
            // Without a sig, a method may yield and not declare its block.
            (Some(block), None) if signature.location.is_some() => self.report_unexpected_block(block, Some(method)),
            (None, Some(parameter))
                if parameter.ty.is_some_and(|ty| !program.is_subtype(NIL, self.seen_by(ty, receiver))) =>
            {
                let (code, name) = (code::MISSING_BLOCK, program.symbols.method_name(method));
                if let Some(error) = report!(self.reporter, code, send.span.at_end(), "`{name}` requires a block") {
                    error.note_at("The block is declared here, and its type is not nilable", [parameter.location]);
                }
            }
            _ => {}
        }
    }
}

/// `a.b = c` and `a[b] = c` give `c`, whatever the method returns.
fn assigned_value(send: &Send) -> Option<Type> {
    match (send.positional, send.keywords) {
        ([_, value], Keywords::None) if send.name == name!("[]=") => Some(value.ty),
        ([value], Keywords::None) => {
            let stem = send.name.as_str().strip_suffix('=')?;
            (!stem.is_empty() && !stem.ends_with(['=', '!', '<', '>'])).then_some(value.ty)
        }
        _ => None,
    }
}
