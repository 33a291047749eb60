//! From the types of `.rbs` files to Sorbet's type syntax.
//!
//! Sorbet leaves most of these methods untyped, so code that passes its check may use them freely. A type is kept only
//! where breaking it is a plain mistake.

use granita_syntax::rbs::syntax::{Base, Function, Literal, Path, Type, TypeKind, TypeParameter};
use granita_syntax::rbs::translate::{argument_name, base_type, generic_under_t, is_untyped};
use granita_syntax::tree::{ClassKind, Expr, ParameterKind, build};
use granita_syntax::{Name, Span, name};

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
        match (&ty.kind, flow) {
            // RBS also says `bool` of parameters that are only tested.
            (TypeKind::Base(Base::Bool | Base::True | Base::False), Flow::Out) => {
                Some(base_type(self.span, Base::Bool))
            }
            (TypeKind::Base(Base::Nil), Flow::In) => Some(base_type(self.span, Base::Nil)),
            (TypeKind::Literal(Literal::Integer(_)), _) => self.value_class("Integer", flow),
            (TypeKind::Literal(Literal::String(_)), _) => self.value_class("String", flow),
            (TypeKind::Literal(Literal::Symbol(_)), _) => self.value_class("Symbol", flow),
            (TypeKind::Named(path, arguments), _) => self.named(*path, arguments, flow),
            (TypeKind::Union(types), _) => Some(self.either(types.iter().map(|ty| self.ty(ty, flow)), flow)),
            (TypeKind::Optional(inner), Flow::In) => self.known(inner, flow),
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
        if entry.parent == Index::root()
            && let Some(class) = self.value_class(entry.name, flow)
        {
            return Some(class);
        }
        // A parameter may take whatever quacks like its class, and a result may be of a subclass.
        let is_leaf = matches!(entry.meaning, Meaning::Namespace(ClassKind::Class)) && !entry.has_subclass;
        let is_plain = arguments.is_empty() && !matches!(entry.name, "Class" | "Object");
        (flow == Flow::Out && is_leaf && is_plain && self.index.is_namespace(id))
            .then(|| self.index.constant(self.span, id))
    }

    /// The type for one of the classes that have literals. A parameter also takes `nil`, and the class's kin.
    fn value_class(self, class: &str, flow: Flow) -> Option<Expr> {
        let span = self.span;
        let named = |class: &str| build::root_constant(span, Name::new(class));
        let of_untyped =
            |count| Some(build::applied(span, generic_under_t(span, class)?, vec![build::untyped(span); count]));
        let ty = match (class, flow) {
            ("String" | "Symbol", Flow::In) => {
                build::t_call(span, name!("any"), ["String", "Symbol", "Pathname"].map(named).into())
            }
            ("Float" | "Integer" | "Numeric", Flow::In) => named("Numeric"),
            ("Float" | "Integer" | "String" | "Symbol", Flow::Out) => named(class),
            ("Array", _) => of_untyped(1)?,
            ("Hash", _) => of_untyped(2)?,
            _ => return None,
        };
        Some(if flow == Flow::In { build::nilable(span, ty) } else { ty })
    }
}
