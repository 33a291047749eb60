//! The kinds of method that several DSLs define.

use crate::tree::{ClassDef, ClassKind, Expr, ExprKind, Local, MethodDef, Parameter, ParameterKind, build};
use crate::{Name, Span, name};

/// Appends sigs and their methods, all declared at one span, to a list of statements.
pub struct Methods {
    span: Span,
    is_singleton: bool,
    statements: Vec<Expr>,
}

impl Methods {
    pub const fn at(span: Span) -> Self {
        Self { span, is_singleton: false, statements: Vec::new() }
    }

    /// Says where the methods that follow are defined.
    pub const fn on_singleton(&mut self, is_singleton: bool) -> &mut Self {
        self.is_singleton = is_singleton;
        self
    }

    pub fn define(&mut self, sig: Expr, name: Name, parameters: Vec<Parameter>, body: Expr) {
        let method =
            MethodDef { is_singleton: self.is_singleton, ..build::open_method(self.span, name, parameters, body) };
        self.statements.extend([sig, method.at(self.span)]);
    }

    /// A method without a body. It is `void` if there is no `result`.
    pub fn declare(&mut self, name: Name, parameters: Vec<(Parameter, Expr)>, result: Option<Expr>) {
        let (parameters, types): (Vec<_>, Vec<_>) = parameters.into_iter().unzip();
        let sig = self.sig(&parameters, types, result);
        self.define(sig, name, parameters, build::unimplemented(self.span));
    }

    pub fn sig(&self, parameters: &[Parameter], types: Vec<Expr>, result: Option<Expr>) -> Expr {
        let pairs = parameters.iter().zip(types).filter_map(|(parameter, ty)| match parameter.local {
            Local::Named(name) => Some(build::pair(parameter.span, name, ty)),
            Local::Temporary(_) => None,
        });
        build::sig(self.span, pairs.collect(), result)
    }

    pub fn reader(&mut self, name: Name, ty: Expr) {
        self.declare(name, Vec::new(), Some(ty));
    }

    /// Defines `name=`.
    pub fn writer(&mut self, name: Name, ty: Expr) {
        let value = build::parameter(self.span, name, ParameterKind::Required);
        self.declare(name.with_suffix("="), vec![(value, ty.clone())], Some(ty));
    }

    pub fn untyped_accessor(&mut self, name: Name) {
        self.reader(name, build::untyped(self.span));
        self.writer(name, build::untyped(self.span));
    }

    /// A method that takes anything.
    pub fn forwarder(&mut self, name: Name) {
        let span = self.span;
        let block = build::nilable(span, build::root_constant(span, name!("Proc")));
        let parameters = any_arguments(span).into_iter().zip([build::untyped(span), block]);
        self.declare(name, parameters.collect(), Some(build::untyped(span)));
    }

    pub fn finish(self) -> Vec<Expr> {
        self.statements
    }
}

/// `*arguments, &block`
pub fn any_arguments(span: Span) -> Vec<Parameter> {
    vec![
        build::parameter(span, name!("arguments"), ParameterKind::Rest),
        build::parameter(span, name!("block"), ParameterKind::Block),
    ]
}

/// `::A::B::C`
pub fn path(span: Span, first: &str, rest: &[&str]) -> Expr {
    let root = build::root_constant(span, Name::new(first));
    rest.iter().fold(root, |scope, name| build::constant_under(span, scope, Name::new(name)))
}

pub fn module(span: Span, header: Span, name: Expr, body: Vec<Expr>) -> Expr {
    Expr::new(
        span,
        ExprKind::Class(Box::new(ClassDef { kind: ClassKind::Module, header, name, superclass: None, body })),
    )
}
