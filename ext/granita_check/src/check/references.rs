//! The constants and casts in code that inference does not visit.

use granita_syntax::outline::Scope;
use granita_syntax::tree::{Builtin, ConstantBase, Expr, ExprKind};
use granita_syntax::{FileKind, code, name, report};

use super::Checker;
use crate::symbols::Symbol;

impl Checker<'_> {
    /// The headers of classes.
    pub(super) fn check_scopes(&mut self) {
        for scope in &self.outline.scopes {
            let Some(parent) = scope.parent else { continue };
            if let Some(superclass) = &scope.superclass {
                self.program.resolve_constant(self.at(parent), superclass, self.reporter);
            }
            if self.file.parsed.kind == FileKind::Ruby {
                self.check_namespace(scope, parent);
            }
        }
    }

    /// In `module A; class B::C`, Ruby may find a `B` outside `A`, where the checker makes up an `A::B`.
    fn check_namespace(&mut self, scope: &Scope, parent: u32) {
        let paths = std::iter::successors(scope.name.as_constant(), |path| match &path.base {
            ConstantBase::Under(base) => base.as_constant(),
            _ => None,
        });
        let Some(first) = paths.skip(1).last().filter(|first| first.base == ConstantBase::Lexical) else { return };
        let symbols = &self.program.symbols;
        let mut namesakes = self.program.nesting(self.at(parent)).map(|class| symbols[class].constants.get(first.name));
        if let Some(Some(made_up @ Symbol::Class(class))) = namesakes.next()
            && !symbols[class].flags.is_declared
            && let Some(outer) = namesakes.flatten().find(|&outer| outer != made_up)
        {
            let (name, inner, outer) = (first.name, symbols.symbol_name(made_up), symbols.symbol_name(outer));
            report!(
                self.reporter,
                code::AMBIGUOUS_DEFINITION,
                scope.header,
                "This definition is ambiguous: `{name}` could be `{inner}` or `{outer}`"
            );
        }
    }

    pub(super) fn check_references(&mut self) {
        for (scope, index) in self.outline.scopes.iter().zip(0..) {
            self.visit(&scope.body, index, None);
        }
        for (method, index) in self.outline.methods.iter().zip(0..) {
            if self.file.parsed.is_unmarked && self.program.is_described(self.file.methods[index as usize]) {
                continue;
            }
            let defaults = method.definition.parameters.iter().filter_map(|parameter| parameter.default.as_deref());
            defaults.chain([&method.definition.body]).for_each(|code| self.visit(code, method.scope, Some(index)));
        }
    }

    fn visit(&mut self, expr: &Expr, scope: u32, method: Option<u32>) {
        let (program, lexical) = (self.program, self.at(scope));
        match &expr.kind {
            ExprKind::Constant { base, .. } => {
                program.resolve_constant(lexical, expr, self.reporter);
                if let Some(base) = base
                    && base.as_constant().is_none()
                {
                    self.visit(base, scope, method);
                }
                return;
            }
            ExprKind::Builtin(Builtin::Type(_), _) => return,
            ExprKind::Cast(cast) => {
                let (self_class, id) =
                    (program.self_class(self.id, scope, method), method.map(|it| self.file.methods[it as usize]));
                program.read_cast_type(lexical, self_class, id, &cast.ty, self.reporter);
                return self.visit(&cast.value, scope, method);
            }
            ExprKind::Call(call)
                if (call.method == name!("reveal_type") || call.method == name!("absurd"))
                    && call.receiver.is_top_level("T")
                    && self.file.parsed.strictness == granita_syntax::Strictness::False =>
            {
                report!(
                    self.reporter,
                    code::REVEAL_TYPE_IN_UNTYPED_FILE,
                    expr.span,
                    "`T.{}` only works in a file that is at least `# typed: true`",
                    call.method
                );
            }
            _ => {}
        }
        expr.each_child(|child| self.visit(child, scope, method));
    }
}
