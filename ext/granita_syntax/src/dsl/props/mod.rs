//! `prop` and `const`, and the typed `initialize` of a `T::Struct`.

mod accessors;
mod declaration;
mod overrides;

use rustc_hash::FxHashMap;

use self::declaration::Prop;
use super::generate::{self, Methods};
use super::{Context, syntax};
use crate::tree::{Call, CastKind, Expr, Local, Parameter, ParameterKind, build};
use crate::{Name, Span, code, name, report};

/// `parent` is the superclass, with the header of the class. The calls stay, after what they define.
pub fn expand(context: &mut Context<'_>, parent: Option<(&Expr, Span)>, body: &mut Vec<Expr>) {
    let inherits = |class| parent.is_some_and(|(superclass, _)| syntax::is_path(superclass, &["T", class]));
    let is_immutable = inherits("ImmutableStruct");
    let is_struct = is_immutable || inherits("Struct");

    let mut props = Vec::new();
    let mut declared = FxHashMap::<Name, Span>::default();
    let mut replacements = Vec::new();
    for (index, statement) in body.iter().enumerate() {
        let Some(prop) = Prop::read(context, statement) else { continue };
        let (name, span) = (prop.name, prop.span);
        if is_immutable && prop.is_writable {
            report!(context.reporter, code::BAD_STRUCT_MEMBER, span, "An immutable struct takes `const`, not `prop`");
            continue;
        }
        let first = *declared.entry(name).or_insert(span);
        if is_struct && first != span {
            if let Some(error) =
                report!(context.reporter, code::DUPLICATE_PROP, span, "The prop `{name}` is declared twice")
            {
                error.note_at("This declaration is the one that counts", [first]);
            }
            continue;
        }
        let mut replacement = accessors::define(context, &prop);
        replacement.push(statement.clone());
        replacements.push((index, replacement));
        props.push(prop);
    }
    let initializer = parent.filter(|_| is_struct).map(|(_, header)| initializer(context, header, &props));
    syntax::replace(body, replacements);
    if let Some(initializer) = initializer {
        body.splice(..0, initializer);
    }
}

/// `encrypted_prop :name` gives access to the text, and to its encrypted form.
pub fn expand_encrypted(call: &Call, span: Span) -> Option<Vec<Expr>> {
    let name = call.arguments.first()?.as_symbol()?;
    let text = build::root_constant(span, name!("String"));
    let encrypted = generate::path(span, "Opus", &["DB", "Model", "Mixins", "Encryptable", "EncryptedValue"]);
    let mut methods = Methods::at(span);
    for (name, ty) in [(name, text), (name.with_prefix("encrypted_"), encrypted)] {
        let ty = build::nilable(span, ty);
        methods.reader(name, ty.clone());
        if !syntax::is_enabled(syntax::split_options(call).1, name!("immutable")) {
            methods.writer(name, ty);
        }
    }
    let mut statements = methods.finish();
    statements.push(call.clone().at(span));
    Some(statements)
}

fn initializer(context: &Context<'_>, header: Span, props: &[Prop<'_>]) -> Vec<Expr> {
    let mut parameters: Vec<_> = props.iter().map(|prop| (parameter(context, prop), prop.ty.clone())).collect();
    parameters.sort_by_key(|(parameter, _)| parameter.default.is_some());
    let (parameters, types): (Vec<_>, Vec<_>) = parameters.into_iter().unzip();

    let declare_field = |prop: &Prop<'_>| {
        let span = prop.name_span;
        let value = build::cast(span, CastKind::Let, build::local(span, prop.name), prop.ty.clone());
        build::assign(span, build::instance_field(span, prop.name.with_prefix("@")), value)
    };
    let body = props.iter().map(declare_field).chain([build::nil(header)]).collect();
    let mut methods = Methods::at(header);
    let sig = methods.sig(&parameters, types, None);
    methods.define(sig, name!("initialize"), parameters, build::sequence(header, body));
    methods.finish()
}

fn parameter(context: &Context<'_>, prop: &Prop<'_>) -> Parameter {
    let span = prop.name_span;
    let default = match syntax::option(prop.options, name!("default")) {
        Some(default) if context.has_code() => Some(default.clone()),
        Some(_) => Some(build::unimplemented(span)),
        None if syntax::is_enabled(prop.options, name!("factory")) => Some(build::unimplemented(span)),
        None => syntax::is_nilable(&prop.ty).then(|| build::nil(span)),
    };
    let kind = if default.is_some() { ParameterKind::OptionalKeyword } else { ParameterKind::Keyword };
    Parameter { local: Local::Named(prop.name), kind, span, default: default.map(Box::new) }
}
