//! Spells out the methods and classes that the known DSLs define.
//!
//! A DSL is recognised by syntax alone, and only among the statements of a class, a module or the top level.
//! A call that does not have the expected form is left as it is, for inference to judge.

mod assumed_type;
mod attribute;
mod builder;
mod class_attribute;
mod class_new;
mod command;
mod concern;
mod delegate;
mod enumeration;
mod flatfile;
mod generate;
mod initializer;
mod migration;
mod modifiers;
mod module_function;
mod props;
mod record;
mod sig;
mod spec;
mod syntax;
mod test_case;

use crate::tree::{Call, ClassDef, ClassKind, Expr, ExprKind};
use crate::{FileKind, ParseOptions, Reporter, Span, Strictness, name};

/// Rewrites the statements of a file.
pub fn expand(
    statements: &mut Vec<Expr>,
    kind: FileKind,
    strictness: Strictness,
    options: &ParseOptions,
    reporter: &mut Reporter,
) {
    let mut context = Context { kind, strictness, options, reporter };
    statements.iter_mut().for_each(|statement| visit(&mut context, statement));
    props::expand(&mut context, None, statements);
    expand_statements(&mut context, ClassKind::Class, statements);
}

/// What the DSLs know of the file.
struct Context<'a> {
    kind: FileKind,
    strictness: Strictness,
    options: &'a ParseOptions,
    reporter: &'a mut Reporter,
}

impl Context<'_> {
    fn has_code(&self) -> bool {
        self.kind == FileKind::Ruby
    }
}

/// Works from the inside out, so that the body of a generated class is not searched for other DSLs.
fn visit(context: &mut Context<'_>, expr: &mut Expr) {
    // A sig holds only types, and most of an RBI's nodes.
    if sig::is_sig(expr) {
        return;
    }
    expr.each_child_mut(|child| visit(context, child));
    match &mut expr.kind {
        ExprKind::Class(class) => expand_class(context, class),
        ExprKind::Call(call) if call.block.is_some() => class_new::bind_block(call),
        _ => {}
    }
}

fn expand_class(context: &mut Context<'_>, class: &mut ClassDef) {
    if class.superclass.is_some() {
        command::expand(context, class);
        migration::expand(class);
        enumeration::expand(context, class);
        flatfile::expand(class);
    }
    let parent = class.superclass.as_ref().map(|superclass| (superclass, class.header));
    props::expand(context, parent, &mut class.body);
    match class.kind {
        ClassKind::Module => concern::expand(class),
        ClassKind::Class if context.has_code() => test_case::expand(class),
        _ => {}
    }
    expand_statements(context, class.kind, &mut class.body);
}

fn expand_statements(context: &mut Context<'_>, owner: ClassKind, statements: &mut Vec<Expr>) {
    let mut replacements = Vec::new();
    for index in 0..statements.len() {
        let (before, rest) = statements.split_at_mut(index);
        let (previous, statement) = (before.last_mut(), &mut rest[0]);
        let replacement = match &mut statement.kind {
            ExprKind::Method(method) => {
                initializer::expand(context, method, previous.as_deref());
                None
            }
            ExprKind::Assign(assign) if assign.target.as_constant().is_some() => {
                let class = record::expand(context, assign, statement.span);
                let class = class.or_else(|| class_new::expand(assign, statement.span));
                if class.is_none() {
                    assumed_type::expand(context, assign);
                }
                class
            }
            ExprKind::Call(call) => {
                modifiers::expand(context, call, previous);
                let replacement = expand_call(context, owner, call, statement.span, before.last());
                replacement.or_else(|| spec::expand(context, owner, statement))
            }
            _ => None,
        };
        replacements.extend(replacement.map(|replacement| (index, replacement)));
    }
    syntax::replace(statements, replacements);
    module_function::expand(context, statements);
}

/// The statements that take the place of `call`.
fn expand_call(
    context: &mut Context<'_>,
    owner: ClassKind,
    call: &Call,
    span: Span,
    previous: Option<&Expr>,
) -> Option<Vec<Expr>> {
    if !syntax::has_no_splat(call) {
        return None;
    }
    let is_on_untyped_self = || {
        let unsafe_call = syntax::t_call(&call.receiver, name!("unsafe"));
        unsafe_call.is_some_and(|it| matches!(it.arguments[..], [Expr { kind: ExprKind::SelfValue, .. }]))
    };
    match call.method.as_str() {
        "attr" | "attr_reader" | "attr_writer" | "attr_accessor" if call.is_on_self() || is_on_untyped_self() => {
            attribute::expand(context, call, span, previous)
        }
        _ if !call.is_on_self() => None,
        "delegate" => delegate::expand_active_support(call, span),
        "def_delegator" | "def_delegators" => delegate::expand_forwardable(call, span),
        "dsl_optional" | "dsl_required" => builder::expand(call, span),
        "encrypted_prop" => props::expand_encrypted(call, span),
        _ => class_attribute::expand(owner, call, span),
    }
}
