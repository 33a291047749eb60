//! Every name in a file, with what it stands for.
//!
//! The tree holds code that lowering and DSLs made up, so a name counts only where the source spells it.

mod calls;
mod declarations;
mod variables;

use granita_syntax::outline::{Hoisted, Outline};
use granita_syntax::tree::{ConstantBase, Expr, ExprKind, Literal};
use granita_syntax::{FileId, Name, Reporter, Span};
use rustc_hash::FxHashMap;

use super::words::{find_word, is_word_byte, stem, text};
use super::{Occurrence, Referent, Role, Spelling};
use crate::Program;
use crate::resolve::Lexical;
use crate::survey::CallSite;
use crate::types::Type;

struct Walker<'a> {
    program: &'a Program,
    source: &'a [u8],
    outline: &'a Outline,
    lexical: Lexical,
    method: Option<u32>,
    /// Methods that are not around this byte are passed over.
    focus: Option<u32>,
    variable_types: FxHashMap<Span, Type>,
    calls: FxHashMap<(Span, Name), &'a CallSite>,
    /// Those in scope, innermost last.
    locals: Vec<(Name, Referent)>,
    /// The code that is not in the tree, until the walk leaves the scope around it.
    unchecked: Vec<&'a Expr>,
    found: Vec<Occurrence>,
}

impl Program {
    /// In the order of the source.
    pub fn occurrences(&self, file: FileId, source: &[u8]) -> Vec<Occurrence> {
        self.walk(file, source, None, &granita_syntax::unchecked_code(source))
    }

    /// Those of the name at or just before `offset`. A call on a union has several, and so has `attr_accessor :a`.
    pub fn occurrences_at(&self, file: FileId, source: &[u8], offset: u32) -> Vec<Occurrence> {
        let search = |unchecked: &[Expr]| {
            let mut found = self.walk(file, source, Some(offset), unchecked);
            found.retain(|it| it.span.contains(Span::new(offset, offset)));
            // Between two names, a word counts before an operator, and then the one that follows.
            let rank = |it: &Occurrence| (is_word_byte(source[it.span.end as usize - 1]), it.span.start);
            let best = found.iter().map(rank).max();
            found.retain(|it| Some(rank(it)) == best);
            found
        };
        let found = search(&[]);
        let is_at_word = source.get(offset as usize).is_some_and(|&byte| is_word_byte(byte));
        if found.is_empty() && is_at_word { search(&granita_syntax::unchecked_code(source)) } else { found }
    }

    pub(super) fn walk(&self, file: FileId, source: &[u8], focus: Option<u32>, unchecked: &[Expr]) -> Vec<Occurrence> {
        let mut survey = self.trace(file, focus);
        let mut walker = Walker {
            program: self,
            source,
            outline: &self.parsed(file).outline,
            lexical: Lexical { file, scope: 0 },
            method: None,
            focus,
            variable_types: survey.trace.take().map(|trace| trace.variables).unwrap_or_default(),
            calls: survey.calls.iter().map(|site| ((site.name_span, site.name), site)).collect(),
            locals: Vec::new(),
            unchecked: unchecked.iter().collect(),
            found: Vec::new(),
        };
        walker.visit_file();
        tidy(walker.found)
    }
}

/// Lowering repeats code. Of its copies, the one that says most is kept.
fn tidy(mut found: Vec<Occurrence>) -> Vec<Occurrence> {
    let is_unknown = |it: &Occurrence| matches!(it.referent, Referent::Unknown(_));
    let is_method = |it: &Occurrence| matches!(it.referent, Referent::Method(_));
    found.sort_by_key(|it| (it.span.end, is_unknown(it), it.role, !is_method(it), it.ty.is_none()));
    let mut tidy: Vec<Occurrence> = Vec::with_capacity(found.len());
    for next in found {
        let mut here = tidy.iter().rev().take_while(|kept| kept.span.end == next.span.end);
        if !here.any(|kept| kept.referent == next.referent || (is_unknown(&next) && kept.spelling == next.spelling)) {
            tidy.push(next);
        }
    }
    tidy
}

impl<'a> Walker<'a> {
    fn add(&mut self, span: Span, referent: Referent, role: Role) -> &mut Occurrence {
        let spelling = Spelling::Plain;
        self.found.push(Occurrence { span, referent, role, spelling, is_bare: false, ty: None, receiver: None });
        self.found.last_mut().expect("just added")
    }

    fn is_out_of_focus(&self, span: Span) -> bool {
        self.focus.is_some_and(|focus| !span.contains(Span::new(focus, focus)))
    }

    fn visit(&mut self, expr: &'a Expr) {
        match &expr.kind {
            ExprKind::Constant { .. } => self.visit_constant(expr, Role::Read),
            ExprKind::Local(_) | ExprKind::Field(..) | ExprKind::SelfValue => self.visit_variable(expr, Role::Read),
            ExprKind::Assign(assign) => {
                self.visit_target(&assign.target);
                self.visit(&assign.value);
            }
            ExprKind::Call(call) => self.visit_call(call),
            ExprKind::Hash(pairs) => pairs.iter().for_each(|pair| self.visit_pair(pair, &[])),
            ExprKind::Rescue(rescue) => expr.each_child(|child| {
                let is_bound = rescue.clauses.iter().any(|clause| std::ptr::eq(&clause.variable, child));
                if is_bound { self.visit_target(child) } else { self.visit(child) }
            }),
            ExprKind::Literal(Literal::Symbol(name)) => self.add_symbol(expr.span, *name, Referent::Unknown(*name)),
            ExprKind::Hoisted(Hoisted::Scope(index)) => self.visit_scope(*index),
            ExprKind::Hoisted(Hoisted::Method(index)) => self.visit_method(*index),
            ExprKind::Hoisted(Hoisted::Sig(_)) if self.is_out_of_focus(expr.span) => {}
            ExprKind::Hoisted(Hoisted::Sig(index)) => self.visit(&self.outline.sigs[*index as usize]),
            _ => expr.each_child(|child| self.visit(child)),
        }
    }

    fn visit_target(&mut self, target: &'a Expr) {
        match target.kind {
            ExprKind::Constant { .. } => self.visit_constant(target, Role::Definition),
            _ => self.visit_variable(target, Role::Write),
        }
    }

    fn visit_constant(&mut self, expr: &'a Expr, role: Role) {
        if let Some(symbol) = self.program.find_constant(self.lexical, expr, &mut Reporter::silent()) {
            self.add_constant(expr, Referent::Constant(symbol), role);
        }
        expr.each_child(|base| self.visit(base));
    }

    fn add_constant(&mut self, expr: &Expr, referent: Referent, role: Role) {
        let Some(path) = expr.as_constant() else { return };
        let (name, written) = (path.name.as_str(), text(self.source, expr.span));
        let before = written.strip_suffix(name.as_bytes()).map(<[u8]>::trim_ascii_end);
        let span = match before {
            Some(before) if before.is_empty() || (before.ends_with(b"::") && path.base != ConstantBase::Lexical) => {
                Some(Span::new(expr.span.end - name.len() as u32, expr.span.end))
            }
            // In an RBS comment, each part of a path has the span of the whole.
            _ if written.iter().all(|&byte| is_word_byte(byte) || byte == b':') => {
                find_word(self.source, expr.span, name)
            }
            _ => None,
        };
        span.map(|span| self.add(span, referent, role));
    }

    /// `span` is that of a symbol or a string, unless the name is implied.
    fn add_symbol(&mut self, span: Span, name: Name, referent: Referent) {
        const QUOTES: usize = ":''".len();
        if text(self.source, span).len() <= name.as_str().len() + QUOTES {
            find_word(self.source, span, stem(name.as_str())).map(|span| self.add(span, referent, Role::Read));
        }
    }

    /// Visits the unchecked code in `span`, while the variables there are still in scope.
    fn visit_unchecked(&mut self, span: Span) {
        let inside: Vec<_> = self.unchecked.extract_if(.., |expr| span.contains(expr.span)).collect();
        inside.into_iter().for_each(|expr| self.visit(expr));
    }
}
