//! What earlier files declare under the names of the index, which gives way to them.

use granita_syntax::tree::{ClassKind, ConstantBase, Expr};
use granita_syntax::{Name, ParsedFile};
use rustc_hash::{FxHashMap, FxHashSet};

use super::marks::{self, Constants, Mark};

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
pub struct Claims(FxHashMap<String, Claim>);

impl Claim {
    pub fn has_method(&self, is_singleton: bool, name: &str) -> bool {
        Name::find(name).is_some_and(|name| self.methods.contains(&(is_singleton, name)))
    }
}

impl Claims {
    /// Looks only under the top-level constants `roots`.
    pub fn of<'a>(files: impl Iterator<Item = &'a ParsedFile>, roots: FxHashSet<Name>) -> Self {
        let mut claims = FxHashMap::<String, Claim>::default();
        for (path, mark) in marks::in_files(&Roots(roots), &Vec::from_iter(files)) {
            let claim = claims.entry(if path.is_empty() { "Object".to_owned() } else { path }).or_default();
            match mark {
                Mark::Opened { kind, has_superclass, .. } => {
                    claim.is_class |= kind == ClassKind::Class;
                    claim.is_module |= kind == ClassKind::Module;
                    claim.has_superclass |= has_superclass;
                }
                Mark::Assigned => claim.is_assigned = true,
                Mark::Methods(methods) => claim.methods.extend(methods),
                Mark::Subclassed => {}
            }
        }
        Self(claims)
    }

    pub fn get(&self, path: &str) -> Option<&Claim> {
        self.0.get(path)
    }
}

/// Some top-level constants, and whatever is under them.
struct Roots(FxHashSet<Name>);

impl Constants for Roots {
    /// The full name.
    type Id = String;

    fn top_level(&self) -> String {
        String::new()
    }

    fn find(&self, scope: Option<&String>, name: &Expr) -> Option<String> {
        let constant = name.as_constant()?;
        let under = |owner: &str| match owner {
            "" => self.0.contains(&constant.name).then(|| constant.name.as_str().to_owned()),
            _ => Some([owner, "::", constant.name.as_str()].concat()),
        };
        match constant.base {
            ConstantBase::Lexical => under(scope?),
            ConstantBase::Root => under(""),
            ConstantBase::Under(base) => under(&self.find(scope, base)?),
        }
    }
}
