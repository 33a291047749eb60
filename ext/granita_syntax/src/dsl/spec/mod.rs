//! Minitest's and RSpec's specs. A group becomes a subclass, and an example, a hook or a `let` a method.

mod form;
mod method;
mod shared;
mod table;

use std::mem;

use self::form::Form;
pub use self::method::{header, method_body};
use self::table::Table;
use super::generate::{self, Methods};
use super::{Context, syntax};
use crate::tree::{Call, ClassKind, ConstantBase, Expr, ExprKind, Literal, build};
use crate::{Name, Span, name};

/// What stands around a statement.
#[derive(Clone, Copy)]
struct Place<'a> {
    owner: Owner,
    in_group: bool,
    table: Option<&'a Table>,
}

#[derive(Clone, Copy)]
enum Owner {
    Class,
    Module,
    SharedExamples(Name),
}

pub fn expand(context: &mut Context<'_>, owner: ClassKind, statement: &mut Expr) -> Option<Vec<Expr>> {
    if !context.has_code() {
        return None;
    }
    let owner = if owner == ClassKind::Module { Owner::Module } else { Owner::Class };
    let place = Place { owner, in_group: false, table: None };
    let call = syntax::call_mut(statement)?;
    Form::of(call, context.options.rspec, place)?;
    if let Some(block) = syntax::block_mut(call) {
        block.body = syntax::take_body(block);
    }
    rewrite(context, place, statement)
}

fn rewrite(context: &mut Context<'_>, place: Place<'_>, statement: &mut Expr) -> Option<Vec<Expr>> {
    let span = statement.span;
    let call = syntax::call_mut(statement)?;
    match Form::of(call, context.options.rspec, place)? {
        Form::Group => group(context, place, call, span),
        Form::Example => method::example(context, place, call, span),
        Form::Hook(name) => method::define(context, place, call, span, name),
        Form::Let(name) => method::helper(call, span, name),
        Form::Its(attribute) => method::its(context, place, call, span, attribute),
        Form::Table => table::expand(context, place, call, span),
        Form::SharedExamples => shared::define(context, call, span),
        Form::Include => Some(shared::include(call, span).into_iter().collect()),
        Form::BehavesLike => Some(shared::behave_like(place, call, span).into_iter().collect()),
        Form::LocalContext => {
            let body = mem::take(&mut syntax::block_mut(call)?.body);
            let statements = syntax::into_statements(body).into_iter();
            Some(statements.filter_map(|mut inner| rewrite(context, place, &mut inner)).flatten().collect())
        }
    }
}

fn rewrite_all(context: &mut Context<'_>, place: Place<'_>, statements: Vec<Expr>) -> Vec<Expr> {
    let mut rewritten = Vec::with_capacity(statements.len());
    for mut statement in statements {
        match rewrite(context, place, &mut statement) {
            Some(replacement) => rewritten.extend(replacement),
            None => {
                if let Some(table) = place.table {
                    table.refuse(context, &statement);
                }
                rewritten.push(statement);
            }
        }
    }
    rewritten
}

fn group(context: &mut Context<'_>, place: Place<'_>, call: &mut Call, span: Span) -> Option<Vec<Expr>> {
    let header = header(call, span);
    let statements = syntax::into_statements(mem::take(&mut syntax::block_mut(call)?.body));
    // A class could not see the variables of a table's block, so there a group adds nothing.
    if place.table.is_some() {
        return Some(rewrite_all(context, Place { in_group: true, ..place }, statements));
    }
    let mut body = rewrite_all(context, Place { owner: Owner::Class, in_group: true, table: None }, statements);
    let subject = call.arguments.first()?;
    if context.options.rspec && subject.as_constant().is_some() {
        add_described_class(subject, &mut body);
    }
    let name = titled(call.method, subject);
    let class = if call.is_on_self() {
        subclass(place, span, header, name, body)
    } else {
        build::class(span, header, lexical(header, name), Some(example_group(header)), body)
    };
    Some(vec![subject.clone(), class])
}

/// A class with the methods of the place where it stands.
fn subclass(place: Place<'_>, span: Span, header: Span, name: Name, mut body: Vec<Expr>) -> Expr {
    let superclass = match place.owner {
        Owner::Class => Some(build::implicit_self(header)),
        Owner::Module => None,
        Owner::SharedExamples(module) => {
            body.insert(0, build::self_call(header, name!("include"), vec![lexical(header, module)]));
            Some(example_group(header))
        }
    };
    build::class(span, header, lexical(header, name), superclass, body)
}

fn add_described_class(class: &Expr, body: &mut Vec<Expr>) {
    let name = name!("described_class");
    if !body.iter().any(|statement| matches!(&statement.kind, ExprKind::Method(method) if method.name == name)) {
        let mut methods = Methods::at(class.span);
        methods.reader(name, build::t_call(class.span, name!("class_of"), vec![class.clone()]));
        body.splice(..0, methods.finish());
    }
}

fn example_group(span: Span) -> Expr {
    generate::path(span, "RSpec", &["Core", "ExampleGroup"])
}

fn lexical(span: Span, name: Name) -> Expr {
    build::constant(span, ConstantBase::Lexical, name)
}

/// A name such as `<describe 'Stack'>`, which no code can refer to.
fn titled(keyword: Name, title: &Expr) -> Name {
    Name::new(&format!("<{keyword} '{}'>", title_text(title)))
}

fn title_text(title: &Expr) -> String {
    match &title.kind {
        ExprKind::Literal(Literal::String(text) | Literal::Symbol(text)) => text.to_string(),
        ExprKind::Constant { name, base: Some(base), .. } => format!("{}::{name}", title_text(base)),
        ExprKind::Constant { name, .. } => name.to_string(),
        _ => format!("#{}", title.span.start),
    }
}
