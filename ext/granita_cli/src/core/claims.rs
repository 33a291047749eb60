//! What earlier files declare under the names of the index, which gives way to them.

use granita_syntax::outline::{DirectiveKind, Outline};
use granita_syntax::tree::{ClassKind, ConstantBase, Expr};
use granita_syntax::{Name, ParsedFile};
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
        let mut claims = Self { roots, claims: FxHashMap::default() };
        files.for_each(|file| claims.add(&file.outline));
        claims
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
