//! Generic classes in annotations, with and without their arguments.

use granita_syntax::tree::{Call, Keywords};
use granita_syntax::{Span, code, name, report};
use smallvec::SmallVec;

use super::type_syntax::{Position, TypeReader};
use crate::symbols::{ClassId, Symbol, TypeMemberId};
use crate::types::{Kind, Mentions, Type, UNTYPED};

impl TypeReader<'_> {
    pub(super) fn read_bare_class(&mut self, span: Span, written: ClassId) -> Type {
        let class = written.generic_behind().unwrap_or(written);
        if self.program.written_members(class).any(|member| !self.program.symbols[member].is_described) {
            let is_core = written.generic_front().is_some();
            let code = if is_core { code::CORE_GENERIC_WITHOUT_ARGUMENTS } else { code::GENERIC_WITHOUT_ARGUMENTS };
            if self.reporter.shows(code) {
                let name = self.program.symbols.class_name(class.generic_front().unwrap_or(class));
                report!(self.reporter, code, span, "This generic class needs type arguments, as in `{name}[...]`");
            }
        }
        self.program.instance_type(class)
    }

    /// `Generic[arguments]`
    pub(super) fn read_application(&mut self, span: Span, call: &Call) -> Type {
        let arguments: SmallVec<[Type; 4]> = call.arguments.iter().map(|it| self.read(it, Position::NESTED)).collect();
        let Some(class) = self.read_generic(span, call) else { return UNTYPED };
        let symbols = &self.program.symbols;
        let members: SmallVec<[TypeMemberId; 4]> = self.program.written_members(class).collect();
        if call.keywords != Keywords::None {
            let span = call.pairs().first().map_or(span, |pair| pair.key.span);
            report!(
                self.reporter,
                code::KEYWORD_TYPE_ARGUMENT_IN_TYPE,
                span,
                "Type arguments cannot be keywords. A shape needs its braces"
            );
        } else if members.is_empty() || members.len() != arguments.len() {
            let (name, wanted, given) = (symbols.class_name(class), members.len(), arguments.len());
            let span = call.arguments.iter().map(|argument| argument.span).reduce(Span::cover).unwrap_or(span);
            report!(
                self.reporter,
                code::TYPE_ARGUMENT_COUNT_IN_TYPE,
                span,
                "Wrong number of type arguments for `{name}`. Expected: `{wanted}`, got: `{given}`"
            );
        }
        let bounded = members.iter().zip(&arguments).zip(&call.arguments);
        let arguments: SmallVec<[Type; 4]> =
            bounded.map(|((&member, &ty), written)| self.within_bounds(written.span, member, ty)).collect();
        self.program.applied(class, &arguments)
    }

    fn read_generic(&mut self, span: Span, call: &Call) -> Option<ClassId> {
        if let Some(inner) = call.receiver.as_call() {
            if inner.method == name!("class_of") && self.is_t(&inner.receiver) {
                let ty = self.read(&call.receiver, Position::NESTED);
                return self.program.class_of(ty);
            }
        } else if let Symbol::Class(class) = self.resolve(&call.receiver)? {
            if let Some(front) = class.generic_front() {
                let [name, front] = [class, front].map(|class| self.program.symbols.class_name(class));
                report!(
                    self.reporter,
                    code::CORE_GENERIC_WITHOUT_T,
                    span,
                    "Use `{front}[...]` for a typed `{name}`, and not `{name}[...]`"
                );
                return None;
            }
            return Some(class.generic_behind().unwrap_or(class));
        }
        self.malformed(call.receiver.span, format_args!("Only a class or module takes type arguments"));
        None
    }

    pub(super) fn within_bounds(&mut self, span: Span, member: TypeMemberId, argument: Type) -> Type {
        let program = self.program;
        let bounds = program.bounds_of(member);
        // Nothing is known of a method's type parameter here.
        let rigid = program.substitute(argument, Mentions::UNKNOWN, &|leaf, kind| match kind {
            Kind::Unknown(name) => program.intern(Kind::Variable(*name)),
            _ => leaf,
        });
        let (relation, bound) = if !program.is_subtype(rigid, bounds.upper) {
            ("subtype of the upper", bounds.upper)
        } else if !program.is_subtype(bounds.lower, rigid) {
            ("supertype of the lower", bounds.lower)
        } else {
            return argument;
        };
        let (argument, bound, name) = (program.show(argument), program.show(bound), program.member_name(member));
        report!(
            self.reporter,
            code::TYPE_ARGUMENT_OUT_OF_BOUNDS,
            span,
            "`{argument}` is not a {relation} bound `{bound}` of `{name}`"
        );
        UNTYPED
    }
}
