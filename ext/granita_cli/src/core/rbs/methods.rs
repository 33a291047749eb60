//! The overloads of an RBS method, as one `sig` that accepts whatever any of them does.

use granita_syntax::rbs::syntax::{Base, MethodType, Parameter, TypeKind};
use granita_syntax::rbs::translate::{argument_name, base_type, nilable};
use granita_syntax::tree::{self, Expr, Pair, ParameterKind, build};
use granita_syntax::{Name, Span, name};

use super::types::{Flow, Types};

/// The parameters of a `def`, and their types.
#[derive(Default)]
pub(super) struct Signature {
    pub parameters: Vec<tree::Parameter>,
    types: Vec<Pair>,
    /// `None` for `void`.
    result: Option<Expr>,
}

/// An overload, with the context that its types are read in.
struct Overload<'a, 's> {
    types: Types<'a, 's>,
    parameters: &'a [Parameter<'s>],
}

impl Signature {
    pub fn untyped(span: Span) -> Self {
        let mut signature = Self::returning(build::untyped(span));
        signature.accept_anything(span);
        signature.push(span, name!("block"), ParameterKind::Block, build::untyped(span));
        signature
    }

    pub fn returning(result: Expr) -> Self {
        Self { result: Some(result), ..Self::default() }
    }

    pub fn merged<'a, 's>(types: Types<'a, 's>, name: &str, is_singleton: bool, written: &'a [MethodType<'s>]) -> Self {
        let within =
            |method: &'a MethodType<'s>| Types { variables: [types.variables[0], &method.type_parameters], ..types };
        let results = written.iter().map(|method| match method.function.result.kind {
            TypeKind::Base(Base::SelfType) if !is_singleton => base_type(types.span, Base::SelfType),
            _ if is_singleton && name == "new" => build::untyped(types.span),
            _ => within(method).ty(&method.function.result, Flow::Out),
        });
        let result = (name != "initialize").then(|| types.either(results, Flow::Out));
        let mut signature = Self { result, ..Self::default() };

        let overloads = written.iter().map(|method| {
            let parameters = method.function.parameters.as_deref().filter(|parameters| is_in_order(parameters))?;
            Some(Overload { types: within(method), parameters })
        });
        match overloads.collect::<Option<Vec<_>>>() {
            Some(overloads) => signature.merge_parameters(types, &overloads),
            None => signature.accept_anything(types.span),
        }

        let blocks = written.iter().filter_map(|method| Some((within(method), method.function.block.as_ref()?)));
        let blocks =
            blocks.map(|(types, block)| types.block(&block.function).unwrap_or_else(|| build::untyped(types.span)));
        let block = nilable(types.span, types.either(blocks, Flow::Out));
        signature.push(types.span, name!("block"), ParameterKind::Block, block);
        signature
    }

    pub fn push(&mut self, span: Span, name: Name, kind: ParameterKind, ty: Expr) {
        self.parameters.push(build::parameter(span, name, kind));
        self.types.push(build::pair(span, name, ty));
    }

    /// The `sig`, and the parameters of the `def` after it.
    pub fn finish(self, span: Span) -> (Expr, Vec<tree::Parameter>) {
        (build::sig(span, self.types, self.result), self.parameters)
    }

    fn accept_anything(&mut self, span: Span) {
        self.push(span, name!("args"), ParameterKind::Rest, build::untyped(span));
    }

    fn merge_parameters<'s>(&mut self, types: Types<'_, 's>, overloads: &[Overload<'_, 's>]) {
        let counts = |wanted: fn(ParameterKind) -> bool| {
            overloads.iter().map(move |overload| overload.parameters.iter().filter(|p| wanted(p.kind)).count())
        };
        let required = counts(|kind| kind == ParameterKind::Required).min().unwrap_or(0);
        let named = counts(|kind| matches!(kind, ParameterKind::Required | ParameterKind::Optional)).max().unwrap_or(0);
        let has_keywords = counts(ParameterKind::is_keyword).any(|count| count > 0);
        let has_rest = counts(|kind| kind == ParameterKind::Rest).any(|count| count > 0);

        for position in 0..named + usize::from(has_rest) {
            let found = || overloads.iter().filter_map(|overload| Some((overload.types, overload.at(position)?)));
            let (kind, fallback) = match position {
                _ if position < required => (ParameterKind::Required, argument_name(position)),
                _ if position < named => (ParameterKind::Optional, argument_name(position)),
                _ => (ParameterKind::Rest, name!("args")),
            };
            let written = found().find_map(|(_, parameter)| parameter.name).map(|name| Name::new(name.text));
            let name = written.filter(|name| self.is_free(*name)).unwrap_or(fallback);
            let ty = types.either(found().map(|(types, parameter)| types.ty(&parameter.ty, Flow::In)), Flow::In);
            self.push(types.span, name, kind, ty);
        }
        // Keywords come and go with the version of Ruby, which need not be the project's.
        if has_keywords {
            self.push(types.span, name!("keywords"), ParameterKind::KeywordRest, build::untyped(types.span));
        }
    }

    fn is_free(&self, name: Name) -> bool {
        let is_reserved = name.as_str().starts_with("arg") || name == name!("block") || name == name!("keywords");
        !is_reserved && self.types.iter().all(|pair| pair.key.as_symbol() != Some(name))
    }
}

impl<'a, 's> Overload<'a, 's> {
    /// The parameter that takes the positional argument at `position`.
    fn at(&self, position: usize) -> Option<&'a Parameter<'s>> {
        let mut positional = self.parameters.iter().filter(|parameter| parameter.kind.is_positional());
        positional.clone().nth(position).or_else(|| positional.find(|parameter| parameter.kind == ParameterKind::Rest))
    }
}

/// Whether no required parameter trails an optional one, so that a position alone tells an argument's type.
fn is_in_order(parameters: &[Parameter<'_>]) -> bool {
    parameters.windows(2).all(|pair| pair[0].kind == ParameterKind::Required || pair[1].kind != ParameterKind::Required)
}
