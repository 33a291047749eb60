//! Enters every `def` in the table of its class. That needs nothing of the hierarchy, so it runs while that is resolved.

use std::sync::{Arc, OnceLock};

use granita_syntax::outline::{self, Directive, DirectiveKind, Outline};
use granita_syntax::{FileId, FileKind, Name, ParsedFile, name};
use rustc_hash::FxHashSet;

use crate::symbols::{ClassId, Definition, Members, Method, MethodId, Visibility};

/// The classes whose instances get the methods of one scope.
#[derive(Clone, Copy)]
pub(super) struct Owners {
    pub instance: ClassId,
    pub singleton: ClassId,
    /// The scope is a `class << self`.
    pub is_in_singleton: bool,
}

impl Owners {
    const fn of(self, is_singleton: bool) -> ClassId {
        if is_singleton { self.singleton } else { self.instance }
    }
}

#[derive(Default)]
pub(super) struct DeclaredMethods {
    pub methods: Vec<Method>,
    pub by_class: Vec<Members<MethodId>>,
    /// In the order in which files are declared.
    pub by_file: Vec<Vec<MethodId>>,
    /// Each method that lost its place, and the definition that took it.
    pub redefinitions: Vec<(MethodId, Definition)>,
    /// Found without reading any sig, so that most methods need not be looked up in their ancestors.
    pub final_names: FxHashSet<Name>,
}

/// `owners` has those of each scope, for each of the `files`.
pub(super) fn fill(files: &[(FileId, Arc<ParsedFile>)], owners: &[Vec<Owners>], classes: usize) -> DeclaredMethods {
    // Directives add aliases later, and growing the list would move it.
    let most = files.iter().map(|(_, parsed)| parsed.outline.methods.len() + parsed.outline.directives.len()).sum();
    let (methods, by_class) = (Vec::with_capacity(most), vec![Members::default(); classes]);
    let declared = DeclaredMethods { methods, by_class, ..DeclaredMethods::default() };
    let mut filler = Filler { declared, sources: Vec::with_capacity(most) };
    files.iter().zip(owners).for_each(|((file, parsed), owners)| filler.add_file(*file, parsed, owners));
    filler.declared
}

struct Filler<'a> {
    declared: DeclaredMethods,
    /// By method, the source of its `definition`.
    sources: Vec<&'a outline::Method>,
}

impl<'a> Filler<'a> {
    fn add_file(&mut self, file: FileId, parsed: &'a ParsedFile, owners: &[Owners]) {
        let Outline { methods, sigs, directives, .. } = &parsed.outline;
        let has_argument = |sig: u32| sigs[sig as usize].as_call().is_some_and(|sig| !sig.arguments.is_empty());
        let mut ids = Vec::with_capacity(methods.len());
        for run in methods.chunk_by(|left, right| (left.scope, left.is_singleton) == (right.scope, right.is_singleton))
        {
            let owners = owners[run[0].scope as usize];
            self.declared.by_class[owners.of(run[0].is_singleton).index()].reserve(run.len());
            for method in run {
                let definition = Definition { file, index: ids.len() as u32 };
                ids.push(self.add(method, owners, definition, parsed.kind != FileKind::Ruby));
                self.declared
                    .final_names
                    .extend(method.sigs.clone().any(has_argument).then_some(method.definition.name));
            }
        }
        self.declared.by_file.push(ids);
        for Directive { scope, kind, .. } in directives {
            if let &DirectiveKind::Visibility { method, is_singleton, visibility } = kind
                && let Some(id) = self.declared.by_class[owners[*scope as usize].of(is_singleton).index()].get(method)
            {
                self.declared.methods[id.index()].visibility = visibility;
            }
        }
    }

    /// A second definition with the same parameters adds to the first. Any other takes its place.
    fn add(
        &mut self,
        source: &'a outline::Method,
        owners: Owners,
        definition: Definition,
        is_in_rbi: bool,
    ) -> MethodId {
        let (name, location) = (source.definition.name, definition.file.at(source.definition.header));
        let is_private =
            !source.is_singleton && (source.scope == 0 || (name == name!("initialize") && !owners.is_in_singleton));
        let visibility = source.visibility.or(is_private.then_some(Visibility::Private));
        let (owner, methods) = (owners.of(source.is_singleton), &mut self.declared.methods);
        let fresh = MethodId(u32::try_from(methods.len()).expect("fewer than 2^32 symbols"));

        let place = self.declared.by_class[owner.index()].get_or_insert(name, fresh);
        if *place != fresh {
            let (entry, earlier) = (&mut methods[place.index()], &mut self.sources[place.index()]);
            if earlier.shape == source.shape {
                entry.visibility = visibility.unwrap_or(entry.visibility);
                entry.is_in_rbi |= is_in_rbi;
                if !source.sigs.is_empty() || earlier.sigs.is_empty() {
                    (entry.definition, entry.location, *earlier) = (Some(definition), location, source);
                }
                return *place;
            }
            self.declared.redefinitions.push((std::mem::replace(place, fresh), definition));
        }
        let (visibility, definition) = (visibility.unwrap_or(Visibility::Public), Some(definition));
        let signatures = OnceLock::new();
        methods.push(Method { name, owner, location, visibility, alias_of: None, is_in_rbi, definition, signatures });
        self.sources.push(source);
        fresh
    }
}
