//! The constants of the `.rbs` files as one tree, marked with what earlier layers and the project already declare.

use granita_syntax::rbs::syntax::{Declaration, Namespace, NamespaceKind, Path, Type};
use granita_syntax::tree::{ClassKind, ConstantBase, Expr, build};
use granita_syntax::{Name, ParsedFile, Span, name};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::marks::{self, Constants, Mark};

/// Bounds each walk up the ancestors, which a faulty file can make circular.
const MAX_ANCESTORS: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Id(u32);

const ROOT: Id = Id(0);

#[derive(Clone, Copy)]
pub(super) enum Meaning<'s> {
    /// Only a part of some longer name, or a name that an earlier declaration means otherwise.
    Nothing,
    Namespace(ClassKind),
    Value,
    TypeAlias(&'s Type<'s>),
}

pub(super) struct Entry<'s> {
    pub parent: Id,
    pub name: &'s str,
    pub meaning: Meaning<'s>,
    /// Whether Granita's own signatures declare it.
    pub is_core: bool,
    pub has_other_superclass: bool,
    pub has_subclass: bool,
    /// The superclass and the included modules, with the namespace that each name stands in.
    ancestors: Vec<(Id, Path<'s>)>,
}

pub(super) struct Index<'s> {
    entries: Vec<Entry<'s>>,
    children: FxHashMap<(Id, &'s str), Id>,
    /// The methods that are declared elsewhere. The flag marks singleton methods.
    methods: FxHashSet<(Id, bool, Name)>,
}

impl<'s> Index<'s> {
    pub fn new(files: impl Iterator<Item = &'s [Declaration<'s>]>) -> Self {
        let root = Entry::new(ROOT, "", Meaning::Namespace(ClassKind::Module));
        let mut index = Self { entries: vec![root], children: FxHashMap::default(), methods: FxHashSet::default() };
        files.for_each(|declarations| index.add(ROOT, declarations));
        let named = index.entries.iter().flat_map(|entry| &entry.ancestors);
        let parents: Vec<_> = named.filter_map(|&(scope, path)| index.resolve(scope, path)).collect();
        parents.into_iter().for_each(|parent| index.entry_mut(parent).has_subclass = true);
        // The rbs gem's own stand-ins for Ruby's anonymous classes.
        if let Some(id) = index.child(ROOT, "RBS") {
            index.entry_mut(id).meaning = Meaning::Nothing;
        }
        index
    }

    pub const fn root() -> Id {
        ROOT
    }

    pub fn entry(&self, id: Id) -> &Entry<'s> {
        &self.entries[id.0 as usize]
    }

    /// What a declaration named `path` in `scope` declares.
    pub fn declared(&self, scope: Id, path: Path<'s>) -> Option<Id> {
        let start = if path.is_absolute() { ROOT } else { scope };
        path.relative().split("::").try_fold(start, |parent, name| self.child(parent, name))
    }

    /// What `path` refers to, as seen from `scope`.
    pub fn resolve(&self, scope: Id, path: Path<'s>) -> Option<Id> {
        self.outwards(scope).find_map(|scope| self.declared(scope, path))
    }

    /// Whether `id` is a class or module that the program will have under this name.
    pub fn is_namespace(&self, id: Id) -> bool {
        self.outwards(id).all(|id| matches!(self.entry(id).meaning, Meaning::Namespace(_)))
    }

    /// The absolute constant that names `id`.
    pub fn constant(&self, span: Span, id: Id) -> Expr {
        let Entry { parent, name, .. } = *self.entry(id);
        let base = if parent == ROOT { ConstantBase::Root } else { ConstantBase::Under(self.constant(span, parent)) };
        build::constant(span, base, Name::new(name))
    }

    /// Whether an earlier declaration has the method. A class of Granita's own also keeps what it inherits.
    pub fn has_method(&self, owner: Id, is_singleton: bool, name: Name) -> bool {
        let has = |id, is_singleton, name| self.methods.contains(&(id, is_singleton, name));
        let is_in = |classes: &[&'s str]| {
            classes.iter().filter_map(|class| self.child(ROOT, class)).any(|class| has(class, false, name))
        };
        if has(owner, is_singleton, name) {
            return true;
        }
        if is_singleton && name.as_str() == "new" && has(owner, false, name!("initialize")) {
            return true;
        }
        if !self.entry(owner).is_core {
            return false;
        }
        // A module's functions, such as `Kernel.raise`, may be declared once for both sides.
        if matches!(self.entry(owner).meaning, Meaning::Namespace(ClassKind::Module)) && has(owner, false, name) {
            return true;
        }
        let mut ancestors = vec![owner];
        for next in 0..MAX_ANCESTORS {
            let Some(&ancestor) = ancestors.get(next) else { break };
            if has(ancestor, is_singleton, name) {
                return true;
            }
            let named = self.entry(ancestor).ancestors.iter();
            ancestors.extend(named.filter_map(|&(scope, path)| self.resolve(scope, path)));
        }
        let is_in_object = is_in(&["Object", "Kernel", "BasicObject"]);
        if is_singleton {
            is_in(&["Class", "Module"]) || (is_in_object && self.child(ROOT, "Kernel") == Some(owner))
        } else {
            is_in_object
        }
    }

    /// Marks what `files` declare, which takes precedence over the `.rbs` files.
    pub fn yield_to(&mut self, files: &[&ParsedFile]) {
        for (id, mark) in marks::in_files(self, files) {
            let entry = &mut self.entries[id.0 as usize];
            match mark {
                Mark::Subclassed => entry.has_subclass = true,
                Mark::Assigned => entry.meaning = Meaning::Nothing,
                Mark::Methods(methods) => self.methods.extend(methods.into_iter().map(|(side, name)| (id, side, name))),
                Mark::Opened { kind, is_core, has_superclass } => {
                    entry.is_core |= is_core;
                    entry.has_other_superclass |= has_superclass;
                    if !matches!(entry.meaning, Meaning::Namespace(own) if own == kind) {
                        entry.meaning = Meaning::Nothing;
                    }
                }
            }
        }
    }

    /// The first segment of a longer path may also be at the top level, which is then the `fallback`.
    fn find_from(&self, scope: Option<Id>, name: &Expr, fallback: Option<Id>) -> Option<Id> {
        let path = name.as_constant()?;
        let parent = match &path.base {
            ConstantBase::Lexical => {
                return scope.into_iter().chain(fallback).find_map(|scope| self.child(scope, path.name.as_str()));
            }
            ConstantBase::Root => ROOT,
            ConstantBase::Under(base) => self.find_from(scope, base, Some(ROOT))?,
        };
        self.child(parent, path.name.as_str())
    }

    fn child(&self, parent: Id, name: &'s str) -> Option<Id> {
        self.children.get(&(parent, name)).copied()
    }

    fn outwards(&self, id: Id) -> impl Iterator<Item = Id> {
        std::iter::successors(Some(id), |&id| (id != ROOT).then(|| self.entry(id).parent))
    }

    fn entry_mut(&mut self, id: Id) -> &mut Entry<'s> {
        &mut self.entries[id.0 as usize]
    }

    fn add(&mut self, scope: Id, declarations: &'s [Declaration<'s>]) {
        for declaration in declarations {
            match declaration {
                Declaration::Namespace(namespace) => self.add_namespace(scope, namespace),
                Declaration::Constant { name, .. } | Declaration::ClassAlias { name, .. } => {
                    self.insert(scope, *name, Meaning::Value);
                }
                Declaration::TypeAlias { name, ty, .. } => {
                    self.insert(scope, *name, Meaning::TypeAlias(ty));
                }
                Declaration::Mixin { keyword, module, .. } if keyword.text != "extend" => {
                    self.entry_mut(scope).ancestors.push((scope, *module));
                }
                _ => {}
            }
        }
    }

    fn add_namespace(&mut self, scope: Id, namespace: &'s Namespace<'s>) {
        let kind = match namespace.kind {
            NamespaceKind::Class => ClassKind::Class,
            NamespaceKind::Module => ClassKind::Module,
            NamespaceKind::Interface => return,
        };
        let id = self.insert(scope, namespace.name, Meaning::Namespace(kind));
        self.entry_mut(id).ancestors.extend(namespace.superclass.map(|superclass| (scope, superclass)));
        self.add(id, &namespace.members);
    }

    fn insert(&mut self, scope: Id, path: Path<'s>, meaning: Meaning<'s>) -> Id {
        let mut id = if path.is_absolute() { ROOT } else { scope };
        for name in path.relative().split("::") {
            let parent = id;
            id = *self.children.entry((parent, name)).or_insert_with(|| {
                self.entries.push(Entry::new(parent, name, Meaning::Nothing));
                Id(self.entries.len() as u32 - 1)
            });
        }
        self.entry_mut(id).meaning = meaning;
        id
    }
}

impl Constants for Index<'_> {
    type Id = Id;

    fn top_level(&self) -> Id {
        ROOT
    }

    fn find(&self, scope: Option<&Id>, name: &Expr) -> Option<Id> {
        self.find_from(scope.copied(), name, None)
    }

    fn find_superclass(&self, name: &Expr) -> Option<Id> {
        self.find_from(Some(ROOT), name, None)
    }
}

impl<'s> Entry<'s> {
    const fn new(parent: Id, name: &'s str, meaning: Meaning<'s>) -> Self {
        Self {
            parent,
            name,
            meaning,
            is_core: false,
            has_other_superclass: false,
            has_subclass: false,
            ancestors: Vec::new(),
        }
    }
}
