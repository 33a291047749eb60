//! Two optional checks, for programs that load each file on demand.

use granita_syntax::tree::{Expr, ExprKind};
use granita_syntax::{FileKind, Location, Reporter, code};
use rustc_hash::FxHashMap;

use super::Declarer;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Symbol};

/// Where each symbol is first defined, unless several files define it.
type Origins = FxHashMap<Symbol, Option<Location>>;

impl Declarer<'_> {
    pub(super) fn check_behavior_is_unique(&mut self) {
        let mut homes: FxHashMap<ClassId, Location> = FxHashMap::default();
        for (file, parsed) in self.files.iter().filter(|(_, parsed)| parsed.kind == FileKind::Ruby) {
            for (scope, index) in parsed.outline.scopes.iter().zip(0..).skip(1).filter(|it| it.0.has_behavior) {
                let (class, location) =
                    (self.program.class_at(Lexical { file: *file, scope: index }), file.at(scope.header));
                let home = *homes.entry(class).or_insert(location);
                if home.file != *file {
                    let message =
                        format!("`{}` has behavior defined in several files", self.program.symbols.class_name(class));
                    self.report_clash(code::BEHAVIOR_IN_SEVERAL_FILES, home, &message, Some(location));
                }
            }
        }
    }

    pub(super) fn check_constants_follow_definitions(&mut self) {
        let origins = self.origins();
        for (file, parsed) in self.files.iter().filter(|(_, parsed)| parsed.kind == FileKind::Ruby) {
            for (scope, index) in parsed.outline.scopes.iter().zip(0..) {
                self.check_order(&scope.body, Lexical { file: *file, scope: index }, &origins);
                if let (Some(superclass), Some(scope)) = (&scope.superclass, scope.parent) {
                    self.check_order(superclass, Lexical { file: *file, scope }, &origins);
                }
            }
        }
    }

    fn origins(&self) -> Origins {
        let mut origins = Origins::default();
        for (id, outline) in self.outlines() {
            let file = &self.program.files[id.index()];
            let classes =
                file.scopes.iter().zip(&outline.scopes).map(|(&class, scope)| (Symbol::Class(class), scope.span));
            let constants =
                file.constants.iter().zip(&outline.constants).filter_map(|(&symbol, it)| Some((symbol?, it.span)));
            for (symbol, span) in classes.chain(constants) {
                let origin = origins.entry(symbol).or_insert(Some(id.at(span)));
                origin.take_if(|origin| origin.file != id);
            }
        }
        origins
    }

    /// Only code that is sure to run while the file loads is checked, so blocks are not.
    fn check_order(&mut self, expr: &Expr, lexical: Lexical, origins: &Origins) {
        match &expr.kind {
            ExprKind::Constant { .. } => {
                if let Some(symbol) = self.program.find_constant(lexical, expr, &mut Reporter::silent())
                    && let Some(&Some(origin)) = origins.get(&symbol)
                    && origin.file == lexical.file
                    && expr.span.start < origin.span.start
                {
                    let message =
                        format!("`{}` is used before it is defined", self.program.symbols.symbol_name(symbol));
                    if let Some(error) =
                        self.report(code::CONSTANT_USED_BEFORE_DEFINITION, lexical.file.at(expr.span), &message)
                    {
                        error.note_at("It is defined here", [origin]);
                    }
                }
            }
            _ => {
                let block = expr.as_call().and_then(|call| call.literal_block()).map(|block| block.span);
                expr.each_child(|child| {
                    if !block.is_some_and(|block| block.contains(child.span)) {
                        self.check_order(child, lexical, origins);
                    }
                });
            }
        }
    }
}
