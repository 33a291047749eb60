//! Active Support's `delegate`, and Forwardable's `def_delegator` and `def_delegators`.

use super::generate::Methods;
use super::syntax;
use crate::tree::{Call, Expr, ExprKind, Literal};
use crate::{Name, Span, name};

pub fn expand_active_support(call: &Call, span: Span) -> Option<Vec<Expr>> {
    let (arguments, options) = syntax::split_options(call);
    let target = syntax::option(options, name!("to"))?;
    let prefix = match syntax::option(options, name!("prefix")) {
        None => None,
        Some(Expr { kind: ExprKind::Literal(Literal::True), .. }) => Some(
            syntax::literal_name(target)
                .filter(|target| !target.as_str().is_empty() && !target.as_str().starts_with('@'))?,
        ),
        Some(prefix) => Some(syntax::literal_name(prefix)?),
    };
    let mut methods = Methods::at(span);
    for argument in arguments {
        let name = argument.as_symbol()?;
        methods.forwarder(prefix.map_or(name, |prefix| Name::new(&format!("{prefix}_{name}"))));
    }
    Some(methods.finish()).filter(|methods| !methods.is_empty())
}

/// The call stays, so that a class without `extend Forwardable` is an error.
pub fn expand_forwardable(call: &Call, span: Span) -> Option<Vec<Expr>> {
    let (target, mut names) = call.arguments.split_first()?;
    syntax::literal_name(target)?;
    if call.method == name!("def_delegator") {
        if names.len() > 2 || !call.pairs().is_empty() {
            return None;
        }
        names = std::slice::from_ref(names.last()?);
    }
    let mut methods = Methods::at(span);
    names.iter().filter_map(Expr::as_symbol).for_each(|name| methods.forwarder(name));
    let mut statements = methods.finish();
    statements.push(call.clone().at(span));
    Some(statements)
}
