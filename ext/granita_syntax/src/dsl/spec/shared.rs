//! RSpec's shared examples, as modules that groups include.

use super::table::Table;
use super::{Owner, Place};
use crate::dsl::{Context, generate, syntax};
use crate::tree::{Call, ConstantBase, Expr, ExprKind, build};
use crate::{Name, Span, name};

/// `RSpec.shared_examples` is global. Without the receiver, the examples belong to the group around them.
pub(super) fn define(context: &mut Context<'_>, call: &mut Call, span: Span) -> Option<Vec<Expr>> {
    let (name, header) = (module_name(call.arguments.first()?), super::header(call, span));
    let base = if call.is_on_self() { ConstantBase::Lexical } else { ConstantBase::Root };
    let block = syntax::block_mut(call)?;
    let untyped_arguments = Expr::new(header, ExprKind::Array([build::unimplemented(header)].into()));
    let (table, statements) = Table::take(untyped_arguments, block, None);
    let table = (!block.parameters.is_empty()).then_some(&table);

    let mut body =
        super::rewrite_all(context, Place { owner: Owner::SharedExamples(name), in_group: true, table }, statements);
    let requirement = build::open_call(header, build::implicit_self(header), name!("requires_ancestor"), Vec::new());
    body.push(requirement.with_block(header, Vec::new(), super::example_group(header)).at(header));
    Some(vec![generate::module(span, header, build::constant(header, base, name), body)])
}

/// Nothing, if the name of the examples is computed.
pub(super) fn include(call: &Call, span: Span) -> Option<Expr> {
    let title = call
        .arguments
        .first()
        .filter(|title| syntax::literal_name(title).is_some() || title.as_constant().is_some())?;
    Some(build::self_call(span, name!("include"), vec![super::lexical(title.span, module_name(title))]))
}

/// The examples go into a group of their own, where they cannot replace this one's methods.
pub(super) fn behave_like(place: Place<'_>, call: &Call, span: Span) -> Option<Expr> {
    let name = super::titled(name!("it_behaves_like"), call.arguments.first()?);
    Some(super::subclass(place, span, super::header(call, span), name, vec![include(call, span)?]))
}

fn module_name(title: &Expr) -> Name {
    super::titled(name!("shared_examples"), title)
}
