//! Reading and adapting the `sig` before a DSL's call. Malformed ones are left for the resolver to report.

use std::{iter, mem};

use super::syntax;
use crate::tree::{Call, Expr, ExprKind, Keywords, Pair, build};
use crate::{Name, name};

pub fn is_sig(expr: &Expr) -> bool {
    expr.as_call().is_some_and(|call| {
        call.method == name!("sig")
            && call.literal_block().is_some()
            && (matches!(call.receiver.kind, ExprKind::SelfValue)
                || syntax::is_path(&call.receiver, &["T", "Sig", "WithoutRuntime"]))
    })
}

/// The link of a sig's chain that calls `method`: `params`, `returns` and so on.
pub fn link(sig: &Expr, method: Name) -> Option<&Call> {
    let body = &sig.as_call()?.literal_block()?.body;
    iter::successors(body.as_call(), |call| call.receiver.as_call()).find(|call| call.method == method)
}

pub fn result(sig: &Expr) -> Option<&Expr> {
    link(sig, name!("returns"))?.arguments.first()
}

pub fn add_parameter(sig: &mut Expr, parameter: Pair) {
    let Some(block) = syntax::call_mut(sig).and_then(syntax::block_mut) else { return };
    let mut link = &mut block.body;
    while let ExprKind::Call(call) = &mut link.kind {
        match &mut call.keywords {
            Keywords::Pairs(pairs) if call.method == name!("params") => return pairs.push(parameter),
            _ => link = &mut call.receiver,
        }
    }
    prepend_link(sig, name!("params"), vec![parameter]);
}

/// Starts the chain with a call of `method`.
pub fn prepend_link(sig: &mut Expr, method: Name, pairs: Vec<Pair>) {
    let Some(block) = syntax::call_mut(sig).and_then(syntax::block_mut) else { return };
    let mut start = &mut block.body;
    while let ExprKind::Call(_) = start.kind {
        let Some(call) = syntax::call_mut(start) else { return };
        start = &mut call.receiver;
    }
    let span = start.span;
    *start = build::open_call(span, mem::take(start), method, Vec::new()).with_pairs(pairs).at(span);
}
