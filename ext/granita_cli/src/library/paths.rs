//! Gives full names to the classes that files open and mention.

use rustc_hash::FxHashSet;

use super::facts::{FactKind, Facts};
use super::{TOP_LEVEL, join, split};

/// The full names of everything that a library defines.
#[derive(Default)]
pub(super) struct Known(FxHashSet<String>);

/// One file, with the full name of each scope.
pub(super) struct Paths<'a> {
    known: &'a Known,
    facts: &'a Facts,
    pub scopes: Vec<String>,
}

impl Known {
    /// The `A` of `class A::B` may be defined in any file, so the first round has to guess.
    pub fn of<'a>(files: impl Iterator<Item = &'a Facts> + Clone) -> Self {
        (0..2).fold(Self::default(), |earlier, _| {
            let mut known = FxHashSet::default();
            for facts in files.clone() {
                let paths = Paths::new(&earlier, facts);
                let opened = paths.scopes.iter().zip(&facts.scopes).filter(|(_, scope)| scope.kind.is_some());
                known.extend(opened.map(|(path, _)| path.clone()));
                known.extend(facts.list.iter().filter_map(|fact| match &fact.kind {
                    FactKind::Constant(name, _) => Some(paths.definition(fact.target.scope, name)),
                    _ => None,
                }));
            }
            Self(known)
        })
    }
}

impl<'a> Paths<'a> {
    pub fn new(known: &'a Known, facts: &'a Facts) -> Self {
        let mut paths = Self { known, facts, scopes: vec![TOP_LEVEL.to_owned()] };
        for scope in facts.scopes.iter().skip(1) {
            let path = match scope.kind {
                Some(_) => paths.definition(scope.parent, &scope.name),
                None => paths.find(scope.parent, &scope.name, "").unwrap_or_else(|| from_top(&scope.name)),
            };
            paths.scopes.push(path);
        }
        paths
    }

    /// What defining `name` in a scope defines.
    pub fn definition(&self, scope: usize, name: &str) -> String {
        if !name.contains("::") {
            return join(&self.scopes[scope], name);
        }
        let (owner, last) = split(name);
        self.find(scope, owner, "").map_or_else(|| from_top(name), |owner| join(&owner, last))
    }

    /// A reference by its full name if the library defines it, and otherwise as it was written. It cannot mean
    /// `except`, which it helps to define.
    pub fn reference(&self, scope: usize, name: &str, except: &str) -> String {
        match self.find(scope, name, except) {
            Some(path) if self.known.0.contains(&path) => format!("::{path}"),
            _ if name == split(except).1 => format!("::{name}"),
            _ => name.to_owned(),
        }
    }

    fn find(&self, scope: usize, name: &str, except: &str) -> Option<String> {
        if name.is_empty() || name.starts_with("::") {
            return Some(from_top(name)).filter(|path| !path.is_empty());
        }
        let head = name.split("::").next()?;
        let outwards = std::iter::successors(Some(scope), |&it| (it != 0).then(|| self.facts.scopes[it].parent));
        let mut owners = outwards.map(|scope| self.scopes[scope].as_str());
        let owner = owners.find(|owner| {
            let path = join(owner, head);
            path != except && self.known.0.contains(&path)
        })?;
        Some(join(owner, name))
    }
}

fn from_top(name: &str) -> String {
    let name = name.trim_start_matches(':');
    name.strip_prefix("Object::").unwrap_or(name).to_owned()
}
