//! The calls that can stand before a `def`.

use super::{Context, sig, syntax};
use crate::tree::{Call, Expr, ExprKind, MethodDef, build};
use crate::{code, report};

/// Moves `abstract`, `override`, `overridable` and `final` into the sig, and checks the use of `private`.
pub fn expand(context: &mut Context<'_>, call: &Call, previous: Option<&mut Expr>) {
    let Some(method) = modified_method(call) else { return };
    let mut sig = previous.filter(|previous| sig::is_sig(previous));
    let has_modifiers = context.options.method_modifiers || context.options.rbs_comments;
    for call in std::iter::successors(Some(call), |call| call.arguments.first()?.as_call()) {
        let (reporter, span, name) = (&mut *context.reporter, call.method_span, method.name);
        match (call.method.as_str(), sig.as_deref_mut()) {
            ("private", _) if method.is_singleton => {
                report!(
                    reporter,
                    code::WRONG_VISIBILITY_METHOD,
                    span,
                    "`private` does not affect `self.{name}`: use `private_class_method`"
                );
            }
            ("private_class_method", _) if !method.is_singleton => {
                report!(reporter, code::WRONG_VISIBILITY_METHOD, span, "`{name}` is an instance method: use `private`");
            }
            ("abstract" | "override" | "overridable", Some(sig))
                if has_modifiers && sig::link(sig, call.method).is_none() =>
            {
                sig::prepend_link(sig, call.method, call.pairs().to_vec());
            }
            ("final", Some(sig)) if has_modifiers => {
                if let Some(sig) = syntax::call_mut(sig).filter(|sig| sig.arguments.is_empty()) {
                    sig.arguments = [build::symbol(span, call.method)].into();
                }
            }
            _ => {}
        }
    }
}

fn modified_method(call: &Call) -> Option<&MethodDef> {
    match &call.arguments[..] {
        [Expr { kind: ExprKind::Method(method), .. }] if syntax::is_plain_self_call(call) => Some(method),
        [Expr { kind: ExprKind::Call(inner), .. }] if syntax::is_plain_self_call(call) => modified_method(inner),
        _ => None,
    }
}
