//! `dsl_required` and `dsl_optional`: a class-level setting, with a method to set it and two to get it.

use super::generate::Methods;
use super::syntax;
use crate::tree::{Call, Expr, ParameterKind, build};
use crate::{Span, name};

pub fn expand(call: &Call, span: Span) -> Option<Vec<Expr>> {
    let ([argument, ty], options) = syntax::split_options(call) else { return None };
    let name = argument.as_symbol().filter(|_| syntax::looks_like_type(ty))?;
    let mut methods = Methods::at(span);

    if !syntax::is_enabled(options, name!("skip_setter")) {
        let is_implied = syntax::option(options, name!("implied")).is_some();
        let kind = if is_implied { ParameterKind::Optional } else { ParameterKind::Required };
        let value = (build::parameter(argument.span, name, kind), ty.clone());
        methods.on_singleton(true).declare(name, vec![value], Some(build::root_constant(span, name!("NilClass"))));
    }
    if !syntax::is_enabled(options, name!("skip_getter")) {
        let may_be_unset = call.method == name!("dsl_optional") && syntax::option(options, name!("default")).is_none();
        let ty = if may_be_unset { build::nilable(span, ty.clone()) } else { ty.clone() };
        methods.on_singleton(true).reader(name.with_prefix("get_"), ty.clone());
        methods.on_singleton(false).reader(name, ty);
    }
    Some(methods.finish())
}
