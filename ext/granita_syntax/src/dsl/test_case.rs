//! Rails's `test "name" do`, with the `setup` and `teardown` blocks of a class that has one.

use super::{spec, syntax};
use crate::tree::{Call, ClassDef, Expr, ExprKind, Literal, build};
use crate::{Name, name};

pub fn expand(class: &mut ClassDef) {
    if !class.body.iter().filter_map(Expr::as_call).any(|call| description(call).is_some()) {
        return;
    }
    let mut replacements = Vec::new();
    for (index, statement) in class.body.iter_mut().enumerate() {
        let span = statement.span;
        let Some(call) = syntax::call_mut(statement) else { continue };
        let Some(name) = method_name(call) else { continue };
        let header = spec::header(call, span);
        let Some(block) = syntax::block_mut(call) else { continue };
        block.body = syntax::take_body(block);
        let mut replacement = Vec::new();
        let body = spec::method_body(block, &mut replacement);
        replacement.extend([
            build::sig(header, Vec::new(), None),
            build::open_method(header, name, Vec::new(), body).at(span),
        ]);
        replacements.push((index, replacement));
    }
    syntax::replace(&mut class.body, replacements);
}

fn description(call: &Call) -> Option<Name> {
    match &call.arguments[..] {
        [Expr { kind: ExprKind::Literal(Literal::String(text)), .. }]
            if call.method == name!("test") && takes_block(call) =>
        {
            Some(*text)
        }
        _ => None,
    }
}

fn method_name(call: &Call) -> Option<Name> {
    let is_hook = takes_block(call) && syntax::has_no_arguments(call);
    match call.method.as_str() {
        "setup" if is_hook => Some(name!("<before>")),
        "teardown" if is_hook => Some(call.method),
        _ => description(call).map(|text| Name::new(&format!("test_{}", text.as_str().replace(' ', "_")))),
    }
}

fn takes_block(call: &Call) -> bool {
    syntax::is_plain_self_call(call) && call.literal_block().is_some()
}
