//! Where in a sig a covariant or contravariant type member may stand.

use granita_syntax::{Span, code, name, report};
use granita_types::Variance;

use super::{Definition, Validator};
use crate::symbols::{Signature, TypeMemberId, Visibility};
use crate::types::{Atom, Kind, Mentions, Type};

impl Validator<'_> {
    /// Private methods are exempt: they are called only on `self`, whose type arguments are exact.
    pub(super) fn check_variance(&mut self, definition: &Definition<'_>, signature: &Signature) {
        if definition.method.visibility == Visibility::Private || definition.method.name == name!("initialize") {
            return;
        }
        let header = definition.source.definition.header;
        for parameter in signature.parameters_and_block() {
            let span = if parameter.location.file == self.file { parameter.location.span } else { header };
            if let Some(ty) = parameter.ty {
                self.check_position(ty, Variance::Contravariant, span);
            }
        }
        if let Some(result) = signature.result {
            self.check_position(result, Variance::Covariant, header);
        }
    }

    fn check_position(&mut self, ty: Type, position: Variance, span: Span) {
        if !self.program.mentions(ty, Mentions::MEMBER.or(Mentions::SELF_TYPE)) {
            return;
        }
        match self.program.kind(ty) {
            Kind::Variable(Atom::Member(member)) => self.check_member(*member, position, span),
            Kind::SelfType if position == Variance::Contravariant => self.report_output_only("T.self_type", span),
            Kind::Applied(class, arguments) => {
                for (&member, &argument) in self.symbols[*class].type_members.iter().zip(arguments) {
                    // As in Sorbet, anything may be the argument of an invariant member.
                    match self.symbols[member].variance {
                        Variance::Covariant => self.check_position(argument, position, span),
                        Variance::Contravariant => self.check_position(argument, opposite(position), span),
                        Variance::Invariant | Variance::Erased => {}
                    }
                }
            }
            kind => kind.parts().for_each(|part| self.check_position(part, position, span)),
        }
    }

    fn check_member(&mut self, id: TypeMemberId, position: Variance, span: Span) {
        let member = &self.symbols[id];
        if member.variance == Variance::Invariant || member.variance == position {
            return;
        }
        if member.name == name!("<AttachedClass>") {
            return self.report_output_only("T.attached_class", span);
        }
        let (name, declared, used) = (member.name, word(member.variance), word(position));
        let message = format!("Type member `{name}` is declared {declared} but is used in an {used} position");
        if let Some(error) = report!(self.reporter, code::VARIANCE_VIOLATED, span, "{message}") {
            error.note_at(format!("`{name}` is declared here"), member.location);
            error.note("Private methods may use it in any position");
        }
    }

    fn report_output_only(&mut self, what: &str, span: Span) {
        let code = code::ATTACHED_CLASS_AS_PARAMETER;
        if let Some(error) = report!(self.reporter, code, span, "`{what}` may only be used in an `:out` position") {
            error.note("Such as the return type. Private methods may use it in any position");
        }
    }
}

fn opposite(position: Variance) -> Variance {
    if position == Variance::Covariant { Variance::Contravariant } else { Variance::Covariant }
}

fn word(variance: Variance) -> &'static str {
    if variance == Variance::Covariant { "`:out`" } else { "`:in`" }
}
