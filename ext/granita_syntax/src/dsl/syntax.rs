//! Reading and taking apart the trees that DSLs are written in.

use std::mem;

use crate::tree::{
    Block, BlockArgument, Builtin, Call, CallForm, ConstantBase, Expr, ExprKind, Keywords, Literal, Pair, build,
};
use crate::{Name, name};

/// A call on `self` whose arguments are all written out.
pub fn is_plain_self_call(call: &Call) -> bool {
    matches!(call.receiver.kind, ExprKind::SelfValue) && has_no_splat(call)
}

pub fn has_no_splat(call: &Call) -> bool {
    !call.form.has(CallForm::SPLAT) && !matches!(call.keywords, Keywords::Splat(_))
}

pub fn has_no_arguments(call: &Call) -> bool {
    call.arguments.is_empty() && call.keywords == Keywords::None
}

pub fn self_call(expr: &Expr, method: Name) -> Option<&Call> {
    expr.as_call().filter(|call| call.method == method && is_plain_self_call(call))
}

pub fn call_mut(expr: &mut Expr) -> Option<&mut Call> {
    match &mut expr.kind {
        ExprKind::Call(call) => Some(call),
        _ => None,
    }
}

pub fn block_mut(call: &mut Call) -> Option<&mut Block> {
    match call.block.as_deref_mut() {
        Some(BlockArgument::Literal(block)) => Some(block),
        _ => None,
    }
}

/// The text of a symbol or a string.
pub fn literal_name(expr: &Expr) -> Option<Name> {
    match expr.kind {
        ExprKind::Literal(Literal::Symbol(name) | Literal::String(name)) => Some(name),
        _ => None,
    }
}

/// Whether `expr` is the constant `path`, with or without a leading `::`.
pub fn is_path(expr: &Expr, path: &[&str]) -> bool {
    let (Some(constant), Some((last, outer))) = (expr.as_constant(), path.split_last()) else { return false };
    constant.name.as_str() == *last
        && match &constant.base {
            ConstantBase::Under(base) => is_path(base, outer),
            _ => outer.is_empty(),
        }
}

/// The call, if `expr` is `T.method(...)`.
pub fn t_call(expr: &Expr, method: Name) -> Option<&Call> {
    expr.as_call().filter(|call| call.method == method && call.receiver.is_top_level("T"))
}

pub fn is_nilable(ty: &Expr) -> bool {
    t_call(ty, name!("nilable")).is_some()
}

pub fn is_untyped(ty: &Expr) -> bool {
    t_call(ty, name!("untyped")).is_some()
}

/// Whether `expr` could be a type: constants, and calls, tuples and shapes of them.
pub fn looks_like_type(expr: &Expr) -> bool {
    let are_fields =
        |pairs: &[Pair]| pairs.iter().all(|pair| literal_name(&pair.key).is_some() && looks_like_type(&pair.value));
    match &expr.kind {
        ExprKind::Constant { base, .. } => base.as_deref().is_none_or(looks_like_type),
        ExprKind::Call(call) if call.method == name!("deprecated_enum") => looks_like_type(&call.receiver),
        ExprKind::Call(call) => {
            call.block.is_none()
                && has_no_splat(call)
                && looks_like_type(&call.receiver)
                && call.arguments.iter().all(looks_like_type)
                && are_fields(call.pairs())
        }
        ExprKind::Array(elements) => elements.iter().all(looks_like_type),
        ExprKind::Hash(pairs) => are_fields(pairs),
        _ => false,
    }
}

pub fn option(pairs: &[Pair], key: Name) -> Option<&Expr> {
    pairs.iter().find(|pair| pair.key.as_symbol() == Some(key)).map(|pair| &pair.value)
}

/// Whether the option is given, as anything but a literal `nil` or `false`.
pub fn is_enabled(pairs: &[Pair], key: Name) -> bool {
    option(pairs, key).is_some_and(|value| !matches!(value.kind, ExprKind::Literal(Literal::Nil | Literal::False)))
}

pub fn is_disabled(pairs: &[Pair], key: Name) -> bool {
    option(pairs, key).is_some_and(|value| matches!(value.kind, ExprKind::Literal(Literal::False)))
}

/// The positional arguments and the options, which may be keywords or a last argument in braces.
pub fn split_options(call: &Call) -> (&[Expr], &[Pair]) {
    match (call.arguments.split_last(), &call.keywords) {
        (Some((Expr { kind: ExprKind::Hash(pairs), .. }, others)), Keywords::None) => (others, pairs),
        _ => (&call.arguments, call.pairs()),
    }
}

pub fn statements(body: &Expr) -> &[Expr] {
    match &body.kind {
        ExprKind::Empty => &[],
        ExprKind::Sequence(statements) => statements,
        _ => std::slice::from_ref(body),
    }
}

pub fn statements_mut(body: &mut Expr) -> &mut [Expr] {
    if !matches!(body.kind, ExprKind::Sequence(_)) {
        return std::slice::from_mut(body);
    }
    match &mut body.kind {
        ExprKind::Sequence(statements) => statements,
        _ => &mut [],
    }
}

pub fn into_statements(body: Expr) -> Vec<Expr> {
    match body.kind {
        ExprKind::Empty => Vec::new(),
        ExprKind::Sequence(statements) => statements.into(),
        _ => vec![body],
    }
}

/// Takes the code of a block that is about to become a class or a method.
pub fn take_body(block: &mut Block) -> Expr {
    let mut body = mem::take(&mut block.body);
    untype_supers(&mut body);
    body
}

/// What `super` reaches from a block depends on how the block is run.
fn untype_supers(expr: &mut Expr) {
    match &mut expr.kind {
        ExprKind::Class(_) => return,
        ExprKind::Call(call) if call.form.has(CallForm::SUPER) => {
            call.receiver = build::builtin(expr.span.at_start(), Builtin::Unimplemented, Vec::new());
            call.form = if call.form.has(CallForm::SPLAT) { CallForm::SPLAT } else { CallForm::PLAIN };
        }
        _ => {}
    }
    expr.each_child_mut(untype_supers);
}

/// Puts each list of statements in the place of the statement at its index. The indices ascend.
pub fn replace(statements: &mut Vec<Expr>, replacements: Vec<(usize, Vec<Expr>)>) {
    if replacements.is_empty() {
        return;
    }
    let added: usize = replacements.iter().map(|(_, replacement)| replacement.len()).sum();
    let originals = mem::replace(statements, Vec::with_capacity(statements.len() + added));
    let mut replacements = replacements.into_iter().peekable();
    for (index, original) in originals.into_iter().enumerate() {
        match replacements.next_if(|(at, _)| *at == index) {
            Some((_, replacement)) => statements.extend(replacement),
            None => statements.push(original),
        }
    }
}
