//! From the types of RBS comments to Sorbet's type syntax.

use super::syntax::{Base, Block, Field, Function, Literal, Parameter, Path, PathKind, Type, TypeKind};
use crate::tree::{self, ConstantBase, Expr, ExprKind, Pair, ParameterKind, TypeForm, build};
use crate::{Name, Reporter, Span, code, described, name, report};

/// The classes whose generic forms are spelt `T::Array[...]` and so on.
const GENERICS_UNDER_T: [&str; 10] = [
    "Array",
    "Class",
    "Enumerable",
    "Enumerator",
    "Enumerator::Chain",
    "Enumerator::Lazy",
    "Hash",
    "Module",
    "Range",
    "Set",
];

pub(super) struct Translator<'a> {
    /// Those of the method that the types are in.
    pub type_parameters: &'a [&'a str],
    /// Whether it goes beyond what Sorbet can say.
    pub is_complete: bool,
    pub reporter: &'a mut Reporter,
}

impl Translator<'_> {
    pub fn ty(&mut self, ty: &Type<'_>) -> Expr {
        let span = ty.span;
        if let Some(translated) = self.is_complete.then(|| self.beyond_sorbet(ty)).flatten() {
            return translated;
        }
        match &ty.kind {
            TypeKind::Base(Base::Class) => self.unsupported(span, "RBS type `class` is", "Use `singleton(Name)`."),
            TypeKind::Base(base) => base_type(span, *base),
            TypeKind::Named(path, arguments) => self.named(span, *path, arguments),
            TypeKind::Singleton(path, arguments) => {
                let singleton = build::t_call(span, name!("class_of"), vec![constant(*path)]);
                self.applied(span, singleton, arguments)
            }
            TypeKind::Literal(_) => self.unsupported(span, "RBS literal types are", "Use the class of the value."),
            TypeKind::Union(types) => build::t_call(span, name!("any"), self.types(types)),
            TypeKind::Intersection(types) => build::t_call(span, name!("all"), self.types(types)),
            TypeKind::Optional(inner) => nilable(span, self.ty(inner)),
            TypeKind::Tuple(types) => Expr::new(span, ExprKind::Array(self.types(types).into())),
            TypeKind::Record(fields) => {
                Expr::new(span, ExprKind::Hash(fields.iter().filter_map(|field| self.field(field)).collect()))
            }
            TypeKind::Proc(function) => self.proc(span, function),
            TypeKind::Wildcard { .. } => build::untyped(span),
        }
    }

    fn beyond_sorbet(&mut self, ty: &Type<'_>) -> Option<Expr> {
        let (kind, operands) = match &ty.kind {
            TypeKind::Literal(literal) => return Some(described::literal(ty.span, *literal)),
            TypeKind::Base(Base::Class) => (TypeForm::Base(Base::Class), Vec::new()),
            TypeKind::Named(path, arguments) if path.kind() != PathKind::Class => {
                (TypeForm::Named, [vec![constant(*path)], self.types(arguments)].concat())
            }
            TypeKind::Union(members) => (TypeForm::Union, self.types(members)),
            TypeKind::Record(fields) => {
                let fields = fields.iter().flat_map(|field| {
                    let key = self.ty(&field.key);
                    [
                        if field.is_optional {
                            described::form(ty.span, TypeForm::OptionalKey, vec![key])
                        } else {
                            key
                        },
                        self.ty(&field.value),
                    ]
                });
                (TypeForm::Record, fields.collect())
            }
            _ => return None,
        };
        Some(described::form(ty.span, kind, operands))
    }

    /// `None` for `void`.
    pub fn result(&mut self, ty: &Type<'_>) -> Option<Expr> {
        (ty.kind != TypeKind::Base(Base::Void)).then(|| self.ty(ty))
    }

    pub fn block(&mut self, block: &Block<'_>) -> Expr {
        let proc = self.proc(block.span, &block.function);
        if block.is_optional { nilable(block.span, proc) } else { proc }
    }

    fn types(&mut self, types: &[Type<'_>]) -> Vec<Expr> {
        types.iter().map(|ty| self.ty(ty)).collect()
    }

    fn named(&mut self, span: Span, path: Path<'_>, arguments: &[Type<'_>]) -> Expr {
        if path.kind() == PathKind::Interface {
            return self.unsupported(span, "RBS interfaces are", "Use a module marked `# @interface`.");
        }
        if self.type_parameters.contains(&path.text) {
            return type_parameter(span, path.text);
        }
        let generic = if arguments.is_empty() { None } else { generic_under_t(path.span, path.relative()) };
        self.applied(span, generic.unwrap_or_else(|| constant(path)), arguments)
    }

    fn applied(&mut self, span: Span, generic: Expr, arguments: &[Type<'_>]) -> Expr {
        if arguments.is_empty() { generic } else { build::applied(span, generic, self.types(arguments)) }
    }

    fn field(&mut self, field: &Field<'_>) -> Option<Pair> {
        let key = match field.key.kind {
            TypeKind::Literal(Literal::Symbol(text)) => tree::Literal::Symbol(Name::new(text)),
            TypeKind::Literal(Literal::String(text)) => tree::Literal::String(Name::new(text)),
            _ => {
                self.unsupported(field.key.span, "RBS record keys other than symbols and strings are", "Use `Hash`.");
                return None;
            }
        };
        Some(Pair { key: Expr::new(field.key.span, ExprKind::Literal(key)), value: self.ty(&field.value) })
    }

    /// `T.proc` has required positional parameters only.
    fn proc(&mut self, span: Span, function: &Function<'_>) -> Expr {
        let parameters = match &function.parameters {
            Some(parameters) => {
                let required = parameters.iter().take_while(|parameter| parameter.kind == ParameterKind::Required);
                let pair = |(index, parameter): (_, &Parameter<'_>)| {
                    build::pair(parameter.span, argument_name(index), self.ty(&parameter.ty))
                };
                required.enumerate().map(pair).collect()
            }
            // A parameter named `*` makes the proc untyped, but keeps its `bind`.
            None if function.receiver.is_some() => vec![build::pair(span, name!("*"), build::untyped(span))],
            None => return build::untyped(span),
        };
        let mut proc = build::t_call(span, name!("proc"), Vec::new());
        if let Some(receiver) = &function.receiver {
            proc = build::call(span, proc, name!("bind"), vec![self.ty(receiver)]);
        }
        build::sig_body(span, proc, parameters, self.result(&function.result))
    }

    fn unsupported(&mut self, span: Span, subject: &str, advice: &str) -> Expr {
        if let Some(error) = report!(self.reporter, code::RBS_UNSUPPORTED, span, "{subject} not supported") {
            error.note(advice);
        }
        build::untyped(span)
    }
}

/// The constant that `path` names. The alias `a` is the constant `type a`, which no Ruby code can spell.
pub(crate) fn constant(path: Path<'_>) -> Expr {
    let mut base = if path.is_absolute() { ConstantBase::Root } else { ConstantBase::Lexical };
    let mut rest = path.relative();
    while let Some((scope, tail)) = rest.split_once("::") {
        let span = Span::new(path.span.start, path.span.end.saturating_sub(tail.len() as u32 + 2));
        base = ConstantBase::Under(build::constant(span, base, Name::new(scope)));
        rest = tail;
    }
    let name = if path.kind() == PathKind::Alias { Name::new(&["type ", rest].concat()) } else { Name::new(rest) };
    build::constant(path.span, base, name)
}

/// `::T::Array` for `Array`, and likewise for its kin.
pub fn generic_under_t(span: Span, class: &str) -> Option<Expr> {
    let under = |scope, name| build::constant_under(span, scope, Name::new(name));
    GENERICS_UNDER_T.contains(&class).then(|| class.split("::").fold(build::t(span), under))
}

pub fn base_type(span: Span, base: Base) -> Expr {
    let t_call = |method| build::t_call(span, method, Vec::new());
    match base {
        Base::Bool => build::t_constant(span, name!("Boolean")),
        Base::Bot => t_call(name!("noreturn")),
        Base::Class | Base::Untyped => build::untyped(span),
        Base::False => build::root_constant(span, name!("FalseClass")),
        Base::Instance => t_call(name!("attached_class")),
        Base::Nil => build::root_constant(span, name!("NilClass")),
        Base::SelfType => t_call(name!("self_type")),
        Base::Top => t_call(name!("anything")),
        Base::True => build::root_constant(span, name!("TrueClass")),
        Base::Void => [name!("Private"), name!("Static"), name!("Void")]
            .into_iter()
            .fold(build::root_constant(span, name!("Sorbet")), |scope, name| build::constant_under(span, scope, name)),
    }
}

pub(super) fn type_parameter(span: Span, name: &str) -> Expr {
    build::t_call(span, name!("type_parameter"), vec![build::symbol(span, Name::new(name))])
}

pub fn is_untyped(ty: &Expr) -> bool {
    ty.as_call().is_some_and(|call| call.method == name!("untyped"))
}

pub fn nilable(span: Span, ty: Expr) -> Expr {
    if is_untyped(&ty) { ty } else { build::nilable(span, ty) }
}

pub fn argument_name(index: usize) -> Name {
    match index {
        0 => name!("arg0"),
        1 => name!("arg1"),
        _ => Name::new(&format!("arg{index}")),
    }
}
