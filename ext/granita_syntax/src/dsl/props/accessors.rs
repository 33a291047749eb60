//! The reader and the writer of a prop.

use super::declaration::Prop;
use super::overrides::Overrides;
use crate::dsl::generate::Methods;
use crate::dsl::{Context, sig, syntax};
use crate::tree::{CastKind, Expr, Pair, ParameterKind, build};
use crate::{code, name, report};

pub fn define(context: &mut Context<'_>, prop: &Prop<'_>) -> Vec<Expr> {
    if syntax::is_enabled(prop.options, name!("without_accessors")) {
        return Vec::new();
    }
    let overrides = Overrides::read(context, prop);
    let mut methods = Methods::at(prop.span);
    let reader_sig = marked(methods.sig(&[], Vec::new(), Some(prop.ty.clone())), overrides.reader);
    methods.define(reader_sig, prop.name, Vec::new(), reader_body(context, prop));
    if prop.is_writable {
        let parameters = vec![build::parameter(prop.name_span, prop.name, ParameterKind::Required)];
        let writer_sig =
            marked(methods.sig(&parameters, vec![prop.ty.clone()], Some(prop.ty.clone())), overrides.writer);
        methods.define(writer_sig, prop.name.with_suffix("="), parameters, build::unimplemented(prop.span));
    }
    methods.finish()
}

fn marked(mut sig: Expr, override_options: Option<&[Pair]>) -> Expr {
    if let Some(options) = override_options {
        sig::prepend_link(&mut sig, name!("override"), options.to_vec());
    }
    sig
}

/// The class method that `computed_by` names must return the prop's type.
fn reader_body(context: &mut Context<'_>, prop: &Prop<'_>) -> Expr {
    let result = build::unimplemented(prop.span);
    let Some(argument) = syntax::option(prop.options, name!("computed_by")) else { return result };
    let span = argument.span;
    let Some(method) = argument.as_symbol() else {
        report!(context.reporter, code::DYNAMIC_COMPUTED_BY, span, "`computed_by` takes a literal symbol");
        return result;
    };
    let class = build::self_call(span, name!("class"), Vec::new());
    let computed = build::call(span, class, method, vec![build::unimplemented(span)]);
    build::sequence(prop.span, vec![build::cast(span, CastKind::AssertType, computed, prop.ty.clone()), result])
}
