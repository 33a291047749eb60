//! Reading a key that a shape lacks.

use granita_syntax::tree::Expr;
use granita_syntax::{Name, code, report};
use granita_types::plain_key;

use super::Body;
use crate::flow::Value;
use crate::suggest;
use crate::types::Kind;

const ADD_KEYS: [&str; 7] = ["[]=", "store", "merge!", "update", "replace", "default=", "reverse_merge!"];

impl Body<'_, '_> {
    pub(super) fn check_key(&mut self, method: Name, receiver: Value, arguments: &[Value]) {
        let program = self.program;
        let ("[]" | "fetch", Kind::Shape(fields), [key]) = (method.as_str(), program.kind(receiver.ty), arguments)
        else {
            return;
        };
        let is_missing =
            matches!(program.kind(key.ty), Kind::Literal(..)) && program.field_of(fields, key.ty).is_none();
        if !is_missing || fields.is_empty() || may_add_keys(self.owner.tree) {
            return;
        }
        let (code, shape, shown) = (code::WRONG_ARGUMENT_TYPE, program.show(receiver.ty), program.show(key.ty));
        if let Some(error) = report!(self.reporter, code, key.span, "The shape `{shape}` has no key `{shown}`")
            && let Some(name) = program.as_symbol(key.ty)
        {
            for other in suggest::closest(
                name.as_str(),
                fields.iter().filter_map(|it| program.as_symbol(plain_key(program, it.0))),
            ) {
                error.note(format!("Did you mean `:{other}`?"));
            }
        }
    }
}

/// A shape's type does not grow with the hash.
fn may_add_keys(expr: &Expr) -> bool {
    let mut found = expr.as_call().is_some_and(|call| ADD_KEYS.contains(&call.method.as_str()));
    expr.each_child(|child| found = found || may_add_keys(child));
    found
}
