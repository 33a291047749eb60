//! `T::Enum`. The enum is sealed and abstract, and its value `X` is the one instance of the subclass `X$1`.

use std::mem;

use super::generate::Methods;
use super::{Context, syntax};
use crate::tree::{Call, CallForm, CastKind, ClassDef, ConstantBase, Expr, ExprKind, Keywords, Literal, build};
use crate::{Name, code, name, report};

pub fn expand(context: &mut Context<'_>, class: &mut ClassDef) {
    if !class.superclass.as_ref().is_some_and(|superclass| syntax::is_path(superclass, &["T", "Enum"])) {
        return;
    }
    let span = class.header;
    let mut values = Values { context, enumeration: &class.name, serialized: Vec::new() };
    let mut position = Position::Before;
    let mut body = vec![
        build::self_call(span, name!("extend"), vec![build::t_constant(span, name!("Helpers"))]),
        build::self_call(span, name!("abstract!"), Vec::new()),
        build::self_call(span, name!("sealed!"), Vec::new()),
    ];
    let start = body.len();
    for mut statement in mem::take(&mut class.body) {
        let enums = syntax::call_mut(&mut statement).filter(|call| call.method == name!("enums"));
        if let Some(block) = enums.and_then(syntax::block_mut) {
            for inner in syntax::statements_mut(&mut block.body) {
                body.extend(values.define(inner, Position::Inside));
            }
            position = Position::After;
        } else {
            body.extend(values.define(&mut statement, position));
        }
        body.push(statement);
    }

    let is_serialize = |statement: &Expr| matches!(&statement.kind, ExprKind::Method(method) if method.name == name!("serialize") && !method.is_singleton);
    if let [Some(first), others @ ..] = values.serialized.as_slice()
        && others.iter().all(|other| *other == Some(*first))
        && !body.iter().any(is_serialize)
    {
        let mut methods = Methods::at(span);
        methods.reader(name!("serialize"), build::root_constant(span, *first));
        body.splice(start..start, methods.finish());
    }
    class.body = body;
}

/// Relative to the `enums` block.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    Before,
    Inside,
    After,
}

struct Values<'a, 'b> {
    context: &'a mut Context<'b>,
    enumeration: &'a Expr,
    /// For each value, the class that it serializes to, if a literal tells.
    serialized: Vec<Option<Name>>,
}

impl Values<'_, '_> {
    /// If `statement` defines a value, makes it an instance of the class that is returned.
    fn define(&mut self, statement: &mut Expr, position: Position) -> Option<Expr> {
        let (reporter, span) = (&mut *self.context.reporter, statement.span);
        let ExprKind::Assign(assign) = &mut statement.kind else { return None };
        let name = assign.target.as_constant()?.name;
        let Some(call) = construction(&mut assign.value) else {
            if position != Position::After {
                report!(
                    reporter,
                    code::CONSTANT_OUTSIDE_ENUMS,
                    span,
                    "`{name}` is not a value of the enum, so it must come after `enums do`"
                );
            }
            return None;
        };
        if position != Position::Inside {
            report!(reporter, code::CONSTANT_OUTSIDE_ENUMS, span, "The enum value `{name}` must be inside `enums do`");
        }
        self.serialized.push(serialized_class(call));

        let class = build::constant(assign.target.span, ConstantBase::Lexical, name.with_suffix("$1"));
        let receiver = Expr { span: call.receiver.span, ..class.clone() };
        let instance = Call { receiver, form: call.form.with(CallForm::ON_SELF), ..call.clone() }.at(assign.value.span);
        assign.value = build::cast(span, CastKind::UncheckedLet, instance, class.clone());
        Some(build::class(span, span, class, Some(self.enumeration.clone()), Vec::new()))
    }
}

/// `new(...)`, or `T.let(new(...), self)`.
fn construction(value: &mut Expr) -> Option<&mut Call> {
    match &mut value.kind {
        ExprKind::Cast(cast) if cast.kind == CastKind::Let => construction(&mut cast.value),
        ExprKind::Call(call) if call.method == name!("new") && call.is_on_self() => Some(call),
        _ => None,
    }
}

fn serialized_class(call: &Call) -> Option<Name> {
    match (call.arguments.as_slice(), &call.keywords) {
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
