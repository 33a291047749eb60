//! `attr_reader`, `attr_writer`, `attr_accessor` and `attr`.

use super::{Context, sig, syntax};
use crate::tree::{Call, CastKind, Expr, ExprKind, Literal, MethodDef, MethodOrigin, Parameter, ParameterKind, build};
use crate::{Name, Span, code, name, report};

pub fn expand(context: &mut Context<'_>, call: &Call, span: Span, previous: Option<&Expr>) -> Option<Vec<Expr>> {
    let (arguments, reads, writes) = match (call.method.as_str(), &call.arguments[..]) {
        ("attr", [name, Expr { kind: ExprKind::Literal(flag @ (Literal::True | Literal::False)), .. }]) => {
            (std::slice::from_ref(name), true, *flag == Literal::True)
        }
        ("attr_writer", arguments) => (arguments, false, true),
        (method, arguments) => (arguments, true, method == "attr_accessor"),
    };
    let names: Vec<_> =
        arguments.iter().map(|argument| checked_name(context, call, argument)).collect::<Option<_>>()?;
    if names.is_empty() {
        return None;
    }

    let sig = previous.filter(|previous| sig::is_sig(previous));
    if let Some(sig) = sig {
        check_sig(context, call, sig, reads);
    }
    let result = sig.and_then(sig::result);
    let attribute = |name, name_span| Attribute { name, name_span, span, has_code: context.has_code() };
    let attributes = || names.iter().zip(arguments).map(|(&name, argument)| attribute(name, argument.span));

    // The written sig stays where it is, and so describes the first method.
    let mut statements = Vec::new();
    for attribute in attributes().filter(|_| reads) {
        if !statements.is_empty() {
            statements.extend(sig.cloned());
        }
        statements.push(attribute.reader());
    }
    for attribute in attributes().filter(|_| writes) {
        if !statements.is_empty() {
            statements.extend(sig.and_then(|sig| attribute.writer_sig(sig)));
        }
        statements.push(attribute.writer(result));
    }
    Some(statements)
}

/// The name that a literal gives, if an attribute may have it.
pub fn checked_name(context: &mut Context<'_>, call: &Call, argument: &Expr) -> Option<Name> {
    let (reporter, span) = (&mut *context.reporter, argument.span);
    let Some(name) = syntax::literal_name(argument) else {
        report!(
            reporter,
            code::BAD_ATTRIBUTE_NAME,
            span,
            "The name given to `{}` must be a literal symbol or string",
            call.method
        );
        return None;
    };
    let is_word = |character: char| character == '_' || character.is_ascii_alphanumeric() || !character.is_ascii();
    let text = name.as_str();
    if text.is_empty() {
        report!(reporter, code::BAD_ATTRIBUTE_NAME, span, "An attribute's name cannot be empty");
    } else if text.starts_with(|first: char| first.is_ascii_digit()) || !text.chars().all(is_word) {
        report!(
            reporter,
            code::BAD_ATTRIBUTE_NAME,
            span,
            "`{}` cannot be the name of an attribute",
            text.escape_debug()
        );
    } else {
        return Some(name);
    }
    None
}

fn check_sig(context: &mut Context<'_>, call: &Call, sig: &Expr, reads: bool) {
    let method = call.method;
    if let Some(link) = sig::link(sig, name!("type_parameters")) {
        let span = link.method_span;
        report!(
            context.reporter,
            code::GENERIC_ATTRIBUTE,
            span,
            "The sig of an `{method}` cannot have `type_parameters`"
        );
    }
    if let Some(link) = sig::link(sig, name!("void")).filter(|_| reads) {
        report!(context.reporter, code::VOID_ATTRIBUTE, link.method_span, "An `{method}` cannot be `void`");
    }
}

struct Attribute {
    name: Name,
    name_span: Span,
    span: Span,
    has_code: bool,
}

impl Attribute {
    fn reader(&self) -> Expr {
        self.method(self.name, Vec::new(), self.field())
    }

    /// A type that admits `nil` needs no `initialize`, so the writer can declare the variable.
    fn writer(&self, result: Option<&Expr>) -> Expr {
        let mut value = build::local(self.name_span, self.name);
        if let Some(ty) = result.filter(|ty| syntax::is_nilable(ty) || syntax::is_untyped(ty)) {
            value = build::cast(self.name_span, CastKind::Let, value, ty.clone());
        }
        let parameter = build::parameter(self.name_span, self.name, ParameterKind::Required);
        self.method(self.name.with_suffix("="), vec![parameter], build::assign(self.span, self.field(), value))
    }

    fn writer_sig(&self, sig: &Expr) -> Option<Expr> {
        let value = build::pair(self.name_span, self.name, sig::result(sig)?.clone());
        let mut sig = sig.clone();
        sig::add_parameter(&mut sig, value);
        Some(sig)
    }

    fn field(&self) -> Expr {
        build::instance_field(self.name_span, self.name.with_prefix("@"))
    }

    fn method(&self, name: Name, parameters: Vec<Parameter>, body: Expr) -> Expr {
        let body = if self.has_code { body } else { Expr::new(self.span, ExprKind::Empty) };
        MethodDef { origin: MethodOrigin::Attribute, ..build::open_method(self.span, name, parameters, body) }
            .at(self.span)
    }
}
