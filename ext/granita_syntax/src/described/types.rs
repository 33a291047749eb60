//! From written types to [`Builtin::Type`]s, which keep all that RBS and `ts` can say.

use granita_notation::rbs::Uses;

use super::{DescribedParameter, Notation, Overload, Variable};
use crate::rbs::syntax::{Base, Function, Literal, MethodType, Path, Type, TypeKind, TypeParameter, unescape};
use crate::rbs::translate::constant;
use crate::tree::{self, Builtin, Expr, ExprKind, Packed, ParameterKind, TypeForm, build};
use crate::{Name, Span, name};

#[derive(Clone, Copy)]
pub(super) struct Types<'a, 's> {
    pub notation: Notation,
    pub uses: &'a Uses<'s>,
    /// Of the class, the interface or the alias.
    pub members: &'a [TypeParameter<'s>],
    /// Of the method.
    pub parameters: &'a [TypeParameter<'s>],
}

pub(crate) fn form(span: Span, form: TypeForm, operands: Vec<Expr>) -> Expr {
    build::builtin(span, Builtin::Type(form), operands)
}

pub(crate) fn literal(span: Span, literal: Literal<'_>) -> Expr {
    let value = match literal {
        Literal::Integer(Some(value)) => tree::Literal::Integer(Packed(value)),
        Literal::Integer(None) => {
            return form(span, TypeForm::Named, vec![build::root_constant(span, name!("Integer"))]);
        }
        Literal::String(text) => tree::Literal::String(Name::new(&unescape(text))),
        Literal::Symbol(text) => tree::Literal::Symbol(Name::new(&unescape(text))),
    };
    form(span, TypeForm::Literal, vec![Expr::new(span, ExprKind::Literal(value))])
}

pub(super) fn base(span: Span, base: Base) -> Expr {
    form(span, TypeForm::Base(base), Vec::new())
}

impl<'s> Types<'_, 's> {
    pub fn ty(self, ty: &Type<'s>) -> Expr {
        let span = ty.span;
        match &ty.kind {
            TypeKind::Base(keyword) => base(span, *keyword),
            TypeKind::Named(path, arguments) => self.named(span, *path, arguments),
            TypeKind::Singleton(path, _) => form(span, TypeForm::Singleton, vec![self.candidates(*path)]),
            TypeKind::Literal(value) => literal(span, *value),
            TypeKind::Union(members) => form(span, TypeForm::Union, self.all(members)),
            TypeKind::Intersection(members) => form(span, TypeForm::Intersection, self.all(members)),
            TypeKind::Optional(inner) => optional(span, self.ty(inner)),
            TypeKind::Tuple(elements) => form(span, TypeForm::Tuple, self.all(elements)),
            TypeKind::Record(fields) => {
                let fields = fields.iter().flat_map(|field| {
                    let key = self.ty(&field.key);
                    [
                        if field.is_optional { form(span, TypeForm::OptionalKey, vec![key]) } else { key },
                        self.ty(&field.value),
                    ]
                });
                form(span, TypeForm::Record, fields.collect())
            }
            TypeKind::Proc(function) => self.proc(span, function),
            TypeKind::Wildcard { lower, upper } => {
                let bounds = [lower, upper].map(|bound| bound.as_ref().map(|it| self.ty(it)).unwrap_or_default());
                form(span, TypeForm::Wildcard, bounds.into())
            }
        }
    }

    pub fn all(self, types: &[Type<'s>]) -> Vec<Expr> {
        types.iter().map(|ty| self.ty(ty)).collect()
    }

    /// The one constant that the name of an ancestor stands for.
    pub fn constant(self, path: Path<'s>) -> Expr {
        self.uses.renamed(path).map_or_else(|| constant(path), |text| constant(Path { text: &text, ..path }))
    }

    pub fn variables(self, written: &[TypeParameter<'s>]) -> Vec<Variable> {
        let variable = |parameter: &TypeParameter<'s>| Variable {
            name: Name::new(parameter.name.text),
            span: parameter.name.span,
            variance: parameter.variance.map(|word| Name::new(word.text)),
            lower: parameter.lower.as_ref().map(|bound| self.ty(bound)),
            upper: parameter.upper.as_ref().map(|bound| self.ty(bound)),
        };
        written.iter().map(variable).collect()
    }

    pub fn overload(self, MethodType { type_parameters, function }: &MethodType<'s>) -> Overload {
        let types = Types { parameters: type_parameters, ..self };
        let parameters = function.parameters.as_ref().map(|parameters| {
            let described = parameters.iter().map(|parameter| DescribedParameter {
                span: parameter.span,
                kind: parameter.kind,
                name: parameter.name.map(|name| Name::new(name.text)),
                ty: types.ty(&parameter.ty),
            });
            described.collect()
        });
        let block = function.block.as_deref();
        Overload {
            span: function.span,
            notation: self.notation,
            is_pure: false,
            variables: types.variables(type_parameters),
            parameters,
            block: block.map(|block| {
                let proc = types.proc(block.span, &block.function);
                if block.is_optional { optional(block.span, proc) } else { proc }
            }),
            block_self: block.and_then(|block| block.function.receiver.as_ref()).map(|ty| types.ty(ty)),
            result: types.ty(&function.result),
        }
    }

    fn named(self, span: Span, path: Path<'s>, arguments: &[Type<'s>]) -> Expr {
        let position = |all: &[TypeParameter<'s>]| all.iter().position(|variable| variable.name.text == path.text);
        if position(self.parameters).is_some() {
            return form(span, TypeForm::Parameter, vec![build::symbol(span, Name::new(path.text))]);
        }
        if let Some(position) = position(self.members).and_then(|position| u8::try_from(position).ok()) {
            return form(span, TypeForm::Member(position), Vec::new());
        }
        let may_be_variable = self.notation == Notation::Ts && arguments.is_empty() && !path.text.contains(':');
        let operands = [self.candidates(path)].into_iter().chain(self.all(arguments)).collect();
        form(span, if may_be_variable { TypeForm::NameOrVariable } else { TypeForm::Named }, operands)
    }

    fn candidates(self, path: Path<'s>) -> Expr {
        match &self.uses.candidates(path)[..] {
            [_] => constant(path),
            texts => {
                form(path.span, TypeForm::FirstOf, texts.iter().map(|text| constant(Path { text, ..path })).collect())
            }
        }
    }

    /// The checker's procs have required positional parameters only.
    fn proc(self, span: Span, function: &Function<'s>) -> Expr {
        match &function.parameters {
            Some(parameters)
                if function.block.is_none() && parameters.iter().all(|it| it.kind == ParameterKind::Required) =>
            {
                let types = [&function.result].into_iter().chain(parameters.iter().map(|parameter| &parameter.ty));
                form(span, TypeForm::Proc, types.map(|ty| self.ty(ty)).collect())
            }
            _ => form(span, TypeForm::Named, vec![build::root_constant(span, name!("Proc"))]),
        }
    }
}

fn optional(span: Span, ty: Expr) -> Expr {
    form(span, TypeForm::Union, vec![ty, base(span, Base::Nil)])
}
