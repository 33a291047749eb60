//! An index of a long sequence, with which a search passes over the statements that cannot matter to it.

use std::ptr;

use granita_syntax::tree::{CallForm, Expr, ExprKind};
use rustc_hash::FxHashMap;

use super::Place;

/// Statements are known by their positions, and each list of those ascends.
#[derive(Default)]
pub(super) struct Digest {
    mentions: FxHashMap<Place, Vec<usize>>,
    /// Those that can make a variable live or dead without naming it.
    jumps: Vec<usize>,
    /// The statement around each expression.
    homes: FxHashMap<*const Expr, usize>,
}

impl Digest {
    pub fn of(statements: &[Expr], always_returns: impl Fn(&Expr) -> bool) -> Self {
        let mut digest = Self::default();
        for (position, statement) in statements.iter().enumerate() {
            digest.add(statement, position);
            digest.jumps.extend(always_returns(statement).then_some(position));
        }
        digest
    }

    pub fn home_of(&self, expr: &Expr) -> Option<usize> {
        self.homes.get(&ptr::from_ref(expr)).copied()
    }

    /// The statements from `start` on that may matter to any of `places`.
    pub fn relevant_from(&self, start: usize, places: &[Place]) -> impl Iterator<Item = usize> {
        let next_from = move |start: usize| {
            let lists = places.iter().filter_map(|place| self.mentions.get(place)).chain([&self.jumps]);
            lists.filter_map(|list| list.get(list.partition_point(|&position| position < start))).min().copied()
        };
        std::iter::successors(next_from(start), move |&last| next_from(last + 1))
    }

    fn add(&mut self, expr: &Expr, position: usize) {
        self.homes.insert(expr, position);
        match (&expr.kind, Place::of(expr)) {
            (_, Some(place)) => self.mentions.entry(place).or_default().push(position),
            (ExprKind::Break(_) | ExprKind::Next(_) | ExprKind::Retry, _) => self.jumps.push(position),
            (ExprKind::Call(call), _) if call.form.has(CallForm::FORWARDS) => self.jumps.push(position),
            _ => {}
        }
        expr.each_child(|child| self.add(child, position));
    }
}
