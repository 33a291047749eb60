//! The `override:` option of a prop.

use super::declaration::Prop;
use crate::dsl::{Context, syntax};
use crate::tree::{Expr, ExprKind, Literal, Pair};
use crate::{code, name, report};

/// For each accessor that overrides a method, the keywords of its sig's `override`.
#[derive(Default)]
pub struct Overrides<'a> {
    pub reader: Option<&'a [Pair]>,
    pub writer: Option<&'a [Pair]>,
}

impl<'a> Overrides<'a> {
    pub fn read(context: &mut Context<'_>, prop: &Prop<'a>) -> Self {
        let Some(value) = syntax::option(prop.options, name!("override")) else { return Self::default() };
        Self::parse(value).unwrap_or_else(|| {
            let name = prop.name;
            if let Some(error) = report!(
                context.reporter,
                code::MALFORMED_PROP_OVERRIDE,
                value.span,
                "Malformed `override` for the prop `{name}`"
            ) {
                error.note(
                    "Use `true`, `:reader`, `:writer`, `{allow_incompatible: ...}` or `{reader: ..., writer: ...}`",
                );
            }
            Self::default()
        })
    }

    fn parse(value: &'a Expr) -> Option<Self> {
        let mut overrides = Self::default();
        match &value.kind {
            ExprKind::Literal(Literal::Symbol(accessor)) => *overrides.accessor(accessor.as_str())? = Some(&[]),
            ExprKind::Hash(pairs) if syntax::option(pairs, name!("allow_incompatible")).is_none() => {
                for pair in pairs {
                    *overrides.accessor(pair.key.as_symbol()?.as_str())? = Self::parse_one(&pair.value).ok()?;
                }
            }
            _ => {
                overrides.reader = Self::parse_one(value).ok()?;
                overrides.writer = overrides.reader;
            }
        }
        Some(overrides)
    }

    fn parse_one(value: &'a Expr) -> Result<Option<&'a [Pair]>, Malformed> {
        let is_known = |pair: &Pair| pair.key.as_symbol() == Some(name!("allow_incompatible"));
        match &value.kind {
            ExprKind::Literal(Literal::True) => Ok(Some(&[])),
            ExprKind::Literal(Literal::False | Literal::Nil) => Ok(None),
            ExprKind::Hash(pairs) if pairs.iter().all(is_known) => Ok(Some(pairs)),
            _ => Err(Malformed),
        }
    }

    fn accessor(&mut self, name: &str) -> Option<&mut Option<&'a [Pair]>> {
        match name {
            "reader" => Some(&mut self.reader),
            "writer" => Some(&mut self.writer),
            _ => None,
        }
    }
}

struct Malformed;
