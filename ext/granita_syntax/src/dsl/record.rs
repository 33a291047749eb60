//! `X = Struct.new(...)` and `X = Data.define(...)`.
//!
//! The members belong to a hidden superclass, `X$1`, so that the block can redefine them freely.

use std::mem;

use rustc_hash::FxHashSet;

use super::generate::Methods;
use super::{Context, syntax};
use crate::tree::{Assign, Call, ConstantBase, Expr, ExprKind, Literal, ParameterKind, build};
use crate::{Name, Span, code, name, report};

pub fn expand(context: &mut Context<'_>, assign: &mut Assign, span: Span) -> Option<Vec<Expr>> {
    let call = syntax::call_mut(&mut assign.value).filter(|call| syntax::has_no_splat(call))?;
    let is_struct = call.method == name!("new") && call.receiver.is_top_level("Struct") && !call.arguments.is_empty();
    let is_data = call.method == name!("define") && call.receiver.is_top_level("Data");
    if !is_struct && !is_data {
        return None;
    }
    let base = if is_struct { name!("Struct") } else { name!("Data") };
    let kind = parameter_kind(call, is_struct)?;
    let members = members(context, call, base)?;

    let mut hidden_body = Vec::new();
    let mut parameters = Vec::new();
    for (&member, argument) in members.iter().zip(&call.arguments) {
        let mut methods = Methods::at(argument.span);
        if is_struct {
            methods.untyped_accessor(member);
        } else {
            methods.reader(member, build::untyped(argument.span));
        }
        hidden_body.extend(methods.finish());
        let anything = build::root_constant(argument.span, name!("BasicObject"));
        parameters.push((build::parameter(argument.span, member, kind), anything));
    }
    let mut methods = Methods::at(span);
    methods.declare(name!("initialize"), parameters, None);
    hidden_body.extend(methods.finish());

    let mut body = Vec::new();
    if is_struct {
        hidden_body.push(untyped_element(span));
        body.push(untyped_element(span));
    }
    if let Some(block) = syntax::block_mut(call) {
        body.extend(syntax::into_statements(syntax::take_body(block)));
    }

    let name = mem::take(&mut assign.target);
    let mut hidden = name.clone();
    if let ExprKind::Constant { name, base, .. } = &mut hidden.kind {
        *name = name.with_suffix("$1");
        base.take_if(|base| matches!(base.kind, ExprKind::SelfValue));
    }
    Some(vec![
        build::class(span, span, hidden.clone(), Some(build::root_constant(span, base)), hidden_body),
        build::class(span, span, name, Some(hidden), body),
    ])
}

/// How `initialize` takes the members, if the options say so plainly.
fn parameter_kind(call: &Call, is_struct: bool) -> Option<ParameterKind> {
    match call.pairs() {
        [] => Some(ParameterKind::Optional),
        [pair] if is_struct && pair.key.as_symbol() == Some(name!("keyword_init")) => match pair.value.kind {
            ExprKind::Literal(Literal::True) => Some(ParameterKind::OptionalKeyword),
            ExprKind::Literal(Literal::False) => Some(ParameterKind::Optional),
            _ => None,
        },
        _ => None,
    }
}

fn members(context: &mut Context<'_>, call: &Call, base: Name) -> Option<Vec<Name>> {
    let members: Vec<_> = call.arguments.iter().map(syntax::literal_name).collect::<Option<_>>()?;
    let mut seen = FxHashSet::default();
    for (&member, Expr { span, .. }) in members.iter().zip(&call.arguments) {
        if !seen.insert(member) {
            report!(context.reporter, code::BAD_STRUCT_MEMBER, *span, "This `{base}` already has a member `{member}`");
            return None;
        }
        if member.as_str().ends_with('=') {
            report!(
                context.reporter,
                code::BAD_STRUCT_MEMBER,
                *span,
                "The `{base}` member `{member}` cannot end with `=`"
            );
        }
    }
    Some(members)
}

/// `Elem = type_member { {fixed: T.untyped} }`
fn untyped_element(span: Span) -> Expr {
    let bounds = Expr::new(span, ExprKind::Hash([build::pair(span, name!("fixed"), build::untyped(span))].into()));
    let member = build::open_call(span, build::implicit_self(span), name!("type_member"), Vec::new());
    let target = build::constant(span, ConstantBase::Lexical, name!("Elem"));
    build::assign(span, target, member.with_block(span, Vec::new(), bounds).at(span))
}
