//! `ActiveSupport::Concern`: `class_methods do` opens `ClassMethods`, which extends what includes the concern.

use super::{generate, syntax};
use crate::tree::{ClassDef, ClassKind, ConstantBase, Expr, ExprKind, build};
use crate::{Span, name};

pub fn expand(module: &mut ClassDef) {
    let Some(start) = module.body.iter().position(extends_concern) else { return };
    let mut first = None;
    for statement in &mut module.body[start..] {
        let span = statement.span;
        match &mut statement.kind {
            ExprKind::Class(class) if class.kind == ClassKind::Module && class.name.is_top_level("ClassMethods") => {
                first.get_or_insert(class.header);
            }
            ExprKind::Call(call) if call.method == name!("class_methods") && syntax::is_plain_self_call(call) => {
                let header = call.method_span;
                let Some(block) = syntax::block_mut(call) else { continue };
                let body = syntax::into_statements(syntax::take_body(block));
                *statement = generate::module(span, header, class_methods(header), body);
                first.get_or_insert(header);
            }
            _ => {}
        }
    }
    if let Some(span) = first {
        module.body.push(build::self_call(span, name!("mixes_in_class_methods"), vec![class_methods(span)]));
    }
}

fn extends_concern(statement: &Expr) -> bool {
    let is_concern = |argument| syntax::is_path(argument, &["ActiveSupport", "Concern"]);
    syntax::self_call(statement, name!("extend")).is_some_and(|call| call.arguments.iter().any(is_concern))
}

fn class_methods(span: Span) -> Expr {
    build::constant(span, ConstantBase::Lexical, name!("ClassMethods"))
}
