//! `Class.new`: a class definition when a constant takes it, and otherwise a block with another `self`.

use std::mem;

use super::syntax;
use crate::tree::{Assign, Call, CastKind, Expr, ExprKind, Keywords, build};
use crate::{Span, name};

pub fn expand(assign: &mut Assign, span: Span) -> Option<Vec<Expr>> {
    let call = syntax::call_mut(&mut assign.value).filter(|call| is_class_new(call))?;
    if call.block.is_some() && call.literal_block().is_none() {
        return None;
    }
    let mut body = Vec::new();
    if let Some(block) = syntax::block_mut(call) {
        if let [class] = &block.parameters[..] {
            body.push(build::assign(
                class.span,
                Expr::new(class.span, ExprKind::Local(class.local)),
                assign.target.clone(),
            ));
        }
        // The first statement is what `bind_block` added.
        body.extend(syntax::into_statements(syntax::take_body(block)).into_iter().skip(1));
    }
    Some(vec![build::class(
        span,
        span,
        mem::take(&mut assign.target),
        mem::take(&mut call.arguments).into_iter().next_back(),
        body,
    )])
}

pub fn bind_block(call: &mut Call) {
    if !is_class_new(call) {
        return;
    }
    let span = call.receiver.span.at_start();
    let ty = match call.arguments.first() {
        Some(parent) => build::t_call(span, name!("class_of"), vec![parent.clone()]),
        None => {
            let object = build::root_constant(span, name!("Object"));
            build::applied(span, build::t_constant(span, name!("Class")), vec![object])
        }
    };
    let Some(block) = syntax::block_mut(call) else { return };
    let mut statements = vec![build::cast(span, CastKind::GeneratedBind, build::implicit_self(span), ty)];
    match mem::take(&mut block.body) {
        empty if empty.is_empty() => statements.push(empty),
        body => statements.extend(syntax::into_statements(body)),
    }
    block.body = build::sequence(block.span, statements);
}

fn is_class_new(call: &Call) -> bool {
    call.method == name!("new")
        && call.receiver.is_top_level("Class")
        && call.keywords == Keywords::None
        && syntax::has_no_splat(call)
        && match &call.arguments[..] {
            [] => true,
            [parent] => parent.as_constant().is_some(),
            _ => false,
        }
}
