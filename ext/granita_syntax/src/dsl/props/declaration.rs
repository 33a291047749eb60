//! Reading one `prop`, `const`, or shorthand for them.

use crate::dsl::{Context, attribute, generate, syntax};
use crate::tree::{Call, Expr, ExprKind, Pair, build};
use crate::{Name, Span, code, name, report};

pub struct Prop<'a> {
    pub name: Name,
    pub name_span: Span,
    pub span: Span,
    pub ty: Expr,
    pub is_writable: bool,
    pub options: &'a [Pair],
}

impl<'a> Prop<'a> {
    pub fn read(context: &mut Context<'_>, statement: &'a Expr) -> Option<Self> {
        let call = statement.as_call().filter(|call| syntax::is_plain_self_call(call))?;
        let span = statement.span;
        let class = |name| build::root_constant(span, name);
        let mut prop = match call.method.as_str() {
            "prop" | "const" => Self::written_out(context, call, span),
            "token_prop" | "timestamped_token_prop" => {
                Self::shorthand(call, span, name!("token"), class(name!("String")))
            }
            "created_prop" => Self::shorthand(call, span, name!("created"), class(name!("Float"))),
            "updated_prop" => {
                Self::shorthand(call, span, name!("updated"), build::nilable(span, class(name!("Numeric"))))
            }
            "merchant_token_prop" => {
                let ty = generate::path(span, "Opus", &["Autogen", "Tokens", "AccountModelMerchant", "Token"]);
                Self::shorthand(call, span, name!("merchant"), ty).map(|prop| Self { is_writable: false, ..prop })
            }
            _ => None,
        }?;
        prop.is_writable &= !syntax::is_enabled(prop.options, name!("immutable"));
        Some(prop)
    }

    fn written_out(context: &mut Context<'_>, call: &'a Call, span: Span) -> Option<Self> {
        let (argument, ty, options) = match &call.arguments[..] {
            [argument, ty] => (argument, ty, call.pairs()),
            [argument, ty, Expr { kind: ExprKind::Hash(options), .. }] => (argument, ty, &**options),
            _ => return None,
        };
        argument.as_symbol().filter(|_| syntax::looks_like_type(ty))?;
        let name = attribute::checked_name(context, call, argument)?;
        let ty = match syntax::t_call(ty, name!("nilable")).map(|nilable| &nilable.arguments[..]) {
            Some([inner]) if syntax::is_untyped(inner) => {
                report!(
                    context.reporter,
                    code::NILABLE_UNTYPED_PROP,
                    ty.span,
                    "`T.nilable(T.untyped)` is just `T.untyped`"
                );
                inner
            }
            _ => ty,
        };
        let is_writable = call.method == name!("prop");
        Some(Self { name, name_span: argument.span, span, ty: ty.clone(), is_writable, options })
    }

    fn shorthand(call: &'a Call, span: Span, name: Name, ty: Expr) -> Option<Self> {
        let (arguments, options) = syntax::split_options(call);
        let name = syntax::option(options, name!("name")).and_then(Expr::as_symbol).unwrap_or(name);
        (arguments.len() <= 1).then_some(Self {
            name,
            name_span: call.method_span,
            span,
            ty,
            is_writable: true,
            options,
        })
    }
}
