//! Looking up constants.

use granita_syntax::tree::{ConstantBase, Expr};
use granita_syntax::{FileKind, Name, Reporter, Span, code, report};

use super::Lexical;
use crate::symbols::{ClassId, ConstantKind, Symbol};
use crate::{Program, suggest};

impl Program {
    /// What a `Constant` expression names, with aliases followed. Reports why not, and a private constant.
    pub(crate) fn resolve_constant(
        &self,
        lexical: Lexical,
        constant: &Expr,
        reporter: &mut Reporter,
    ) -> Option<Symbol> {
        self.follow_alias(self.find_constant(lexical, constant, reporter)?)
    }

    /// Nothing, for an alias of what could not be resolved.
    pub(crate) fn follow_alias(&self, symbol: Symbol) -> Option<Symbol> {
        match symbol {
            Symbol::Constant(constant) => match self.symbols[constant].kind {
                ConstantKind::Alias(target) => target,
                _ => Some(symbol),
            },
            _ => Some(symbol),
        }
    }

    /// As [`resolve_constant`](Self::resolve_constant), but the answer may be an alias.
    pub(crate) fn find_constant(&self, lexical: Lexical, constant: &Expr, reporter: &mut Reporter) -> Option<Symbol> {
        let (path, span) = (constant.as_constant()?, constant.span);
        let owner = match &path.base {
            ConstantBase::Lexical => {
                let found = self.find_lexically(lexical, path.name);
                if found.is_none() {
                    let ancestors = self.symbols[self.class_at(lexical)].ancestors.iter().copied();
self.report_unresolved(span, path.name, self.nesting(lexical).chain(ancestors), reporter);
                }
                return found;
            }
            ConstantBase::Root => ClassId::ROOT,
            ConstantBase::Under(base) => self.resolve_namespace(lexical, base, constant, reporter)?,
        };
        let found = self.symbols[owner].constants.get(&path.name).copied();
        match found {
            None => self.report_unresolved(span, path.name, [owner].into_iter(), reporter),
            Some(Symbol::TypeMember(_)) => {}
            Some(symbol) if self.private_constants.contains(&(owner, path.name)) => {
                if self.parsed(lexical.file).kind == FileKind::Ruby && !self.is_definition(symbol, lexical, span) {
                    let name = self.symbols.qualified_name(owner, path.name);
                    report!(
                        reporter,
                        code::PRIVATE_CONSTANT,
                        span,
                        "`{name}` is private, so it cannot be named from outside"
                    );
                }
            }
            Some(_) => {}
        }
        found
    }

    /// The class that a scope opens.
    pub(crate) fn class_at(&self, lexical: Lexical) -> ClassId {
        self.files[lexical.file.index()].scopes[lexical.scope as usize]
    }

    /// The classes around a place, from the innermost to the root.
    pub(crate) fn nesting(&self, lexical: Lexical) -> impl Iterator<Item = ClassId> {
        let file = &self.files[lexical.file.index()];
        let scopes = &file.parsed.outline.scopes;
        std::iter::successors(Some(lexical.scope), |&scope| scopes[scope as usize].parent)
            .map(|scope| file.scopes[scope as usize])
    }

    /// Unlike Ruby, Sorbet prefers a top-level constant to an inherited one.
    fn find_lexically(&self, lexical: Lexical, name: Name) -> Option<Symbol> {
        let own = |class: ClassId| self.symbols[class].constants.get(&name).copied();
        let inherited = |class: ClassId| match &self.symbols[class].ancestors[..] {
            [] => self.symbols.search_parents(class, own),
            ancestors => ancestors.iter().copied().find_map(own),
        };
        self.nesting(lexical).find_map(own).or_else(|| inherited(self.class_at(lexical)))
    }

    fn resolve_namespace(
        &self,
        lexical: Lexical,
        base: &Expr,
        whole: &Expr,
        reporter: &mut Reporter,
    ) -> Option<ClassId> {
        if base.as_constant().is_none() {
            report!(
                reporter,
                code::DYNAMIC_CONSTANT,
                whole.span,
                "A constant can only be looked up under another constant"
            );
            return None;
        }
        match self.follow_alias(self.find_constant(lexical, base, reporter)?) {
            Some(Symbol::Class(class)) => return Some(class),
            Some(alias) if self.symbols.is_type_alias(alias) => {
                report!(
                    reporter,
                    code::CONSTANT_UNDER_TYPE_ALIAS,
                    whole.span,
                    "A constant cannot be looked up under a type alias"
                );
            }
            _ => self.report_unresolved(whole.span, whole.as_constant()?.name, std::iter::empty(), reporter),
        }
        None
    }

    fn is_definition(&self, symbol: Symbol, lexical: Lexical, span: Span) -> bool {
        self.symbols.location_of(symbol) == Some(lexical.file.at(span))
    }

    fn report_unresolved(
        &self,
        span: Span,
        name: Name,
        owners: impl Iterator<Item = ClassId>,
        reporter: &mut Reporter,
    ) {
        let Some(error) = report!(reporter, code::UNRESOLVED_CONSTANT, span, "Unable to resolve constant `{name}`")
        else {
            return;
        };
        let candidates = owners.flat_map(|owner| self.symbols[owner].constants.keys().copied());
        for suggestion in suggest::closest(name.as_str(), candidates) {
            error.note(format!("Did you mean `{suggestion}`?"));
        }
    }
}
