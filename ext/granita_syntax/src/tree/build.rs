//! Constructors of trees that the source does not spell out. Each gives all its new nodes the one span.

use super::{
    Assign, Block, BlockArgument, Builtin, Call, CallForm, Cast, CastKind, ClassDef, ClassKind, ConstantBase, Expr,
    ExprKind, FieldKind, Keywords, Literal, Local, MethodDef, MethodOrigin, Pair, Parameter, ParameterKind,
};
use crate::{Name, Span, name};

pub const fn nil(span: Span) -> Expr {
    Expr::new(span, ExprKind::Literal(Literal::Nil))
}

pub const fn symbol(span: Span, name: Name) -> Expr {
    Expr::new(span, ExprKind::Literal(Literal::Symbol(name)))
}

/// The receiver of a call that has none written.
pub const fn implicit_self(span: Span) -> Expr {
    Expr::new(span.at_start(), ExprKind::SelfValue)
}

pub const fn local(span: Span, name: Name) -> Expr {
    Expr::new(span, ExprKind::Local(Local::Named(name)))
}

/// `name` has its `@`.
pub const fn instance_field(span: Span, name: Name) -> Expr {
    Expr::new(span, ExprKind::Field(FieldKind::Instance, name))
}

pub fn constant(span: Span, base: ConstantBase<Expr>, name: Name) -> Expr {
    let (is_under_root, base) = match base {
        ConstantBase::Lexical => (false, None),
        ConstantBase::Root => (true, None),
        ConstantBase::Under(base) => (false, Some(Box::new(base))),
    };
    Expr::new(span, ExprKind::Constant { name, is_under_root, base })
}

/// `::Name`
pub fn root_constant(span: Span, name: Name) -> Expr {
    constant(span, ConstantBase::Root, name)
}

/// `scope::Name`
pub fn constant_under(span: Span, scope: Expr, name: Name) -> Expr {
    constant(span, ConstantBase::Under(scope), name)
}

/// `::T`
pub fn t(span: Span) -> Expr {
    root_constant(span, name!("T"))
}

/// `::T::Name`
pub fn t_constant(span: Span, name: Name) -> Expr {
    constant_under(span, t(span), name)
}

/// `::T.method(arguments)`
pub fn t_call(span: Span, method: Name, arguments: Vec<Expr>) -> Expr {
    call(span, t(span), method, arguments)
}

/// `::T.untyped`
pub fn untyped(span: Span) -> Expr {
    t_call(span, name!("untyped"), Vec::new())
}

/// `::T.nilable(ty)`
pub fn nilable(span: Span, ty: Expr) -> Expr {
    t_call(span, name!("nilable"), vec![ty])
}

/// `generic[arguments]`
pub fn applied(span: Span, generic: Expr, arguments: Vec<Expr>) -> Expr {
    call(span, generic, name!("[]"), arguments)
}

/// A generated call, for the caller to add keywords or a block to. [`Call::at`] makes an expression of it.
pub fn open_call(span: Span, receiver: Expr, method: Name, arguments: Vec<Expr>) -> Call {
    let (method_span, form) = (span.at_start(), CallForm::GENERATED);
    Call { receiver, method, method_span, form, arguments: arguments.into(), keywords: Keywords::None, block: None }
}

pub fn call(span: Span, receiver: Expr, method: Name, arguments: Vec<Expr>) -> Expr {
    open_call(span, receiver, method, arguments).at(span)
}

pub fn self_call(span: Span, method: Name, arguments: Vec<Expr>) -> Expr {
    call(span, implicit_self(span), method, arguments)
}

/// `name: value`
pub const fn pair(span: Span, name: Name, value: Expr) -> Pair {
    Pair { key: symbol(span, name), value }
}

pub fn assign(span: Span, target: Expr, value: Expr) -> Expr {
    Expr::new(span, ExprKind::Assign(Box::new(Assign { target, value })))
}

pub fn cast(span: Span, kind: CastKind, value: Expr, ty: Expr) -> Expr {
    Expr::new(span, ExprKind::Cast(Box::new(Cast { kind, value, ty })))
}

pub fn builtin(span: Span, builtin: Builtin, operands: Vec<Expr>) -> Expr {
    Expr::new(span, ExprKind::Builtin(builtin, operands.into()))
}

pub fn unimplemented(span: Span) -> Expr {
    builtin(span, Builtin::Unimplemented, Vec::new())
}

/// `Empty` for no statements, and the statement itself for one.
pub fn sequence(span: Span, mut statements: Vec<Expr>) -> Expr {
    match statements.len() {
        0 => Expr::new(span, ExprKind::Empty),
        1 => statements.remove(0),
        _ => Expr::new(span, ExprKind::Sequence(statements.into())),
    }
}

/// `sig { body }`. As it is generated, its class need not extend `T::Sig`.
pub fn open_sig(span: Span, body: Expr) -> Call {
    open_call(span, implicit_self(span), name!("sig"), Vec::new()).with_block(span, Vec::new(), body)
}

/// `params(parameters).returns(result)` on `receiver`: without `params` if there are none, and `void` for no result.
pub fn sig_body(span: Span, mut receiver: Expr, parameters: Vec<Pair>, result: Option<Expr>) -> Expr {
    if !parameters.is_empty() {
        receiver = open_call(span, receiver, name!("params"), Vec::new()).with_pairs(parameters).at(span);
    }
    match result {
        Some(result) => call(span, receiver, name!("returns"), vec![result]),
        None => call(span, receiver, name!("void"), Vec::new()),
    }
}

/// A whole sig with a [`sig_body`].
pub fn sig(span: Span, parameters: Vec<Pair>, result: Option<Expr>) -> Expr {
    open_sig(span, sig_body(span, implicit_self(span), parameters, result)).at(span)
}

/// An optional parameter gets an untyped default.
pub fn parameter(span: Span, name: Name, kind: ParameterKind) -> Parameter {
    let is_optional = matches!(kind, ParameterKind::Optional | ParameterKind::OptionalKeyword);
    let default = is_optional.then(|| Box::new(builtin(span, Builtin::Untyped, Vec::new())));
    Parameter { local: Local::Named(name), kind, span, default }
}

/// A generated instance method. [`MethodDef::at`] makes an expression of it.
pub const fn open_method(header: Span, name: Name, parameters: Vec<Parameter>, body: Expr) -> MethodDef {
    MethodDef { name, header, is_singleton: false, origin: MethodOrigin::Generated, parameters, uses_block: None, body }
}

pub fn class(span: Span, header: Span, name: Expr, superclass: Option<Expr>, body: Vec<Expr>) -> Expr {
    Expr::new(span, ExprKind::Class(Box::new(ClassDef { kind: ClassKind::Class, header, name, superclass, body })))
}

impl Call {
    pub fn with_pairs(self, pairs: Vec<Pair>) -> Self {
        Self { keywords: if pairs.is_empty() { Keywords::None } else { Keywords::Pairs(pairs.into()) }, ..self }
    }

    pub fn with_block(self, span: Span, parameters: Vec<Parameter>, body: Expr) -> Self {
        Self {
            block: Some(Box::new(BlockArgument::Literal(Block { span, parameters: parameters.into(), body }))),
            ..self
        }
    }

    pub fn at(self, span: Span) -> Expr {
        Expr::new(span, ExprKind::Call(Box::new(self)))
    }
}

impl MethodDef {
    pub fn at(self, span: Span) -> Expr {
        Expr::new(span, ExprKind::Method(Box::new(self)))
    }
}
