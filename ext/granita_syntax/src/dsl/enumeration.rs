//! `T::Enum`: where its constants may stand, and what `serialize` returns. The outline lists its values.

use super::generate::Methods;
use super::{Context, syntax};
use crate::tree::{Call, ClassDef, Expr, ExprKind, Keywords, Literal, build};
use crate::{Name, code, name, report};

pub fn expand(context: &mut Context<'_>, class: &mut ClassDef) {
    if !class.superclass.as_ref().is_some_and(|superclass| syntax::is_path(superclass, &["T", "Enum"])) {
        return;
    }
    let mut position = Position::Before;
    let mut serialized = Vec::new();
    for statement in &mut class.body {
        let enums = syntax::call_mut(statement).filter(|call| call.method == name!("enums"));
        if let Some(block) = enums.and_then(syntax::block_mut) {
            for inner in syntax::statements_mut(&mut block.body) {
                serialized.extend(value(context, inner, Position::Inside).map(serialized_class));
            }
            position = Position::After;
        } else {
            value(context, statement, position);
        }
    }

    if let [Some(first), others @ ..] = serialized.as_slice()
        && others.iter().all(|other| *other == Some(*first))
        && !class.body.iter().any(defines_serialize)
    {
        let mut methods = Methods::at(class.header);
        methods.reader(name!("serialize"), build::root_constant(class.header, *first));
        class.body.splice(..0, methods.finish());
    }
}

/// Relative to the `enums` block.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Before,
    Inside,
    After,
}

/// The call of `new`, if `statement` defines a value.
fn value<'a>(context: &mut Context<'_>, statement: &'a mut Expr, position: Position) -> Option<&'a Call> {
    let (reporter, span) = (&mut *context.reporter, statement.span);
    let ExprKind::Assign(assign) = &mut statement.kind else { return None };
    let name = assign.target.as_constant()?.name;

    // The `self` of `T.let(new, self)` is no type anywhere else.
    if let ExprKind::Cast(cast) = &mut assign.value.kind
        && position == Position::Inside
        && construction(&cast.value).is_some()
    {
        assign.value = std::mem::take(&mut cast.value);
    }
    let call = construction(&assign.value);
    match (call, position) {
        (Some(_), Position::Inside) | (None, Position::After) => {}
        (Some(_), _) => {
            report!(reporter, code::CONSTANT_OUTSIDE_ENUMS, span, "The enum value `{name}` must be inside `enums do`");
        }
        (None, _) => {
            report!(
                reporter,
                code::CONSTANT_OUTSIDE_ENUMS,
                span,
                "`{name}` is no enum value: define it after `enums do`"
            );
        }
    }
    call
}

fn construction(value: &Expr) -> Option<&Call> {
    value.as_call().filter(|call| call.method == name!("new") && call.is_on_self())
}

fn defines_serialize(statement: &Expr) -> bool {
    matches!(&statement.kind, ExprKind::Method(method) if method.name == name!("serialize") && !method.is_singleton)
}

fn serialized_class(call: &Call) -> Option<Name> {
    match (&call.arguments[..], &call.keywords) {
        ([], Keywords::None) => Some(name!("String")),
        ([Expr { kind: ExprKind::Literal(literal), .. }], Keywords::None) => Some(match literal {
            Literal::Nil => name!("NilClass"),
            Literal::True => name!("TrueClass"),
            Literal::False => name!("FalseClass"),
            Literal::Integer(_) => name!("Integer"),
            Literal::Float(_) => name!("Float"),
            Literal::String(_) => name!("String"),
            Literal::Symbol(_) => name!("Symbol"),
        }),
        _ => None,
    }
}
