//! The full names of the constants that a file uses and nothing declares.

use granita_syntax::tree::{ConstantBase, Expr, ExprKind};
use granita_syntax::{FileId, Reporter};

use super::Lexical;
use crate::Program;
use crate::symbols::{ClassId, Symbol};

impl Program {
    /// A bare name is taken to be in the class around it. One at the top level starts with `::`.
    pub fn missing_constants(&self, file: FileId) -> Vec<String> {
        let outline = &self.parsed(file).outline;
        let mut names = Vec::new();
        let mut search = |scope, expr| self.find_missing(Lexical { file, scope }, expr, &mut names);
        for (scope, index) in outline.scopes.iter().zip(0..) {
            scope.superclass.iter().zip(scope.parent).for_each(|(superclass, parent)| search(parent, superclass));
            search(index, &scope.body);
        }
        for method in &outline.methods {
            let defaults = method.definition.parameters.iter().filter_map(|parameter| parameter.default.as_deref());
            let sigs = method.sigs.clone().map(|sig| &outline.sigs[sig as usize]);
            defaults.chain(sigs).chain([&method.definition.body]).for_each(|expr| search(method.scope, expr));
        }
        names
    }

    fn find_missing(&self, lexical: Lexical, expr: &Expr, names: &mut Vec<String>) {
        match &expr.kind {
            ExprKind::Constant { .. } if self.find_constant(lexical, expr, &mut Reporter::silent()).is_some() => {}
            ExprKind::Constant { .. } => names.extend(self.presumed_name(lexical, expr)),
            _ => expr.each_child(|child| self.find_missing(lexical, child, names)),
        }
    }

    fn presumed_name(&self, lexical: Lexical, constant: &Expr) -> Option<String> {
        let path = constant.as_constant().filter(|path| path.name.as_str().starts_with(char::is_uppercase))?;
        let name_of = |class| if class == ClassId::ROOT { String::new() } else { self.symbols.class_name(class) };
        let owner = match &path.base {
            ConstantBase::Root => String::new(),
            ConstantBase::Lexical => name_of(self.symbols.outermost_attached(self.class_at(lexical))),
            ConstantBase::Under(base) => match self.find_constant(lexical, base, &mut Reporter::silent()) {
                None => self.presumed_name(lexical, base)?,
                Some(found) => match self.follow_alias(found)? {
                    Symbol::Class(class) => name_of(class),
                    _ => return None,
                },
            },
        };
        Some(format!("{owner}::{}", path.name))
    }
}
