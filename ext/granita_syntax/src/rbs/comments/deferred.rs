//! Signatures of core methods, kept as text until one is needed. A program calls few of the thousands.

use super::scan::{Leading, content};
use super::signature::Signature;
use crate::rbs::Parser;
use crate::tree::{Call, Expr, ExprKind, Literal, MethodDef, build};
use crate::{Name, Reporter, Span, name};

/// Stands for the `sig` of a one-line comment without annotations.
pub(super) fn defer(source: &[u8], comment: &Leading) -> Expr {
    let span = content(comment.span);
    let text = &source[span.start as usize..span.end as usize];
    // Libraries are loaded by the constants that have been named.
    for word in text.split(|byte| !byte.is_ascii_alphanumeric() && *byte != b'_') {
        if word.len() > 1 && word[0].is_ascii_uppercase() {
            Name::from_bytes(word);
        }
    }
    let text = Expr::new(span, ExprKind::Literal(Literal::String(Name::from_bytes(text))));
    build::call(comment.span, text, name!("<rbs>"), Vec::new())
}

pub(crate) fn is_deferred_sig(call: &Call) -> bool {
    call.method == name!("<rbs>")
}

/// The `sig` that `sig` stands for, if it is a deferred and well-formed signature of `method`.
pub fn expand_deferred_sig(sig: &Expr, method: &MethodDef) -> Option<Expr> {
    let Expr { span: Span { start, .. }, kind: ExprKind::Literal(Literal::String(text)) } =
        sig.as_call().filter(|call| is_deferred_sig(call))?.receiver
    else {
        return None;
    };
    let parser = Parser::excerpt(text.as_str().as_bytes(), start);
    Some(
        Signature::of_method(parser, sig.span, method, false, &mut Reporter::silent())?
            .into_sig(sig.span, [].into_iter()),
    )
}
