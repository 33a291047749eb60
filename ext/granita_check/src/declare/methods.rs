//! Methods, their aliases, and fields.

use std::sync::OnceLock;

use granita_syntax::outline::{self, Directive, DirectiveKind};
use granita_syntax::tree::{FieldKind, Parameter, ParameterKind};
use granita_syntax::{FileId, Location, Name, code};

use super::Declarer;
use super::method_tables::{DeclaredMethods, Owners};
use crate::symbols::{ClassId, Definition, Field, FieldId, Method, MethodId, Visibility};

impl Declarer<'_> {
    /// For each file, by scope.
    pub(super) fn method_owners(&mut self) -> Vec<Vec<Owners>> {
        let mut owners = Vec::with_capacity(self.files.len());
        for (file, outline) in self.outlines() {
            let of_scope = |scope| {
                let [instance, singleton] = [false, true].map(|side| self.method_owner(file, scope, side));
                Owners { instance, singleton, is_in_singleton: self.program.symbols[instance].attached.is_some() }
            };
            owners.push((0..outline.scopes.len() as u32).map(of_scope).collect());
        }
        owners
    }

    pub(super) fn declare_methods(&mut self, declared: DeclaredMethods) {
        let DeclaredMethods { methods, by_class, by_file, redefinitions, final_names } = declared;
        self.program.symbols.methods = methods;
        self.program.final_method_names = final_names;
        self.program.symbols.classes.iter_mut().zip(by_class).for_each(|(class, table)| class.methods = table);
        for ((file, outline), methods) in self.outlines().zip(by_file) {
            self.program.files[file.index()].methods = methods;
            let declare = |(field, index)| self.declare_field(field, Definition { file, index });
            self.program.files[file.index()].fields = outline.fields.iter().zip(0..).map(declare).collect();
        }
        redefinitions.into_iter().for_each(|(earlier, later)| self.report_redefinition(earlier, later));
    }

    fn report_redefinition(&mut self, existing: MethodId, later: Definition) {
        let Method { location: earlier, definition: Some(definition), .. } = self.program.symbols[existing] else {
            return;
        };
        let [before, after] = [definition, later].map(|it| &self.program.method_definition(it).definition);
        if !self.program.gives_way(earlier.file)
            && let Some(difference) = difference(&before.parameters, &after.parameters)
        {
            let message = format!("Method `{}` redefined {difference}", self.program.symbols.method_name(existing));
            if let Some(error) = self.report(code::METHOD_REDEFINED, later.file.at(after.header), &message) {
                error.note_at("Previous definition", [earlier]);
            }
        }
    }

    /// The class whose instances get a method that is defined in a scope.
    fn method_owner(&mut self, file: FileId, scope: u32, is_singleton: bool) -> ClassId {
        match self.program.files[file.index()].scopes[scope as usize] {
            class if is_singleton => self.singleton(class),
            ClassId::ROOT => ClassId::OBJECT,
            class => class,
        }
    }

    fn declare_field(&mut self, field: &outline::Field, definition: Definition) -> FieldId {
        let self_class = self.program.self_class(definition.file, field.scope, field.method);
        let symbols = &mut self.program.symbols;
        let owner = if field.kind == FieldKind::Class { symbols.outermost_attached(self_class) } else { self_class };
        let (name, location) = (field.name, definition.file.at(field.span));
        let existing = symbols[owner].fields.get(name);
        existing.unwrap_or_else(|| {
            symbols.add_field(Field { name, owner, location, definition, is_described: false, ty: OnceLock::new() })
        })
    }

    /// An alias may name another that comes later, so those that fail are tried again.
    pub(super) fn declare_method_aliases(&mut self) {
        let mut pending = Vec::new();
        for (file, outline) in self.outlines() {
            for Directive { scope, span, kind } in &outline.directives {
                if let &DirectiveKind::AliasMethod { alias, original } = kind {
                    pending.push((self.method_owner(file, *scope, false), alias, original, file.at(*span)));
                }
            }
        }
        let mut before = usize::MAX;
        while pending.len() < before {
            before = pending.len();
            pending.retain(|&(owner, alias, original, location)| {
                let original = self.program.symbols.find_method(owner, original);
                original.map(|original| self.declare_alias(owner, alias, original, location)).is_none()
            });
        }
        for (owner, alias, original, location) in pending {
            let message = format!("Cannot make `{alias}` an alias of `{original}`, which does not exist");
            self.report(code::ALIAS_OF_MISSING_METHOD, location, &message);
            self.declare_implied_method(owner, alias, location);
        }
    }

    fn declare_alias(&mut self, owner: ClassId, name: Name, original: MethodId, location: Location) {
        let original = self.program.symbols.dealias(original);
        let existing = self.program.symbols[owner].methods.get(name);
        let is_only_described =
            |&it: &MethodId| self.program.symbols[it].definition.is_none() && self.program.description_of(it).is_some();
        if existing.filter(is_only_described).is_some_and(|existing| self.program.is_described(existing)) {
            return;
        }
        let existing = existing.filter(|it| !is_only_described(it));
        let symbols = &mut self.program.symbols;
        if let Some(existing) = existing {
            if symbols.dealias(existing) != original {
                let message = format!("This alias would replace the method `{}`", symbols.method_name(existing));
                let earlier = Some(symbols[existing].location);
                self.report_clash(code::ALIAS_OF_MISSING_METHOD, location, &message, earlier);
            }
            return;
        }
        let (definition, signatures) = (symbols[original].definition, OnceLock::new());
        let (visibility, alias_of) = (Visibility::Public, Some(original));
        symbols.add_method(Method {
            name,
            owner,
            location,
            visibility,
            alias_of,
            is_in_rbi: false,
            definition,
            signatures,
        });
    }

    /// A method without a definition, for which [`Program::signatures`](crate::Program::signatures) makes up a sig.
    pub(super) fn declare_implied_method(&mut self, owner: ClassId, name: Name, location: Location) {
        let symbols = &mut self.program.symbols;
        if !symbols[owner].methods.contains(name) {
            let (visibility, definition, signatures) = (Visibility::Public, None, OnceLock::new());
            symbols.add_method(Method {
                name,
                owner,
                location,
                visibility,
                alias_of: None,
                is_in_rbi: false,
                definition,
                signatures,
            });
        }
    }
}

/// How callers could tell two lists of parameters apart, whichever of them are optional.
fn difference(earlier: &[Parameter], later: &[Parameter]) -> Option<String> {
    fn without_block(parameters: &[Parameter]) -> &[Parameter] {
        let has_block = parameters.last().is_some_and(|last| last.kind == ParameterKind::Block);
        &parameters[..parameters.len() - usize::from(has_block)]
    }
    let (earlier, later) = (without_block(earlier), without_block(later));
    if earlier.len() != later.len() {
        return Some(format!("without matching argument count. Expected: `{}`, got: `{}`", earlier.len(), later.len()));
    }
    let is_rest = |parameter: &Parameter| matches!(parameter.kind, ParameterKind::Rest | ParameterKind::KeywordRest);
    earlier.iter().zip(later).find_map(|(earlier, later)| {
        let name = crate::resolve::parameter_name(later);
        if earlier.kind.is_keyword() != later.kind.is_keyword() {
            let kind = if later.kind.is_keyword() { "keyword" } else { "non-keyword" };
            Some(format!("with argument `{name}` as a {kind} argument"))
        } else if is_rest(earlier) != is_rest(later) {
            Some(format!("with argument `{name}` as a {} argument", if is_rest(later) { "splat" } else { "non-splat" }))
        } else if later.kind.is_keyword() && !is_rest(later) && earlier.local != later.local {
            let expected = crate::resolve::parameter_name(earlier);
            Some(format!("with mismatched keyword argument name. Expected: `{expected}`, got: `{name}`"))
        } else {
            None
        }
    })
}
