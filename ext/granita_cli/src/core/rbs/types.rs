//! From the types of `.rbs` files to Sorbet's type syntax. What Sorbet cannot say is untyped.

use granita_syntax::rbs::syntax::{Base, Function, Literal, Path, Type, TypeKind, TypeParameter};
use granita_syntax::rbs::translate::{argument_name, base_type, generic_under_t, is_untyped, nilable};
use granita_syntax::tree::{Expr, ExprKind, ParameterKind, build};
use granita_syntax::{Span, name};

use super::index::{Id, Index, Meaning};

/// Aliases may be recursive.
const MAX_ALIAS_DEPTH: u32 = 3;

/// Which way a value flows. Each way has its own side to err on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    /// From the program to Ruby: too narrow a type would refuse good arguments.
    In,
    /// From Ruby to the program: a union would demand checks that Sorbet's own signatures mostly do not.
    Out,
}

#[derive(Clone, Copy)]
pub(super) struct Types<'a, 's> {
    pub index: &'a Index<'s>,
    pub scope: Id,
    /// Where the errors and notes about these types belong.
    pub span: Span,
    /// Of the class and of the method. They are erased.
    pub variables: [&'a [TypeParameter<'s>]; 2],
    pub alias_depth: u32,
}

impl<'s> Types<'_, 's> {
    pub fn ty(self, ty: &Type<'s>, flow: Flow) -> Expr {
        self.known(ty, flow).unwrap_or_else(|| build::untyped(self.span))
    }

    /// One type for a place that has `types` in several overloads.
    pub fn either(self, types: impl IntoIterator<Item = Expr>, flow: Flow) -> Expr {
        let mut distinct = Vec::new();
        for ty in types {
            if !distinct.contains(&ty) {
                distinct.push(ty);
            }
        }
        match distinct.len() {
            1 => distinct.remove(0),
            2.. if flow == Flow::In && !distinct.iter().any(is_untyped) => {
                build::t_call(self.span, name!("any"), distinct)
            }
            _ => build::untyped(self.span),
        }
    }

    /// The type of a block, which may give anything.
    pub fn block(self, function: &Function<'s>) -> Option<Expr> {
        let parameters = function.parameters.as_ref().filter(|_| function.receiver.is_none())?;
        let pairs = parameters.iter().enumerate().map(|(position, parameter)| {
            let is_plain = parameter.kind == ParameterKind::Required;
            is_plain.then(|| build::pair(self.span, argument_name(position), self.ty(&parameter.ty, Flow::Out)))
        });
        let proc = build::t_call(self.span, name!("proc"), Vec::new());
        Some(build::sig_body(self.span, proc, pairs.collect::<Option<_>>()?, Some(build::untyped(self.span))))
    }

    fn known(self, ty: &Type<'s>, flow: Flow) -> Option<Expr> {
        let span = self.span;
        let class = |name| Some(build::root_constant(span, name));
        match (&ty.kind, flow) {
            // RBS says `bool` of parameters that are only tested.
            (TypeKind::Base(Base::Bool | Base::True | Base::False), Flow::Out) => Some(base_type(span, Base::Bool)),
            (TypeKind::Base(Base::Nil), Flow::In) => Some(base_type(span, Base::Nil)),
            (TypeKind::Base(_), _) => None,
            (TypeKind::Literal(Literal::Integer), _) => class(name!("Integer")),
            (TypeKind::Literal(Literal::String(_)), _) => class(name!("String")),
            (TypeKind::Literal(Literal::Symbol(_)), _) => class(name!("Symbol")),
            (TypeKind::Named(path, arguments), _) => self.named(*path, arguments, flow),
            (TypeKind::Union(types), _) => Some(self.either(types.iter().map(|ty| self.ty(ty, flow)), flow)),
            (TypeKind::Optional(inner), Flow::In) => Some(nilable(span, self.ty(inner, flow))),
            (TypeKind::Tuple(types), Flow::Out) => {
                Some(Expr::new(span, ExprKind::Array(types.iter().map(|ty| self.ty(ty, flow)).collect())))
            }
            _ => None,
        }
    }

    fn named(self, path: Path<'s>, arguments: &[Type<'s>], flow: Flow) -> Option<Expr> {
        if self.variables.into_iter().flatten().any(|variable| variable.name.text == path.text) {
            return None;
        }
        let id = self.index.resolve(self.scope, path)?;
        let entry = self.index.entry(id);
        if let Meaning::TypeAlias(ty) = entry.meaning {
            let inner = Self { scope: entry.parent, alias_depth: self.alias_depth + 1, ..self };
            return (arguments.is_empty() && self.alias_depth < MAX_ALIAS_DEPTH).then(|| inner.ty(ty, flow));
        }
        if !self.index.is_namespace(id) {
            return None;
        }
        let name = self.index.full_name(id);
        let arity = match name.as_str() {
            "BasicObject" | "Class" | "Module" | "Object" => return None,
            // Whatever quacks like one will do, such as a `StringIO`.
            "IO" if flow == Flow::In => return None,
            "Numeric" if flow == Flow::Out => return None,
            "Hash" => 2,
            _ => 1,
        };
        let Some(generic) = generic_under_t(self.span, &name) else {
            return arguments.is_empty().then(|| self.index.constant(self.span, id));
        };
        let arguments = arguments.get(..arity)?.iter().map(|argument| self.ty(argument, flow));
        Some(build::applied(self.span, generic, arguments.collect()))
    }
}
