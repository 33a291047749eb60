//! Whether an override can be called wherever the method that it overrides can.

use std::fmt;

use granita_syntax::tree::ParameterKind::{self, Keyword, KeywordRest, Optional, OptionalKeyword, Required, Rest};
use granita_syntax::{FileKind, Location, Name, Span, code, name};

use super::overrides::Overridden;
use super::{Definition, Validator};
use crate::symbols::{Signature, TypedParameter, Visibility};
use crate::types::{ANYTHING, Atom, Kind, Mentions, Type, UNTYPED, VOID};

impl Validator<'_> {
    pub(super) fn check_compatibility(&mut self, child: &Definition<'_>, parent: Overridden<'_>) {
        // Ruby's own methods have sigs here that Sorbet does not give them, and that overrides never had to meet.
        let is_core = self.program.parsed(self.symbols[parent.id].location.file).kind == FileKind::Core;
        let modifiers = parent.signature.modifiers;
        let has_binding_parameters = !is_core || modifiers.is_abstract || modifiers.is_overridable;
        let mut comparison = Comparison { validator: self, child, parent };
        if has_binding_parameters {
            comparison.check_positional_shape();
            comparison.check_keyword_shape();
            comparison.check_block_and_visibility();
            comparison.check_parameter_types();
        }
        comparison.check_result();
    }
}

struct Comparison<'c, 'a> {
    validator: &'c mut Validator<'a>,
    child: &'c Definition<'c>,
    parent: Overridden<'c>,
}

impl Comparison<'_, '_> {
    fn check_positional_shape(&mut self) {
        let (own, parents) = (self.child.signature, self.parent.signature);
        let count = |signature, kind| of_kind(signature, kind).count();
        if count(own, Rest) == 0 {
            let most = count(parents, Required) + count(parents, Optional);
            if count(own, Required) + count(own, Optional) < most {
                self.must(format_args!("accept at least `{most}` positional arguments"));
            }
            if let Some(rest) = of_kind(parents, Rest).next() {
                self.must(format_args!("accept `*{}`", rest.name.as_str().trim_start_matches('*')));
            }
        }
        let least = count(parents, Required);
        if count(own, Required) > least {
            self.must(format_args!("require no more than `{least}` positional arguments"));
        }
    }

    fn check_keyword_shape(&mut self) {
        let (own, parents) = (self.child.signature, self.parent.signature);
        if of_kind(own, KeywordRest).next().is_none() {
            for expected in parents.parameters.iter().filter(|parameter| parameter.kind.is_keyword()) {
                if expected.kind == KeywordRest {
                    self.must(format_args!("accept `**{}`", expected.name.as_str().trim_start_matches('*')));
                } else if keyword(own, expected.name).is_none() {
                    self.must(format_args!("accept the keyword `{}`", expected.name));
                }
            }
        }
        for required in of_kind(own, Keyword) {
            if keyword(parents, required.name).is_none_or(|expected| expected.kind != Keyword) {
                self.must(format_args!("not require the keyword `{}`", required.name));
            }
        }
    }

    fn check_block_and_visibility(&mut self) {
        if self.parent.signature.block.is_some() && self.child.signature.block.is_none() {
            self.must(format_args!("explicitly name a block parameter"));
        }
        let expected = match (self.child.method.visibility, self.validator.symbols[self.parent.id].visibility) {
            (Visibility::Private | Visibility::Protected, Visibility::Public) => "public",
            (Visibility::Private, Visibility::Protected) => "protected or public",
            _ => return,
        };
        if !self.child.signature.modifiers.allows_less_visible && self.child.method.name != name!("initialize") {
            self.must(format_args!("be {expected}"));
        }
    }

    fn check_parameter_types(&mut self) {
        let (own, parents) = (self.child.signature, self.parent.signature);
        for kind in [Required, Optional] {
            of_kind(own, kind)
                .zip(of_kind(parents, kind))
                .for_each(|(own, expected)| self.check_parameter(own, expected));
        }
        // As in Sorbet, a `**rest` excuses the types of all keywords.
        if of_kind(own, KeywordRest).next().is_none() {
            for expected in parents.parameters.iter().filter(|parameter| parameter.kind.is_keyword()) {
                if let Some(own) = keyword(own, expected.name) {
                    self.check_parameter(own, expected);
                }
            }
        }
        if let (Some(own), Some(expected)) = (&own.block, &parents.block) {
            self.check_parameter(own, expected);
        }
    }

    fn check_parameter(&mut self, own: &TypedParameter, expected: &TypedParameter) {
        let (Some(accepted), Some(given)) = (own.ty, expected.ty) else { return };
        let program = self.validator.program;
        if program.is_subtype(self.parents_type(given), program.ignoring_void(self.own_type(accepted))) {
            return;
        }
        let is_here = own.location.file == self.validator.file && own.kind != ParameterKind::Block;
        let span = if is_here { own.location.span } else { self.header() };
        let (accepted, parent) = (program.show(accepted), self.parent_description());
        let message = format!("Parameter `{}` of type `{accepted}` is not compatible with {parent}", own.name);
        self.complain(span, &message, format!("It must accept `{}`", program.show(given)), expected.location);
    }

    fn check_result(&mut self) {
        let (Some(returned), Some(promised)) = (self.child.signature.result, self.parent.signature.result) else {
            return;
        };
        let program = self.validator.program;
        let value = |ty| if ty == VOID { ANYTHING } else { ty };
        if program.is_subtype(self.own_type(value(returned)), self.parents_type(value(promised))) {
            return;
        }
        let (returned, parent) = (program.show(returned), self.parent_description());
        let message = format!("Return type `{returned}` is not compatible with {parent}");
        let place = self.parent.signature.location.unwrap_or(program.symbols[self.parent.id].location);
        self.complain(self.header(), &message, format!("It must be a subtype of `{}`", program.show(promised)), place);
    }

    fn parents_type(&self, ty: Type) -> Type {
        self.comparable(ty, self.parent.signature)
    }

    fn own_type(&self, ty: Type) -> Type {
        self.comparable(ty, self.child.signature)
    }

    /// A type from either sig, as the child's class sees it. Type parameters answer to the parent's by position.
    fn comparable(&self, ty: Type, signature: &Signature) -> Type {
        let (program, class) = (self.validator.program, self.child.method.owner);
        let ty = program.with_self_type(program.as_seen_inside(ty, class), program.self_type(class));
        program.substitute(ty, Mentions::UNKNOWN, &|leaf, kind| {
            let Kind::Unknown(Atom::Unknown(name)) = kind else { return leaf };
            let position = signature.type_parameters.iter().position(|parameter| parameter == name);
            match position.and_then(|position| self.parent.signature.type_parameters.get(position)) {
                Some(&shared) => program.intern(Kind::Variable(Atom::Parameter(self.parent.id, shared))),
                None => UNTYPED,
            }
        })
    }

    fn must(&mut self, duty: fmt::Arguments<'_>) {
        let message = format!("An override of {} must {duty}", self.parent_description());
        let place = self.validator.symbols[self.parent.id].location;
        self.complain(self.header(), &message, "The overridden method is here".to_owned(), place);
    }

    fn complain(&mut self, span: Span, message: &str, note: String, place: Location) {
        if let Some(error) =
            self.validator.reporter.report(code::INCOMPATIBLE_OVERRIDE, span, format_args!("{message}"))
        {
            error.note_at(note, [place]);
        }
    }

    fn header(&self) -> Span {
        self.child.source.definition.header
    }

    fn parent_description(&self) -> String {
        let kind = match self.parent.signature.modifiers {
            modifiers if modifiers.is_abstract => "abstract method",
            modifiers if modifiers.is_overridable => "overridable method",
            _ => "method",
        };
        format!("{kind} `{}`", self.validator.symbols.method_name(self.parent.id))
    }
}

fn of_kind(signature: &Signature, kind: ParameterKind) -> impl Iterator<Item = &TypedParameter> {
    signature.parameters.iter().filter(move |parameter| parameter.kind == kind)
}

fn keyword(signature: &Signature, name: Name) -> Option<&TypedParameter> {
    signature
        .parameters
        .iter()
        .find(|parameter| parameter.name == name && matches!(parameter.kind, Keyword | OptionalKeyword))
}
