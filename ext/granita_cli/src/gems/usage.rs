//! The names that a project asks for.

use granita_syntax::tree::{Expr, ExprKind};
use granita_syntax::{FileKind, ParsedFile};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub struct Usage {
    pub methods: FxHashSet<&'static str>,
    /// Each `A::B`, by its last two names.
    pub constants: FxHashSet<(&'static str, &'static str)>,
}

impl Usage {
    pub fn of(files: &[&ParsedFile]) -> Self {
        let own = files.par_iter().copied().filter(|file| file.kind == FileKind::Ruby);
        own.fold(Self::default, Self::with_file).reduce(Self::default, |mut all, part| {
            all.methods.extend(part.methods);
            all.constants.extend(part.constants);
            all
        })
    }

    fn with_file(mut self, file: &ParsedFile) -> Self {
        let outline = &file.outline;
        for scope in &outline.scopes {
            scope.superclass.iter().chain([&scope.body]).for_each(|expr| self.add(expr));
        }
        for method in outline.methods.iter().map(|method| &method.definition) {
            // It may call `super`.
            self.methods.extend((method.name.as_str() != "initialize").then(|| method.name.as_str()));
            method.parameters.iter().filter_map(|it| it.default.as_deref()).for_each(|default| self.add(default));
            self.add(&method.body);
        }
        outline.sigs.iter().for_each(|sig| self.add(sig));
        self
    }

    fn add(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => _ = self.methods.insert(call.method.as_str()),
            ExprKind::Constant { name, base: Some(base), .. } => {
                self.constants.extend(base.as_constant().map(|owner| (owner.name.as_str(), name.as_str())));
            }
            _ => {}
        }
        expr.each_child(|child| self.add(child));
    }
}
