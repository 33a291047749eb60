//! What inheritance ties to a class, a method or a field.

use granita_syntax::FileKind;

use super::Referent;
use crate::Program;
use crate::symbols::{ClassId, MethodId, Symbol, Visibility};

impl Program {
    /// The descendants of a class or module, and the methods that take the place of a method in them.
    pub fn implementations(&self, referent: Referent) -> Vec<Referent> {
        let symbols = &self.symbols;
        let mut found: Vec<Referent> = match referent {
            Referent::Constant(symbol) => match self.follow_alias(symbol) {
                Some(Symbol::Class(class)) => {
                    let classes = self.descendants(class).map(|class| symbols.outermost_attached(class));
                    classes.filter(|&other| other != class).map(|it| Referent::Constant(Symbol::Class(it))).collect()
                }
                _ => Vec::new(),
            },
            Referent::Method(method) => {
                let (owner, name) = (symbols[method].owner, symbols[method].name);
                let methods = self.descendants(owner).filter_map(|class| symbols.find_method(class, name));
                methods.filter(|&other| other != method).map(Referent::Method).collect()
            }
            _ => Vec::new(),
        };
        let mut seen = rustc_hash::FxHashSet::default();
        found.retain(|&referent| seen.insert(referent));
        found
    }

    /// The referent, and all that must keep the same name as it does.
    pub fn family(&self, referent: Referent) -> Vec<Referent> {
        match referent {
            Referent::Method(method) => self.overrides(method).into_iter().map(Referent::Method).collect(),
            Referent::Keyword(method, name) => {
                let has_it = |&method: &MethodId| {
                    let signatures = self.signatures(self.symbols.dealias(method));
                    signatures.iter().flat_map(|it| &it.parameters).any(|it| it.name == name && it.kind.is_keyword())
                };
                self.overrides(method).into_iter().filter(has_it).map(|it| Referent::Keyword(it, name)).collect()
            }
            _ => vec![referent],
        }
    }

    /// A field that nothing declares is the same in a class and its ancestors.
    pub fn is_same(&self, left: Referent, right: Referent) -> bool {
        match (left, right) {
            (Referent::Field(left, name), Referent::Field(right, other)) if name == other => {
                self.symbols.derives_from(left, right) || self.symbols.derives_from(right, left)
            }
            _ => left == right,
        }
    }

    pub(super) fn descendants(&self, class: ClassId) -> impl Iterator<Item = ClassId> {
        self.symbols.class_ids().filter(move |&other| self.symbols.derives_from(other, class))
    }

    /// Hiding one of Kernel's functions, such as `open`, overrides nothing that the object's callers use.
    pub(super) fn is_function(&self, method: MethodId) -> bool {
        let method = &self.symbols[method];
        self.parsed(method.location.file).kind == FileKind::Core && method.visibility == Visibility::Private
    }

    /// The methods of its name that meet it among the ancestors of some class, and those that meet these.
    fn overrides(&self, method: MethodId) -> Vec<MethodId> {
        let (symbols, name) = (&self.symbols, self.symbols[method].name);
        let (mut family, mut next) = (vec![method], 0);
        while let Some(&member) = family.get(next) {
            next += 1;
            for class in self.descendants(symbols[member].owner) {
                for other in symbols[class].ancestors.iter().filter_map(|&it| symbols[it].methods.get(name)) {
                    if !family.contains(&other) && !self.is_function(other) {
                        family.push(other);
                    }
                }
            }
        }
        family
    }
}
