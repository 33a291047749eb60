//! The rules that a file's classes and methods must keep towards their ancestors.

mod abstracts;
mod compatibility;
mod inheritance;
mod overrides;
mod required_ancestors;
mod variance;

use granita_syntax::outline::{self, Outline};
use granita_syntax::tree::{ClassKind, Expr, MethodOrigin};
use granita_syntax::{FileId, FileKind, Location, Reporter, code, report};

use crate::Program;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Method, MethodId, Signature, Symbol, Symbols};

impl Program {
    pub(crate) fn validate(&self, file: FileId, reporter: &mut Reporter) {
        let declared = &self.files[file.index()];
        let (outline, is_rbi) = (&declared.parsed.outline, declared.parsed.kind != FileKind::Ruby);
        let mut validator = Validator { program: self, symbols: &self.symbols, file, outline, is_rbi, reporter };
        for (scope, &class) in (0..).zip(&declared.scopes).skip(1) {
            validator.class(scope, class);
        }
        for directive in &outline.directives {
            validator.directive(directive, declared.scopes[directive.scope as usize]);
        }
        let needs_sigs = validator.reporter.shows(code::MISSING_SIG);
        for (source, &id) in outline.methods.iter().zip(&declared.methods) {
            let flags = self.symbols[self.symbols[id].owner].flags;
            // Most methods in RBI files have no sig, and little else could make them wrong.
            let is_plain = is_rbi && source.sigs.is_empty() && !flags.is_interface && !flags.is_final && !needs_sigs;
            if !is_plain || self.final_method_names.contains(&source.definition.name) {
                validator.method(source, id);
            }
        }
    }
}

struct Validator<'a> {
    program: &'a Program,
    symbols: &'a Symbols,
    file: FileId,
    outline: &'a Outline,
    is_rbi: bool,
    reporter: &'a mut Reporter,
}

/// One `def`, with what is known of its method.
struct Definition<'a> {
    source: &'a outline::Method,
    id: MethodId,
    method: &'a Method,
    signature: &'a Signature,
    is_overloaded: bool,
}

impl Definition<'_> {
    fn is_written(&self) -> bool {
        self.source.definition.origin != MethodOrigin::Generated
    }
}

impl<'a> Validator<'a> {
    fn class(&mut self, index: u32, class: ClassId) {
        let scope = &self.outline.scopes[index as usize];
        self.check_superclass(scope, class);
        // An RBI file need not list all that a class has.
        let is_in_rbi = |home: Location| self.program.parsed(home.file).kind != FileKind::Ruby;
        if self.is_rbi || self.symbols[class].location.is_some_and(is_in_rbi) {
            return;
        }
        for class in [Some(class), self.symbols[class].singleton].into_iter().flatten() {
            if scope.kind != ClassKind::Singleton {
                self.check_implements_abstract_methods(class, scope.header);
            }
            if self.symbols[class].location == Some(self.file.at(scope.header)) {
                self.check_required_ancestors(class, scope.header);
            }
        }
    }

    fn directive(&mut self, directive: &outline::Directive, class: ClassId) {
        match &directive.kind {
            outline::DirectiveKind::Include(mixin) => self.check_mixin(directive, class, mixin, "included in"),
            outline::DirectiveKind::Extend(mixin) => self.check_mixin(directive, class, mixin, "extended in"),
            outline::DirectiveKind::RequiresAncestor(call) => self.check_requirement(directive.scope, class, call),
            _ => {}
        }
    }

    fn method(&mut self, source: &outline::Method, id: MethodId) {
        let method = &self.symbols[id];
        if method.alias_of.is_some() {
            return;
        }
        let signatures = self.program.signatures(id);
        let Some(signature) = signatures.first() else { return };
        let definition = Definition { source, id, method, signature, is_overloaded: signatures.len() > 1 };
        if definition.is_overloaded && !self.is_rbi && signature.notation.is_none() {
            let (header, name) = (source.definition.header, self.symbols.method_name(id));
            let code = code::MALFORMED_OVERLOAD;
            if let Some(error) = report!(self.reporter, code, header, "`{name}` cannot be checked against overloads") {
                error.note_at("Its sigs are here", signatures.iter().filter_map(|signature| signature.location));
            }
        }
        // For a Ruby file, inference says so.
        if self.is_rbi && signature.location.is_none() && definition.is_written() {
            let (header, name) = (source.definition.header, method.name);
            report!(self.reporter, code::MISSING_SIG, header, "The method `{name}` does not have a `sig`");
        }
        self.check_abstractness(&definition);
        self.check_finality(&definition);
        self.check_overrides(&definition);
        if !source.sigs.is_empty() && signature.notation.is_none() {
            signatures.iter().for_each(|signature| self.check_variance(&definition, signature));
        }
    }

    /// Why a constant is not a class has been reported already.
    fn class_named(&self, scope: u32, constant: &Expr) -> Option<ClassId> {
        constant.as_constant()?;
        match self.program.resolve_constant(Lexical { file: self.file, scope }, constant, &mut Reporter::silent())? {
            Symbol::Class(class) => Some(class),
            _ => None,
        }
    }

    /// The sig that speaks for a method: the first, if it has overloads.
    fn signature_of(&self, method: MethodId) -> Option<&'a Signature> {
        self.program.signatures(self.symbols.dealias(method)).first()
    }
}
