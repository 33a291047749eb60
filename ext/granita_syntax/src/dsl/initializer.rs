//! Gives `@name = name` in `initialize` the type of the parameter.

use std::mem;

use super::{Context, sig, syntax};
use crate::tree::{CastKind, Expr, ExprKind, FieldKind, Local, MethodDef, Pair, Parameter, ParameterKind, build};
use crate::{code, name, report};

pub fn expand(context: &mut Context<'_>, method: &mut MethodDef, previous: Option<&Expr>) {
    if method.name != name!("initialize") || method.is_singleton {
        return;
    }
    let Some(sig) = previous.filter(|previous| sig::is_sig(previous)) else { return };
    if let Some(returns) = sig::link(sig, name!("returns"))
        && let Some(error) =
            report!(context.reporter, code::INITIALIZE_RETURNS, returns.method_span, "`initialize` must be `void`")
    {
        error.note("`new` discards what `initialize` returns");
    }

    let has_result = [name!("void"), name!("returns")].into_iter().any(|method| sig::link(sig, method).is_some());
    let Some(params) = sig::link(sig, name!("params")).filter(|_| has_result) else { return };
    for statement in syntax::statements_mut(&mut method.body) {
        if let ExprKind::Assign(assign) = &mut statement.kind
            && let ExprKind::Field(FieldKind::Instance, _) = assign.target.kind
            && let ExprKind::Local(local) = assign.value.kind
            && let Some(parameter) = method.parameters.iter().find(|parameter| parameter.local == local)
            && let Some(ty) = variable_type(parameter, params.pairs())
        {
            assign.value = build::cast(assign.value.span, CastKind::Let, mem::take(&mut assign.value), ty);
        }
    }
}

fn variable_type(parameter: &Parameter, types: &[Pair]) -> Option<Expr> {
    let Local::Named(name) = parameter.local else { return None };
    let mut ty = syntax::option(types, name).filter(|ty| !mentions_type_parameter(ty))?.clone();
    remove_bind(&mut ty);
    let span = ty.span;
    Some(match parameter.kind {
        ParameterKind::Rest => build::applied(span, build::t_constant(span, name!("Array")), vec![ty]),
        ParameterKind::KeywordRest => {
            let key = build::root_constant(span, name!("Symbol"));
            build::applied(span, build::t_constant(span, name!("Hash")), vec![key, ty])
        }
        _ => ty,
    })
}

fn mentions_type_parameter(ty: &Expr) -> bool {
    let mut found = syntax::t_call(ty, name!("type_parameter")).is_some();
    ty.each_child(|child| found |= mentions_type_parameter(child));
    found
}

/// `T.proc.bind` has a meaning only for a method's block.
fn remove_bind(ty: &mut Expr) {
    let Some(call) = syntax::call_mut(ty) else { return };
    match syntax::call_mut(&mut call.receiver) {
        Some(link) if link.method == name!("bind") => call.receiver = mem::take(&mut link.receiver),
        Some(_) => remove_bind(&mut call.receiver),
        None if call.method == name!("nilable") => call.arguments.iter_mut().for_each(remove_bind),
        None => {}
    }
}
