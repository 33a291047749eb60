//! Arrays and hashes, and the splats in them.

use ruby_prism::{Node, NodeList, SplatNode};
use rustc_hash::FxHashMap;

use super::{Lowerer, implied_call, span_of, untyped};
use crate::tree::{Builtin, Expr, ExprKind, Keywords, List, Literal, Pair, build};
use crate::{Name, Span, code, name, report};

/// Up to this many keys are compared with each other, rather than hashed.
const FEW_KEYS: usize = 16;

impl Lowerer<'_> {
    /// `[a, *b, c]` is `[a].concat(<Splat>(b)).concat([c])`.
    pub(super) fn array<'pr>(&mut self, elements: impl Iterator<Item = Node<'pr>>, span: Span) -> Expr {
        let array = |items: Vec<Expr>| Expr::new(span, ExprKind::Array(items.into()));
        let mut parts = Vec::new();
        let mut items = Vec::new();
        for element in elements {
            let spread = match element.as_splat_node() {
                Some(splat) => self.splat(&splat),
                None if matches!(element, Node::ForwardingArgumentsNode { .. }) => {
                    let span = span_of(&element.location());
                    build::builtin(span, Builtin::Splat, vec![build::local(span, name!("*"))])
                }
                None => {
                    items.push(self.expr(&element));
                    continue;
                }
            };
            if !items.is_empty() {
                parts.push(array(std::mem::take(&mut items)));
            }
            parts.push(spread);
        }
        if parts.is_empty() {
            return array(items);
        }
        if !items.is_empty() {
            parts.push(array(items));
        }
        if !self.has_room_for(parts.len(), span) {
            return untyped(span);
        }
        let concat = |left, right| implied_call(span, left, name!("concat"), vec![right]).at(span);
        parts.into_iter().reduce(concat).unwrap_or_default()
    }

    pub(super) fn splat(&mut self, splat: &SplatNode<'_>) -> Expr {
        let span = span_of(&splat.location());
        let value = match splat.expression() {
            Some(value) => self.expr(&value),
            None => {
                self.report_anonymous_rest();
                build::local(span, name!("*"))
            }
        };
        build::builtin(span, Builtin::Splat, vec![value])
    }

    pub(super) fn hash(&mut self, elements: &NodeList<'_>, span: Span) -> Expr {
        match self.keywords(elements, span) {
            Keywords::None => Expr::new(span, ExprKind::Hash(List::new())),
            Keywords::Pairs(pairs) => Expr::new(span, ExprKind::Hash(pairs)),
            Keywords::Splat(merged) => *merged,
        }
    }

    pub(super) fn keywords(&mut self, elements: &NodeList<'_>, span: Span) -> Keywords {
        let mut parts = Vec::new();
        let mut pairs = List::with_capacity(elements.len());
        for element in elements {
            if let Some(pair) = element.as_assoc_node() {
                // The value goes first, so that it gets an RBS assertion at the end of the line.
                let value = self.expr(&pair.value());
                pairs.push(Pair { key: self.expr(&pair.key()), value });
            } else if let Some(splat) = element.as_assoc_splat_node() {
                self.end_run_of_pairs(&mut pairs, &mut parts, span);
                let span = span_of(&splat.location());
                let value = splat.value().map_or_else(|| untyped(span), |value| self.expr(&value));
                parts.push(build::builtin(span, Builtin::ToHash, vec![value]));
            }
        }
        if parts.is_empty() {
            self.report_duplicate_keys(&pairs);
            return if pairs.is_empty() { Keywords::None } else { Keywords::Pairs(pairs) };
        }
        self.end_run_of_pairs(&mut pairs, &mut parts, span);
        Keywords::Splat(Box::new(build::builtin(span, Builtin::MergeHashes, parts)))
    }

    fn end_run_of_pairs(&mut self, pairs: &mut List<Pair>, parts: &mut Vec<Expr>, span: Span) {
        if !pairs.is_empty() {
            self.report_duplicate_keys(pairs);
            parts.push(Expr::new(span, ExprKind::Hash(std::mem::take(pairs))));
        }
    }

    fn report_duplicate_keys(&mut self, pairs: &[Pair]) {
        let mut seen = FxHashMap::default();
        for (index, pair) in pairs.iter().enumerate() {
            let Some(key) = named_key(pair) else { continue };
            let first = if pairs.len() <= FEW_KEYS {
                pairs[..index].iter().position(|earlier| named_key(earlier) == Some(key))
            } else {
                Some(*seen.entry(key).or_insert(index)).filter(|&first| first != index)
            };
            let Some(first) = first else { continue };
            let (span, name) = (pair.key.span, key.0);
            if let Some(error) =
                report!(self.reporter, code::DUPLICATE_HASH_KEY, span, "Hash key `{name}` is duplicated")
            {
                error.note_at("It is first given here", [pairs[first].key.span]);
            }
        }
    }
}

/// The text of a string or symbol key, and whether it is a symbol.
fn named_key(pair: &Pair) -> Option<(Name, bool)> {
    match pair.key.kind {
        ExprKind::Literal(Literal::Symbol(name)) => Some((name, true)),
        ExprKind::Literal(Literal::String(name)) => Some((name, false)),
        _ => None,
    }
}
