//! RBS comments, as the `sig`s, casts and declarations that they stand for.
//!
//! Lowering tells [`Comments`] of each node as it enters and leaves it, so the comments need no pass of their own.

mod assertion;
mod class;
mod deferred;
mod placement;
mod scan;
mod signature;

use std::ops::Range;

use ruby_prism::Node;

pub use self::deferred::expand_deferred_sig;
pub(crate) use self::deferred::is_deferred_sig;
pub(crate) use self::scan::may_be_rbs;
use self::scan::{Annotation, Claim, Leading, LeadingKind, Trailing};
use super::{Parser, SyntaxError};
use crate::tree::{Expr, ExprKind, build};
use crate::{FileKind, Reporter, Span, code, report};

pub(crate) struct Comments<'s> {
    source: &'s [u8],
    kind: FileKind,
    is_complete: bool,
    leading: Vec<Leading>,
    trailing: Vec<Trailing>,
    /// The type parameters of each generic method so far, which the assertions in it may use.
    generic_methods: Vec<(Span, Vec<&'s str>)>,
}

impl<'s> Comments<'s> {
    /// `None` if none of the comments is RBS.
    pub fn find(
        source: &'s [u8],
        kind: FileKind,
        is_complete: bool,
        comments: impl Iterator<Item = Span>,
    ) -> Option<Self> {
        let (leading, trailing) = scan::scan(source, comments);
        let is_empty = leading.is_empty() && trailing.is_empty();
        (!is_empty).then_some(Self { source, kind, is_complete, leading, trailing, generic_methods: Vec::new() })
    }

    /// Called before a node is lowered, so that the outermost one on a line gets the comment at its end.
    pub fn enter(&mut self, node: &Node<'_>, span: Span, reporter: &mut Reporter) {
        if !self.trailing.is_empty() {
            self.note_type_parameters(node, span);
            self.place_assertions(node, span, reporter);
        }
    }

    /// Applies the comments to the lowered node. If it gains sigs, it becomes a sequence of them and it.
    pub fn leave(&mut self, node: &Node<'_>, span: Span, expr: &mut Expr, reporter: &mut Reporter) {
        let mut sigs = Vec::new();
        match (node, &mut expr.kind) {
            (Node::DefNode { .. } | Node::CallNode { .. }, _) => sigs = self.sigs(span, expr, reporter),
            (
                Node::ClassNode { .. } | Node::ModuleNode { .. } | Node::SingletonClassNode { .. },
                ExprKind::Class(class),
            ) => {
                self.declare_class(span, class, reporter);
            }
            _ => {}
        }
        self.assert(span, expr, reporter);
        precede(expr, span, sigs);
    }

    /// For a tree that was not lowered, and whose comments all stand between the statements of its classes.
    pub fn apply_to_declarations(&mut self, statements: &mut Vec<Expr>, reporter: &mut Reporter) {
        // Most are methods, which gain one sig.
        for mut statement in std::mem::replace(statements, Vec::with_capacity(2 * statements.len())) {
            let span = statement.span;
            if let ExprKind::Class(class) = &mut statement.kind {
                if !self.inside(span).is_empty() {
                    self.apply_to_declarations(&mut class.body, reporter);
                }
                self.declare_class(span, class, reporter);
            } else {
                self.sign(&mut statement, reporter);
            }
            self.push_statement(span.start, statement, statements, reporter);
        }
    }

    /// A call starts where its receiver does, which therefore has the first claim.
    fn sign(&mut self, expr: &mut Expr, reporter: &mut Reporter) {
        match &mut expr.kind {
            ExprKind::Call(call) => self.sign(&mut call.receiver, reporter),
            ExprKind::Method(_) => {}
            _ => return,
        }
        let (span, sigs) = (expr.span, self.sigs(expr.span, expr, reporter));
        precede(expr, span, sigs);
    }

    /// Adds the lowered `statement` to `list`, after the binds and sigs that the comments above it stand for.
    pub fn push_statement(&mut self, start: u32, statement: Expr, list: &mut Vec<Expr>, reporter: &mut Reporter) {
        self.bind_before(start, list, reporter);
        match statement.kind {
            ExprKind::Sequence(parts) if parts[0].span.end <= start && !parts[0].span.is_empty() => list.extend(parts),
            _ => list.push(statement),
        }
    }

    /// Adds the top-level type aliases to `statements`, and reports the comments that nothing took.
    pub fn finish(mut self, statements: &mut Vec<Expr>, reporter: &mut Reporter) {
        statements.splice(..0, self.aliases(Span::new(0, u32::MAX), reporter));
        for comment in self.leading.iter().filter(|comment| !comment.is_used) {
            if matches!(comment.kind, LeadingKind::Signature | LeadingKind::Stray) {
                for span in [comment.span].iter().chain(&comment.continuations) {
                    let message = "Unused RBS signature comment. No method definition found after it";
                    report!(reporter, code::RBS_UNUSED_COMMENT, *span, "{message}");
                }
            }
        }
        for comment in self.trailing.iter().filter(|comment| matches!(comment.claim, Claim::Open | Claim::Barred)) {
            let message = "Unexpected RBS assertion comment: no expression ends on its line";
            report!(reporter, code::RBS_UNUSED_COMMENT, comment.span, "{message}");
        }
    }

    /// The indices of the comments directly above the code that starts at `start`.
    fn above(&self, start: u32) -> Range<usize> {
        let first = self.leading.partition_point(|comment| comment.target < start);
        first..first + self.leading[first..].iter().take_while(|comment| comment.target == start).count()
    }

    fn inside(&self, span: Span) -> Range<usize> {
        let first_from = |offset| self.leading.partition_point(|comment| comment.span.start < offset);
        first_from(span.start)..first_from(span.end)
    }

    fn annotations(&self, group: Range<usize>) -> impl Iterator<Item = (Annotation, Span)> {
        self.leading[group].iter().filter_map(|comment| match comment.kind {
            LeadingKind::Annotation(annotation) => Some((annotation, comment.span)),
            _ => None,
        })
    }

    /// The indices of the unused signatures in `group`; or none, if its `#:` and `#|` lines are out of order.
    fn take_signatures(&mut self, group: Range<usize>, reporter: &mut Reporter) -> Vec<usize> {
        let mut signatures = Vec::new();
        let (mut is_in_order, mut was_continued) = (true, false);
        for index in group {
            let comment = &mut self.leading[index];
            let fault = match comment.kind {
                _ if comment.is_used => continue,
                LeadingKind::Stray => Some("Multiline signature (`#|`) must be preceded by a signature start (`#:`)"),
                LeadingKind::Signature => {
                    was_continued.then_some("Signature start (`#:`) cannot appear after a multiline signature (`#|`)")
                }
                _ => continue,
            };
            if let Some(message) = fault {
                report!(reporter, code::RBS_MISORDERED_CONTINUATION, comment.span, "{message}");
                is_in_order = false;
            }
            comment.is_used = true;
            was_continued = !comment.continuations.is_empty();
            signatures.push(index);
        }
        if is_in_order { signatures } else { Vec::new() }
    }

    fn note_type_parameters(&mut self, node: &Node<'_>, span: Span) {
        if !matches!(node, Node::DefNode { .. } | Node::CallNode { .. }) {
            return;
        }
        for comment in &self.leading[self.above(span.start)] {
            if let Ok(parameters) = comment.parser(self.source).type_parameters() {
                self.generic_methods.push((span, parameters.iter().map(|parameter| parameter.name.text).collect()));
            }
        }
    }

    fn type_parameters_at(&self, place: Span) -> &[&'s str] {
        self.generic_methods.iter().rfind(|(method, _)| method.contains(place)).map_or(&[], |(_, names)| names)
    }
}

fn precede(expr: &mut Expr, span: Span, mut sigs: Vec<Expr>) {
    if !sigs.is_empty() {
        sigs.push(std::mem::take(expr));
        *expr = build::sequence(span, sigs);
    }
}

/// Parses all of a comment with `rule`, or reports why it cannot.
fn parse<'s, 'p, T>(
    parser: Parser<'s, 'p>,
    what: &str,
    rule: impl FnOnce(&mut Parser<'s, 'p>) -> Result<T, SyntaxError>,
    reporter: &mut Reporter,
) -> Option<T> {
    let complain = |error: SyntaxError| {
        report!(reporter, code::RBS_SYNTAX_ERROR, error.span, "Failed to parse RBS {what} ({error})");
    };
    parser.whole(rule).map_err(complain).ok()
}
