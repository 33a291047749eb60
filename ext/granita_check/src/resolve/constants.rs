//! Looking up constants.

use granita_syntax::tree::{ConstantBase, Expr};
use granita_syntax::{FileKind, Name, Reporter, Span, Strictness, code, report};

use super::Lexical;
use crate::Program;
use crate::symbols::{ClassId, ConstantKind, Symbol};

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
        let owner = if self.options.precise { self.holder_of(owner, path.name).unwrap_or(owner) } else { owner };
        let found = self.symbols[owner].constants.get(path.name).or_else(|| self.inherited_in_core(owner, path.name));
        match found {
            None if self.is_from_another_ruby(lexical, owner) => {}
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
        let own = |class: ClassId| self.symbols[class].constants.get(name);
        self.nesting(lexical).find_map(own).or_else(|| own(self.holder_of(self.class_at(lexical), name)?))
    }

    /// The first of a class's ancestors that has the constant.
    fn holder_of(&self, class: ClassId, name: Name) -> Option<ClassId> {
        let holder = |class: ClassId| self.symbols[class].constants.contains(name).then_some(class);
        match &self.symbols[class].ancestors[..] {
            [] => self.symbols.search_parents(class, holder),
            ancestors => holder(class).or_else(|| ancestors.iter().copied().find_map(holder)),
        }
    }

    /// `File::RDONLY` is inherited, which `A::B` does not find. Signatures make up for that by declaring such
    /// constants twice, and Granita's own by this rule.
    fn inherited_in_core(&self, owner: ClassId, name: Name) -> Option<Symbol> {
        let is_core = |symbol| self.symbols.location_of(symbol).is_some_and(|location| self.gives_way(location.file));
        let own = |class: ClassId| self.symbols[class].constants.get(name).filter(|&symbol| is_core(symbol));
        self.symbols[owner].flags.is_in_core.then(|| self.symbols.search_parents(owner, own)).flatten()
    }

    /// RBI files are generated by reflection, and name the internals of whichever Ruby they were generated on.
    /// `.rbs` files name the interfaces and aliases that RBS keeps in Ruby's own classes.
    fn is_from_another_ruby(&self, lexical: Lexical, owner: ClassId) -> bool {
        !self.options.is_core_binding
            && self.symbols[owner].flags.is_in_core
            && matches!(self.parsed(lexical.file).kind, FileKind::Rbi | FileKind::Rbs)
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
        let is_typed = reporter.strictness() >= Strictness::True;
        let Some(error) = report!(reporter, code::UNRESOLVED_CONSTANT, span, "Unable to resolve constant `{name}`")
        else {
            return;
        };
        let nearest = self.closest_constants(name.as_str(), owners);
        // In an untyped file, it is more likely to be a constant of a gem that has no RBI yet.
        if is_typed {
            let last = Span::new(span.end.saturating_sub(name.as_str().len() as u32), span.end);
            self.offer_spelling(error, last, name.as_str(), &nearest);
        }
        for suggestion in nearest {
            error.note(format!("Did you mean `{suggestion}`?"));
        }
    }
}
