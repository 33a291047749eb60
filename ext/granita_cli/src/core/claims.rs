//! What earlier files declare under the names of the index, which gives way to them.

use std::collections::hash_map::Entry;

use granita_syntax::outline::{DirectiveKind, Outline};
use granita_syntax::tree::{ClassKind, ConstantBase, Expr};
use granita_syntax::{Name, ParsedFile};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

#[derive(Default)]
pub struct Claim {
    pub is_class: bool,
    pub is_module: bool,
    pub is_assigned: bool,
    pub has_superclass: bool,
    /// The flag marks singleton methods.
    methods: FxHashSet<(bool, Name)>,
}

/// By full name.
pub struct Claims {
    roots: FxHashSet<Name>,
    claims: FxHashMap<String, Claim>,
}

impl Claim {
    pub fn has_method(&self, is_singleton: bool, name: &str) -> bool {
        Name::find(name).is_some_and(|name| self.methods.contains(&(is_singleton, name)))
    }
}

impl Claims {
    /// Looks only under the top-level constants `roots`.
    pub fn of<'a>(files: impl Iterator<Item = &'a ParsedFile>, roots: FxHashSet<Name>) -> Self {
        let empty = || Self { roots: roots.clone(), claims: FxHashMap::default() };
        let add = |mut claims: Self, file: &ParsedFile| {
            claims.add(&file.outline);
            claims
        };
        files.collect::<Vec<_>>().into_par_iter().fold(empty, add).reduce_with(Self::merge).unwrap_or_else(empty)
    }

    fn merge(mut self, other: Self) -> Self {
        for (path, other) in other.claims {
            match self.claims.entry(path) {
                Entry::Vacant(entry) => _ = entry.insert(other),
                Entry::Occupied(entry) => {
                    let claim = entry.into_mut();
                    claim.is_class |= other.is_class;
                    claim.is_module |= other.is_module;
                    claim.is_assigned |= other.is_assigned;
                    claim.has_superclass |= other.has_superclass;
                    claim.methods.extend(other.methods);
                }
            }
        }
        self
    }

    pub fn get(&self, path: &str) -> Option<&Claim> {
        self.claims.get(path)
    }

    fn add(&mut self, outline: &Outline) {
        // The full name of each scope's class, and whether the scope is its `class << self`.
        let mut owners: Vec<Option<(String, bool)>> = Vec::with_capacity(outline.scopes.len());
        for scope in &outline.scopes {
            let outer = scope.parent.map(|parent| owners[parent as usize].as_ref().map(|owner| owner.0.as_str()));
            let owner = match outer {
                None => Some((String::new(), false)),
                Some(outer) if scope.kind == ClassKind::Singleton => outer.map(|path| (path.to_owned(), true)),
                Some(outer) => self.path(outer, &scope.name).map(|path| {
                    let claim = self.claim(&path);
                    claim.is_class |= scope.kind == ClassKind::Class;
                    claim.is_module |= scope.kind == ClassKind::Module;
                    claim.has_superclass |= scope.superclass.is_some();
                    (path, false)
                }),
            };
            owners.push(owner);
        }
        for constant in &outline.constants {
            let outer = owners[constant.scope as usize].as_ref().map(|owner| owner.0.as_str());
            if let Some(path) = self.path(outer, &constant.target) {
                self.claim(&path).is_assigned = true;
            }
        }
        let defined = outline.methods.iter().map(|it| (it.scope, it.is_singleton, it.definition.name));
        let aliased = outline.directives.iter().filter_map(|directive| match directive.kind {
            DirectiveKind::AliasMethod { alias, .. } => Some((directive.scope, false, alias)),
            _ => None,
        });
        for (scope, is_singleton, name) in defined.chain(aliased) {
            if let Some((path, is_in_singleton)) = &owners[scope as usize] {
                let path = if path.is_empty() { "Object" } else { path };
                self.claim(path).methods.insert((is_singleton || *is_in_singleton, name));
            }
        }
    }

    fn claim(&mut self, path: &str) -> &mut Claim {
        if !self.claims.contains_key(path) {
            self.claims.insert(path.to_owned(), Claim::default());
        }
        self.claims.get_mut(path).expect("just added")
    }

    /// The full name of what `name` declares in `outer`, which is `None` outside the roots.
    fn path(&self, outer: Option<&str>, name: &Expr) -> Option<String> {
        let constant = name.as_constant()?;
        let owner = match &constant.base {
            ConstantBase::Lexical => outer?.to_owned(),
            ConstantBase::Root => String::new(),
            ConstantBase::Under(base) => self.path(outer, base)?,
        };
        if owner.is_empty() {
            self.roots.contains(&constant.name).then(|| constant.name.to_string())
        } else {
            Some(format!("{owner}::{}", constant.name))
        }
    }
}
