//! `test_each` and `test_each_hash`. Each example in the block gets the loop inside its own method.

use std::mem;

use super::Place;
use crate::dsl::{Context, sig, syntax};
use crate::tree::{Block, Builtin, Call, Expr, ExprKind, Parameter, build};
use crate::{Name, Span, code, name, report};

pub struct Table {
    rows: Expr,
    parameters: Vec<Parameter>,
    /// The statements that take destructuring parameters apart.
    prologue: Vec<Expr>,
    /// The method whose block allows nothing but specs.
    strict_method: Option<Name>,
}

pub(super) fn expand(context: &mut Context<'_>, place: Place<'_>, call: &mut Call, span: Span) -> Option<Vec<Expr>> {
    let method = call.method;
    if let (Some(first), Some(last)) = (call.pairs().first(), call.pairs().last()) {
        let keywords = first.key.span.cover(last.value.span);
        report!(
            context.reporter,
            code::MALFORMED_TEST_EACH,
            keywords,
            "`{method}` takes one argument: put braces around a hash"
        );
        return None;
    }
    let [rows] = &call.arguments[..] else { return None };
    let rows =
        if needs_no_context(rows) { rows.clone() } else { build::builtin(rows.span, Builtin::Untyped, Vec::new()) };
    let block = syntax::block_mut(call)?;
    let (fits, wanted) = match block.parameters.len() {
        count if method == name!("test_each") => (count > 0, "at least one parameter"),
        count => (count == 2, "two parameters"),
    };
    if !fits {
        report!(context.reporter, code::MALFORMED_TEST_EACH, block.span, "The block of `{method}` must have {wanted}");
        return None;
    }
    let (table, statements) = Table::take(rows, block, Some(method));
    let mut statements = super::rewrite_all(context, Place { table: Some(&table), ..place }, statements);

    // Definitions leave the block, where they would count as conditional.
    let is_code = |statement: &mut Expr| !is_definition(statement);
    let code = statements.extract_if(.., is_code).collect();
    block.body = build::sequence(block.span, code);
    statements.push(call.clone().at(span));
    Some(statements)
}

impl Table {
    /// Also gives the block's own statements.
    pub fn take(rows: Expr, block: &mut Block, strict_method: Option<Name>) -> (Self, Vec<Expr>) {
        let parameters_end = block.parameters.last().map_or(0, |last| last.span.end);
        let mut prologue = syntax::into_statements(mem::take(&mut block.body));
        let mut statements =
            prologue.split_off(prologue.iter().take_while(|statement| statement.span.end <= parameters_end).count());
        if !prologue.is_empty() && statements.len() == 1 {
            statements = statements.into_iter().flat_map(syntax::into_statements).collect();
        }
        (Self { rows, parameters: block.parameters.to_vec(), prologue, strict_method }, statements)
    }

    /// `rows.each { |parameters| body }`
    pub fn repeat(&self, body: Expr, span: Span) -> Expr {
        let body = build::sequence(body.span, self.prologue.iter().cloned().chain([body]).collect());
        let each = build::open_call(self.rows.span, self.rows.clone(), name!("each"), Vec::new());
        each.with_block(span, self.parameters.clone(), body).at(span)
    }

    pub(super) fn refuse(&self, context: &mut Context<'_>, statement: &Expr) {
        if let Some(method) = self.strict_method {
            let span = statement.span;
            report!(
                context.reporter,
                code::MALFORMED_TEST_EACH,
                span,
                "Only `it`, `before`, `after` and `describe` blocks can stand in `{method}`"
            );
        }
    }
}

fn is_definition(statement: &Expr) -> bool {
    match &statement.kind {
        ExprKind::Method(_) | ExprKind::Class(_) => true,
        ExprKind::Assign(assign) => assign.target.as_constant().is_some(),
        _ => sig::is_sig(statement),
    }
}

/// Whether `expr` means the same inside an instance method.
fn needs_no_context(expr: &Expr) -> bool {
    let mut is_free = match &expr.kind {
        ExprKind::Literal(_) | ExprKind::Constant { .. } | ExprKind::Array(_) | ExprKind::Hash(_) => true,
        ExprKind::Call(call) => call.block.is_none(),
        _ => false,
    };
    expr.each_child(|child| is_free = is_free && needs_no_context(child));
    is_free
}
