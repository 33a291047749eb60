//! `module_function`: the instance method becomes private, and the module gets a public copy.

use std::mem;

use super::{Context, generate, sig, syntax};
use crate::tree::{Expr, ExprKind, MethodDef, MethodOrigin, build};
use crate::{code, name, report};

pub fn expand(context: &mut Context<'_>, statements: &mut Vec<Expr>) {
    let is_module_function = |statement: &Expr| syntax::self_call(statement, name!("module_function")).is_some();
    let Some(start) = statements.iter().position(is_module_function) else { return };
    let mut applies_to_all = false;
    let mut replacements = Vec::new();
    for index in start..statements.len() {
        let (before, rest) = statements.split_at_mut(index);
        let (sig, statement) = (before.last().filter(|previous| sig::is_sig(previous)), &mut rest[0]);
        let mut replacement = Vec::new();
        if is_module_function(statement) {
            let arguments = syntax::call_mut(statement).map(|call| mem::take(&mut call.arguments)).unwrap_or_default();
            applies_to_all |= arguments.is_empty();
            arguments.into_iter().for_each(|argument| share(context, argument, sig, &mut replacement));
        } else if applies_to_all && matches!(&statement.kind, ExprKind::Method(method) if !method.is_singleton) {
            share(context, mem::take(statement), sig, &mut replacement);
        } else {
            continue;
        }
        replacements.push((index, replacement));
    }
    syntax::replace(statements, replacements);
}

fn share(context: &mut Context<'_>, method: Expr, sig: Option<&Expr>, statements: &mut Vec<Expr>) {
    let span = method.span;
    let (private, sig, copy) = if let ExprKind::Method(definition) = &method.kind {
        let copy = MethodDef::clone(definition);
        (method, sig, copy)
    } else if let Some(name) = syntax::literal_name(&method) {
        let copy = build::open_method(span, name, generate::any_arguments(span), build::unimplemented(span));
        (build::symbol(span, name), None, copy)
    } else {
        report!(
            context.reporter,
            code::DYNAMIC_MODULE_FUNCTION,
            span,
            "`module_function` needs a `def`, or a literal symbol or string"
        );
        statements.push(method);
        return;
    };
    statements.push(build::self_call(span, name!("private"), vec![private]));
    statements.extend(sig.cloned());
    statements.push(MethodDef { is_singleton: true, origin: MethodOrigin::Generated, ..copy }.at(span));
}
