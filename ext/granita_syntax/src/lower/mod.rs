//! From Prism's tree to ours.

mod assignments;
mod branches;
mod calls;
mod collections;
mod definitions;
mod direct;
mod dispatch;
mod literals;
mod loops;
mod parameters;
mod patterns;
mod rescues;
mod syntax_errors;
mod targets;
mod typed_patterns;
mod unchecked;

use ruby_prism::{ConstantId, Node, StatementsNode};

pub use self::direct::is_reserved;
pub(crate) use self::syntax_errors::lines_of;
pub use self::unchecked::unchecked_code;
use crate::extent::span_of;
use crate::rbs::Comments;
use crate::tree::{Builtin, Call, CallForm, CastKind, Expr, ExprKind, Keywords, Local, build};
use crate::{FileKind, Name, ParseOptions, Reporter, Span, Strictness, code, name, report};

/// How deep expressions may nest. Each `elsif`, `when` and link of a chain of calls or operators is a level.
const MAX_DEPTH: usize = 10_000;

/// A file's top-level statements.
#[derive(Default)]
pub(crate) struct Lowered {
    pub statements: Vec<Expr>,
    /// The parts that were not understood.
    pub faults: Vec<Span>,
}

pub(crate) fn lower(source: &[u8], kind: FileKind, options: &ParseOptions, reporter: &mut Reporter) -> Lowered {
    match (kind != FileKind::Ruby).then(|| direct::read(source, kind, options, reporter)).flatten() {
        Some(statements) => Lowered { statements, faults: Vec::new() },
        None => lower_with_prism(source, kind, options, reporter),
    }
}

/// Whether an RBI file gives the same tree and errors, whichever way it is read. For tests and fuzzing.
pub fn agrees_with_prism(source: &[u8], options: &ParseOptions) -> bool {
    let [direct, plain] = [lower, lower_with_prism].map(|lower| {
        let mut reporter = Reporter::new(Strictness::Strong);
        let Lowered { statements, faults } = lower(source, FileKind::Rbi, options, &mut reporter);
        (statements, faults, format!("{reporter:?}"))
    });
    direct == plain
}

fn lower_with_prism(source: &[u8], kind: FileKind, options: &ParseOptions, reporter: &mut Reporter) -> Lowered {
    // As a partial script, a file may have `yield`, `next` and `break` at its top level.
    let prism_options = ruby_prism::Options::default().partial_script(true).build();
    let parsed = ruby_prism::parse_with_options(source, &prism_options);
    let faults = syntax_errors::report(&parsed, reporter);

    let spans = parsed.comments().map(|comment| span_of(&comment.location()));
    let comments = options.rbs_comments.then(|| Comments::find(source, kind, options.all_of_rbs, spans)).flatten();

    let mut lowerer =
        Lowerer { keeps_patterns: options.typed_patterns, ..Lowerer::new(kind, comments, reporter, faults) };
    let program = parsed.node().as_program_node().map(|program| program.statements());
    let mut statements = program.map_or_else(Vec::new, |statements| lowerer.statement_list(&statements));
    if let Some(comments) = lowerer.comments.take() {
        comments.finish(&mut statements, lowerer.reporter);
    }
    lowerer.faults.extend(lowerer.is_too_deep.then(|| Span::new(0, u32::MAX)));
    Lowered { statements, faults: lowerer.faults }
}

/// Whether there is no syntax error.
pub(crate) fn parses(source: &[u8]) -> bool {
    let options = ruby_prism::Options::default().partial_script(true).build();
    let parsed = ruby_prism::parse_with_options(source, &options);
    syntax_errors::report(&parsed, &mut Reporter::silent()).is_empty()
}

struct Lowerer<'a> {
    kind: FileKind,
    /// The file's RBS comments, if it has any and they count.
    comments: Option<Comments<'a>>,
    keeps_patterns: bool,
    reporter: &'a mut Reporter,
    faults: Vec<Span>,
    temporaries: u32,
    depth: usize,
    is_too_deep: bool,
    /// The innermost method, unless a class is nearer.
    method: Option<EnclosingMethod>,
    /// How many blocks lie between here and the innermost class.
    blocks: usize,
    /// The bare `*` parameter of an enclosing block.
    anonymous_block_rest: Option<Span>,
}

#[derive(Default)]
struct EnclosingMethod {
    uses_block: Option<Span>,
}

impl<'a> Lowerer<'a> {
    fn new(kind: FileKind, comments: Option<Comments<'a>>, reporter: &'a mut Reporter, faults: Vec<Span>) -> Self {
        Self {
            kind,
            comments,
            keeps_patterns: false,
            reporter,
            faults,
            temporaries: 0,
            depth: 0,
            is_too_deep: false,
            method: None,
            blocks: 0,
            anonymous_block_rest: None,
        }
    }

    fn expr(&mut self, node: &Node<'_>) -> Expr {
        let span = span_of(&node.location());
        if !self.has_room_for(1, span) {
            return untyped(span);
        }
        if let Some(comments) = &mut self.comments {
            comments.enter(node, span, self.reporter);
        }
        self.depth += 1;
        let mut expr = self.dispatch(node, span).unwrap_or_else(|| untyped(span));
        self.depth -= 1;
        if let Some(comments) = &mut self.comments {
            comments.leave(node, span, &mut expr, self.reporter);
        }
        expr
    }

    /// `Empty` at the end of `parent` if there is no node.
    fn optional(&mut self, node: Option<Node<'_>>, parent: Span) -> Expr {
        node.map_or_else(|| empty(parent), |node| self.expr(&node))
    }

    fn statements(&mut self, statements: Option<StatementsNode<'_>>, parent: Span) -> Expr {
        let Some(statements) = statements else { return empty(parent) };
        match statements.body().first() {
            Some(only) if statements.body().len() == 1 && self.comments.is_none() => self.expr(&only),
            _ => build::sequence(span_of(&statements.location()), self.statement_list(&statements)),
        }
    }

    fn statement_list(&mut self, statements: &StatementsNode<'_>) -> Vec<Expr> {
        let nodes = statements.body();
        let mut list = Vec::with_capacity(nodes.len());
        nodes.iter().for_each(|node| self.push_statement(&node, &mut list));
        list
    }

    fn push_statement(&mut self, node: &Node<'_>, list: &mut Vec<Expr>) {
        let statement = self.expr(node);
        match &mut self.comments {
            Some(comments) => comments.push_statement(node.location().start(), statement, list, self.reporter),
            None => list.push(statement),
        }
    }

    /// Whether the tree may grow by `levels` here. Later passes recurse, and rely on the limit.
    fn has_room_for(&mut self, levels: usize, span: Span) -> bool {
        let has_room = self.depth + levels <= MAX_DEPTH;
        if !has_room && !std::mem::replace(&mut self.is_too_deep, true) {
            let span = span.at_start();
            let error = report!(self.reporter, code::SYNTAX_ERROR, span, "Code is nested more than {MAX_DEPTH} deep");
            if let Some(error) = error {
                error.note("Each `elsif`, `when`, operator and chained call counts as a level");
            }
        }
        has_room
    }

    /// Runs `lower` for a list that becomes a tree `levels` deep.
    fn nested(&mut self, levels: usize, span: Span, lower: impl FnOnce(&mut Self) -> Expr) -> Expr {
        if !self.has_room_for(levels, span) {
            return untyped(span);
        }
        self.depth += levels;
        let expr = lower(self);
        self.depth -= levels;
        expr
    }

    fn temporary(&mut self) -> Local {
        self.temporaries += 1;
        Local::Temporary(self.temporaries - 1)
    }

    /// Adds `temporary = value` to `statements`, and gives the temporary, at the value's place.
    fn hold(&mut self, value: Expr, statements: &mut Vec<Expr>) -> Expr {
        let held = local(value.span, self.temporary());
        statements.push(build::assign(value.span, held.clone(), value));
        held
    }

    /// As [`hold`](Self::hold), but a variable stands for itself, so that tests of it narrow it.
    fn hold_unless_variable(&mut self, value: Expr, statements: &mut Vec<Expr>) -> Expr {
        let is_variable = matches!(value.kind, ExprKind::Local(_) | ExprKind::Field(..) | ExprKind::SelfValue);
        if is_variable { value } else { self.hold(value, statements) }
    }

    fn unsupported(&mut self, span: Span, what: &str) -> Expr {
        report!(self.reporter, code::UNSUPPORTED_SYNTAX, span, "{what} is not supported");
        // As a cast, it also spares a constant or a field the error of having no declared type.
        build::cast(span, CastKind::UncheckedLet, untyped(span), build::untyped(span))
    }
}

fn name_of(id: &ConstantId<'_>) -> Name {
    Name::from_bytes(id.as_slice())
}

fn empty(parent: Span) -> Expr {
    Expr::new(parent.at_end(), ExprKind::Empty)
}

fn untyped(span: Span) -> Expr {
    build::builtin(span, Builtin::Untyped, Vec::new())
}

fn local(span: Span, local: Local) -> Expr {
    Expr::new(span, ExprKind::Local(local))
}

/// Another mention of a variable.
fn mention(span: Span, variable: &Expr) -> Expr {
    Expr::new(span, variable.kind.clone())
}

/// `statements`, and then `last` for a value.
fn followed_by(span: Span, mut statements: Vec<Expr>, last: Expr) -> Expr {
    if statements.is_empty() {
        return last;
    }
    statements.push(last);
    build::sequence(span, statements)
}

/// A call that the source stands for without naming the method.
fn implied_call(span: Span, receiver: Expr, method: Name, arguments: Vec<Expr>) -> Call {
    let (method_span, form) = (span.at_start(), CallForm::PLAIN);
    Call { receiver, method, method_span, form, arguments: arguments.into(), keywords: Keywords::None, block: None }
}

/// `alias new old`
fn alias_call(span: Span, keyword: Span, names: Vec<Expr>) -> Expr {
    Call { method_span: keyword, ..implied_call(span, build::implicit_self(span), name!("alias_method"), names) }
        .at(span)
}
