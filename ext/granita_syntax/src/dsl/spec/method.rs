//! The blocks of a spec that become methods.

use std::mem;

use super::form::Form;
use super::{Owner, Place};
use crate::dsl::{Context, syntax};
use crate::tree::{Block, Builtin, Call, CastKind, Expr, ExprKind, MethodDef, MethodOrigin, build};
use crate::{Name, Span, Strictness, name};

pub(super) fn example(context: &mut Context<'_>, place: Place<'_>, call: &mut Call, span: Span) -> Option<Vec<Expr>> {
    let name = call.arguments.first().map_or(name!("<it>"), |title| super::titled(name!("it"), title));
    let mut statements = define(context, place, call, span, name)?;
    if place.table.is_none() {
        let title = std::mem::take(&mut call.arguments).into_iter().next();
        statements.extend(title.filter(|title| syntax::literal_name(title).is_none()));
    }
    Some(statements)
}

pub(super) fn define(
    context: &mut Context<'_>,
    place: Place<'_>,
    call: &mut Call,
    span: Span,
    name: Name,
) -> Option<Vec<Expr>> {
    let header = header(call, span);
    let block = syntax::block_mut(call)?;
    for statement in syntax::statements_mut(&mut block.body) {
        if let Some(Form::Group) = statement.as_call().and_then(|call| Form::of(call, false, place))
            && let Some(group) = super::rewrite(context, Place { table: None, ..place }, statement)
        {
            *statement = build::sequence(statement.span, group);
        }
    }
    let mut statements = Vec::new();
    let mut body = method_body(block, &mut statements);
    if let Some(table) = place.table {
        body = table.repeat(body, header);
    }
    if context.strictness >= Strictness::Strict {
        statements.push(build::sig(header, Vec::new(), None));
    }
    statements.push(build::open_method(header, name, Vec::new(), body).at(span));
    Some(statements)
}

/// `let` and `subject`, which take a sig as a `def` does.
pub(super) fn helper(call: &mut Call, span: Span, name: Name) -> Option<Vec<Expr>> {
    let header = header(call, span);
    let mut statements = Vec::new();
    let body = method_body(syntax::block_mut(call)?, &mut statements);
    let method = MethodDef { origin: MethodOrigin::Written, ..build::open_method(header, name, Vec::new(), body) };
    statements.insert(0, method.at(span));
    Some(statements)
}

/// `its(:size) { is_expected... }` is a group whose one example expects `subject.size`.
pub(super) fn its(
    context: &mut Context<'_>,
    place: Place<'_>,
    call: &mut Call,
    span: Span,
    attribute: Name,
) -> Option<Vec<Expr>> {
    let title = call.arguments.first()?;
    let name = super::titled(name!("describe"), title);
    expect_attribute(&mut syntax::block_mut(call)?.body, attribute);
    let example = define(context, Place { owner: Owner::Class, ..place }, call, span, name!("<it>"))?;
    Some(vec![super::subclass(place, span, header(call, span), name, example)])
}

fn expect_attribute(expr: &mut Expr, attribute: Name) {
    if syntax::self_call(expr, name!("is_expected")).is_none() {
        return expr.each_child_mut(|child| expect_attribute(child, attribute));
    }
    let span = expr.span;
    let subject = build::self_call(span, name!("subject"), Vec::new());
    let value = attribute
        .as_str()
        .split('.')
        .fold(subject, |receiver, method| build::call(span, receiver, Name::new(method), Vec::new()));
    *expr = build::self_call(span, name!("expect"), vec![value]);
}

/// The call without its block.
pub fn header(call: &Call, span: Span) -> Span {
    Span::new(span.start, call.arguments.last().map_or(call.method_span, |last| last.span).end.max(span.start))
}

/// Takes a block's code for a method. What a method cannot define is added to `definitions`.
pub fn method_body(block: &mut Block, definitions: &mut Vec<Expr>) -> Expr {
    let mut body = mem::take(&mut block.body);
    lift_definitions(&mut body, definitions);
    if block.parameters.is_empty() {
        return body;
    }
    let bindings = block.parameters.iter().map(|parameter| {
        let span = parameter.span;
        build::assign(span, Expr::new(span, ExprKind::Local(parameter.local)), build::unimplemented(span))
    });
    build::sequence(block.span, bindings.chain([body]).collect())
}

fn lift_definitions(expr: &mut Expr, definitions: &mut Vec<Expr>) {
    let span = expr.span;
    match &mut expr.kind {
        ExprKind::Class(_) => definitions.push(mem::replace(expr, Expr::new(span, ExprKind::Empty))),
        ExprKind::Method(_) => {}
        ExprKind::Assign(assign) if assign.target.as_constant().is_some() => {
            if assign.value.as_constant().is_some() {
                return definitions.push(mem::replace(expr, Expr::new(span, ExprKind::Empty)));
            }
            // The value may use the method's variables, so it stays. The constant keeps only its declared type.
            let mut value = mem::take(&mut assign.value);
            let mut placeholder = build::unimplemented(value.span);
            if let ExprKind::Cast(cast) = &value.kind
                && cast.kind == CastKind::Let
            {
                placeholder = build::cast(value.span, CastKind::Let, placeholder, cast.ty.clone());
            }
            definitions.push(build::assign(span, mem::take(&mut assign.target), placeholder));
            lift_definitions(&mut value, definitions);
            *expr = build::builtin(span, Builtin::Untyped, vec![value]);
        }
        _ => expr.each_child_mut(|child| lift_definitions(child, definitions)),
    }
}
