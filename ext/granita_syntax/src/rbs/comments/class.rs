//! What comments declare about a class or module: annotations, type members and type aliases.

use super::scan::{Annotation, LeadingKind};
use super::{Comments, parse};
use crate::rbs::Parser;
use crate::rbs::syntax::{Declaration, PathKind, TypeParameter};
use crate::rbs::translate::{Translator, constant};
use crate::tree::{ClassDef, ConstantBase, Expr, ExprKind, List, build};
use crate::{Name, Reporter, Span, code, name, report};

impl Comments<'_> {
    pub(super) fn declare_class(&mut self, span: Span, class: &mut ClassDef, reporter: &mut Reporter) {
        let aliases = self.aliases(span, reporter);
        class.body.splice(..0, aliases);

        let group = self.above(span.start);
        let annotations = self.annotations(group.clone());
        let helpers: Vec<_> = annotations.filter_map(|(kind, span)| self.helper(kind, span, reporter)).collect();
        if let Some(&Expr { span, .. }) = helpers.first() {
            class.body.push(build::self_call(span, name!("extend"), vec![build::t_constant(span, name!("Helpers"))]));
            class.body.extend(helpers);
        }

        let signatures = self.take_signatures(group, reporter);
        if let Some(&second) = signatures.get(1) {
            let message = "Generic classes and modules can only have one RBS signature";
            if let Some(error) = report!(reporter, code::RBS_REPEATED_GENERICS, self.leading[second].span, "{message}")
            {
                error.note("List all the type parameters in one comment, as in `#: [Key, Value]`.");
            }
        } else if let Some(&only) = signatures.first() {
            let parser = self.leading[only].parser(self.source);
            let parameters = parse(parser, "type parameters", Parser::type_parameters, reporter).unwrap_or_default();
            class.body.extend(parameters.iter().map(|parameter| type_member(parameter, self.is_complete, reporter)));
        }
    }

    /// The declarations of the aliases within `span` that no inner class or method has dealt with.
    pub(super) fn aliases(&mut self, span: Span, reporter: &mut Reporter) -> Vec<Expr> {
        self.take_aliases(span).into_iter().filter_map(|index| self.alias(index, reporter)).collect()
    }

    pub(super) fn refuse_aliases(&mut self, method: Span, reporter: &mut Reporter) {
        for index in self.take_aliases(method) {
            let span = self.leading[index].span;
            if let Some(error) = report!(reporter, code::RBS_UNUSED_COMMENT, span, "Unexpected RBS type alias comment")
            {
                error.note("A type alias belongs in a class or module, or at the top level; not in a method.");
            }
        }
    }

    fn take_aliases(&mut self, span: Span) -> Vec<usize> {
        let inside = self.inside(span);
        let take = |index: &usize| {
            let comment = &mut self.leading[*index];
            comment.kind == LeadingKind::Alias && !std::mem::replace(&mut comment.is_used, true)
        };
        inside.filter(take).collect()
    }

    fn alias(&self, index: usize, reporter: &mut Reporter) -> Option<Expr> {
        let comment = &self.leading[index];
        let (span, mut parser) = (comment.full_span(), comment.parser(self.source));
        parser.eat_keyword("type");
        let Declaration::TypeAlias { name, type_parameters, ty } = parse(parser, "type", Parser::type_alias, reporter)?
        else {
            return None;
        };
        if name.kind() != PathKind::Alias {
            let message = "Failed to parse RBS type (the name of a type alias starts with a small letter)";
            report!(reporter, code::RBS_SYNTAX_ERROR, name.span, "{message}");
            return None;
        }
        let ty = match type_parameters.first() {
            None => Translator { type_parameters: &[], is_complete: self.is_complete, reporter }.ty(&ty),
            Some(first) => {
                report!(reporter, code::RBS_UNSUPPORTED, first.span, "Generic RBS type aliases are not supported");
                build::untyped(span)
            }
        };
        let alias = build::open_call(span, build::t(span), name!("type_alias"), Vec::new());
        Some(build::assign(span, constant(name), alias.with_block(span, Vec::new(), ty).at(span)))
    }

    fn helper(&self, annotation: Annotation, span: Span, reporter: &mut Reporter) -> Option<Expr> {
        let call = |method| build::open_call(span, build::implicit_self(span), method, Vec::new());
        let call = match annotation {
            Annotation::Abstract => call(name!("abstract!")),
            Annotation::Final => call(name!("final!")),
            Annotation::Interface => call(name!("interface!")),
            Annotation::Sealed => call(name!("sealed!")),
            Annotation::RequiresAncestor(text) => {
                let ancestor = parse(Parser::new(self.source, text, &[]), "type", Parser::ty, reporter)?;
                let ancestor =
                    Translator { type_parameters: &[], is_complete: self.is_complete, reporter }.ty(&ancestor);
                call(name!("requires_ancestor")).with_block(span, Vec::new(), ancestor)
            }
            Annotation::Overridable | Annotation::Override(_) => return None,
        };
        Some(call.at(span))
    }
}

/// `Name = type_member(:variance) { {upper: ..., lower: ..., fixed: ...} }`
fn type_member(parameter: &TypeParameter<'_>, is_complete: bool, reporter: &mut Reporter) -> Expr {
    let span = parameter.span;
    if parameter.is_unchecked {
        report!(reporter, code::RBS_UNSUPPORTED, span, "`unchecked` type parameters are not supported");
    }
    let mut translator = Translator { type_parameters: &[], is_complete, reporter };
    let written =
        [(name!("upper"), &parameter.upper), (name!("lower"), &parameter.lower), (name!("fixed"), &parameter.default)];
    let bounds: List<_> =
        written.into_iter().filter_map(|(key, ty)| Some(build::pair(span, key, translator.ty(ty.as_ref()?)))).collect();

    let variance = parameter.variance.iter().map(|word| build::symbol(word.span, Name::new(word.text))).collect();
    let mut member = build::open_call(span, build::implicit_self(span), name!("type_member"), variance);
    if !bounds.is_empty() {
        member = member.with_block(span, Vec::new(), Expr::new(span, ExprKind::Hash(bounds)));
    }
    let name = build::constant(parameter.name.span, ConstantBase::Lexical, Name::new(parameter.name.text));
    build::assign(span, name, member.at(span))
}
