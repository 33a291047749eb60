//! The inferred types that are worth showing beside the code.

use granita_syntax::tree::{Expr, ExprKind, Local};
use granita_syntax::{FileId, Span, name};
use rustc_hash::FxHashSet;

use super::{Referent, Role, Spelling};
use crate::Program;
use crate::types::{NO_RETURN, UNTYPED};

impl Program {
    /// The name that first binds each local or parameter of a block, with its type, unless the code says it already.
    pub fn hints(&self, file: FileId, source: &[u8]) -> Vec<(Span, String)> {
        let outline = &self.parsed(file).outline;
        let mut evident = FxHashSet::default();
        outline.scopes.iter().for_each(|scope| find_evident(&scope.body, &mut evident));
        for definition in outline.methods.iter().map(|method| &method.definition) {
            evident.extend(definition.parameters.iter().map(|parameter| parameter.span));
            find_evident(&definition.body, &mut evident);
        }
        let bindings = self.walk(file, source, None, &[]).into_iter().filter(|it| {
            matches!(it.referent, Referent::Local(at, _) if at.span == it.span)
                && (it.role, it.spelling) == (Role::Definition, Spelling::Plain)
                && !evident.contains(&it.span)
                && source[it.span.start as usize] != b'_'
                && source[..it.span.start as usize].last() != Some(&b':')
        });
        let typed = bindings.filter_map(|it| Some((it.span, it.ty.filter(|ty| ![UNTYPED, NO_RETURN].contains(ty))?)));
        typed.map(|(span, ty)| (span, self.show(self.drop_literal(ty)).to_string())).collect()
    }
}

/// The locals that are given a literal, a cast or a new instance.
fn find_evident(expr: &Expr, evident: &mut FxHashSet<Span>) {
    if let ExprKind::Assign(assign) = &expr.kind
        && matches!(assign.target.kind, ExprKind::Local(Local::Named(_)))
    {
        let is_new =
            assign.value.as_call().is_some_and(|it| it.method == name!("new") && it.receiver.as_constant().is_some());
        if is_new || matches!(assign.value.kind, ExprKind::Literal(_) | ExprKind::Cast(_)) {
            evident.insert(assign.target.span);
        }
    }
    expr.each_child(|child| find_evident(child, evident));
}
