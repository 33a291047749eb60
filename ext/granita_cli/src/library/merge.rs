//! Makes one library of the facts of many files.

use granita_syntax::outline::Visibility;
use rustc_hash::FxHashSet;

use super::facts::{Fact, FactKind, Facts, Kind, Method, Unseen};
use super::paths::{Known, Paths};
use super::{Constant, Library, Module, UNTYPED, join, split};

/// Holds the class methods that a module's hook defines on what includes it.
const GENERATED: &str = "GeneratedClassMethods";

/// What needs a method that a later file may define.
enum Pending {
    Alias { owner: String, key: (bool, String), original: String },
    Visibility { owner: String, key: (bool, String), visibility: Visibility },
}

impl Library {
    /// Each file comes with its origin, such as the number of its gem.
    pub fn of(files: &[(usize, Facts)]) -> Self {
        let known = Known::of(files.iter().map(|(_, facts)| facts));
        let (mut library, mut pending) = (Self::default(), Vec::new());
        for (origin, facts) in files {
            let paths = Paths::new(&known, facts);
            library.open_scopes(*origin, facts, &paths);
            facts.list.iter().for_each(|fact| library.add(*origin, fact, &paths, &mut pending));
        }
        pending.into_iter().for_each(|pending| library.settle(pending));
        library.drop_shadowed_constants();
        library.complete_concerns();
        library.open_computed_classes();
        library
    }

    fn module(&mut self, path: &str) -> &mut Module {
        if !self.modules.contains_key(path) {
            self.modules.insert(path.to_owned(), Module::default());
        }
        self.modules.get_mut(path).expect("just added")
    }

    fn open_scopes(&mut self, origin: usize, facts: &Facts, paths: &Paths<'_>) {
        for (scope, path) in facts.scopes.iter().zip(&paths.scopes).filter(|(scope, _)| scope.kind.is_some()) {
            let module = self.module(path);
            module.kind = module.kind.or(scope.kind);
            module.origins.insert(origin);
            if module.superclass.is_none() && module.kind == Some(Kind::Class) {
                module.superclass = scope.superclass.as_ref().map(|name| paths.reference(scope.parent, name, path));
            }
        }
    }

    fn add(&mut self, origin: usize, fact: &Fact, paths: &Paths<'_>, pending: &mut Vec<Pending>) {
        let (mut owner, mut is_singleton) = (paths.scopes[fact.target.scope].clone(), fact.target.is_singleton);
        let reference = |name: &str| match name {
            "self" => format!("::{}", paths.scopes[fact.lexical]),
            _ => paths.reference(fact.lexical, name, ""),
        };
        if fact.target.is_includer && (is_singleton || matches!(fact.kind, FactKind::Unseen(_))) {
            if let FactKind::Mixin(name) = &fact.kind {
                return add_once(&mut self.module(&owner).class_methods, reference(name));
            }
            if let FactKind::Unseen(unseen) = &fact.kind {
                self.module(&owner).unseen.insert((unseen.clone(), origin));
            }
            (owner, is_singleton) = (self.generated_module(&owner), false);
        }
        let key = |name: &str| (is_singleton, name.to_owned());
        match &fact.kind {
            FactKind::Method(name, method) => self.module(&owner).define(key(name), method.clone()),
            FactKind::Alias { name, original } => {
                if !self.module(&owner).copy(&key(original), key(name)) {
                    pending.push(Pending::Alias { owner, key: key(name), original: original.clone() });
                }
            }
            FactKind::Visibility(name, visibility) => match self.module(&owner).methods.get_mut(&key(name)) {
                Some(method) => method.visibility = *visibility,
                None => pending.push(Pending::Visibility { owner, key: key(name), visibility: *visibility }),
            },
            FactKind::ModuleFunction(name) => self.module(&owner).make_function(name),
            FactKind::Mixin(name) if is_singleton => add_once(&mut self.module(&owner).extends, reference(name)),
            FactKind::Mixin(name) => add_once(&mut self.module(&owner).includes, reference(name)),
            FactKind::ClassMethods(name) => add_once(&mut self.module(&owner).class_methods, reference(name)),
            FactKind::Constant(name, value) => {
                self.assign(&paths.definition(fact.target.scope, name), value, fact, paths)
            }
            FactKind::Statement(code) => add_once(&mut self.module(&owner).statements, code.clone()),
            FactKind::EnumValue(name) => add_once(&mut self.module(&owner).enum_values, name.clone()),
            FactKind::Unseen(unseen) => _ = self.module(&owner).unseen.insert((unseen.clone(), origin)),
        }
    }

    fn generated_module(&mut self, owner: &str) -> String {
        let path = join(owner, GENERATED);
        self.module(&path).kind = Some(Kind::Module);
        add_once(&mut self.module(owner).class_methods, format!("::{path}"));
        path
    }

    /// A constant that has several values has no one type.
    fn assign(&mut self, path: &str, value: &Constant, fact: &Fact, paths: &Paths<'_>) {
        let value = match value {
            Constant::Alias(name) => Constant::Alias(paths.reference(fact.lexical, name, path)),
            other => other.clone(),
        };
        let (owner, name) = split(path);
        let constant = self.module(owner).constants.entry(name.to_owned()).or_insert_with(|| value.clone());
        if *constant != value && !matches!(constant, Constant::Alias(_)) {
            *constant = Constant::Value(UNTYPED.to_owned());
        }
    }

    fn settle(&mut self, pending: Pending) {
        match pending {
            Pending::Alias { owner, key, original } => {
                let is_constructor = key.0 && original == "new";
                let source = if is_constructor { (false, "initialize".to_owned()) } else { (key.0, original) };
                // A method of that name that came later has replaced the one that the alias kept.
                let own = self.modules[&owner].methods.get(&source).filter(|_| is_constructor);
                let same_as = own.map(|_| source.clone());
                let found = own.or_else(|| self.inherited(&owner, &source));
                let parameters = found.map_or_else(Method::taking_anything, Clone::clone).parameters;
                let method = Method { same_as, uses_block: true, ..Method::taking(parameters) };
                self.module(&owner).methods.entry(key).or_insert(method);
            }
            Pending::Visibility { owner, key, visibility } => match self.module(&owner).methods.get_mut(&key) {
                Some(method) => method.visibility = visibility,
                None if visibility == Visibility::Public && key.1 != "new" => {
                    self.module(&owner).define(key, Method::taking_anything());
                }
                None => {}
            },
        }
    }

    /// The library's own classes and modules that `path` derives from.
    pub fn ancestors(&self, path: &str) -> Vec<(&str, &Module)> {
        let (mut found, mut seen, mut waiting) =
            (Vec::new(), FxHashSet::from_iter([path]), vec![self.modules.get(path)]);
        while let Some(module) = waiting.pop() {
            let parents = module.into_iter().flat_map(|module| module.superclass.iter().chain(&module.includes));
            for (name, parent) in parents.filter_map(|name| self.modules.get_key_value(name.strip_prefix("::")?)) {
                if seen.insert(name) {
                    found.push((name.as_str(), parent));
                    waiting.push(Some(parent));
                }
            }
        }
        found
    }

    fn inherited(&self, path: &str, key: &(bool, String)) -> Option<&Method> {
        self.ancestors(path).into_iter().find_map(|(_, ancestor)| ancestor.methods.get(key))
    }

    fn drop_shadowed_constants(&mut self) {
        let classes: Vec<_> =
            self.modules.iter().filter(|(_, it)| it.kind.is_some()).map(|(it, _)| it.clone()).collect();
        for (owner, name) in classes.iter().map(|path| split(path)) {
            self.modules.get_mut(owner).map(|owner| owner.constants.remove(name));
        }
    }

    /// A concern gives its `ClassMethods`, and those of the concerns that it includes.
    fn complete_concerns(&mut self) {
        let is_concern = |module: &Module| module.extends.iter().any(|name| split(name).1 == "Concern");
        let concerns: Vec<_> = self.modules.iter().filter(|(_, it)| is_concern(it)).map(|(it, _)| it.clone()).collect();
        for path in &concerns {
            let own = join(path, "ClassMethods");
            if self.modules.get(&own).is_some_and(|module| module.kind == Some(Kind::Module)) {
                add_once(&mut self.module(path).class_methods, format!("::{own}"));
            }
        }
        for path in &concerns {
            let ancestors = self.ancestors(path).into_iter().rev().map(|(_, ancestor)| ancestor);
            let mut all = Vec::new();
            for name in ancestors.chain([&self.modules[path]]).flat_map(|module| &module.class_methods) {
                add_once(&mut all, name.clone());
            }
            self.module(path).class_methods = all;
        }
    }

    /// An ancestor that cannot be seen may have any method, and any constructor.
    fn open_computed_classes(&mut self) {
        let constants =
            self.modules.iter().flat_map(|(owner, module)| module.constants.iter().map(move |it| (owner, it)));
        let values = constants.filter(|(_, (_, constant))| matches!(constant, Constant::Value(_)));
        let values: FxHashSet<_> = values.map(|(owner, (name, _))| format!("::{}", join(owner, name))).collect();
        for module in self.modules.values_mut() {
            let mut is_open = module.superclass.take_if(|parent| values.contains(parent)).is_some();
            for mixins in [&mut module.includes, &mut module.extends] {
                is_open |= mixins.extract_if(.., |mixin| values.contains(mixin)).count() > 0;
            }
            module.unseen.extend(module.origins.first().filter(|_| is_open).map(|&origin| (Unseen::Anything, origin)));
            if module.kind == Some(Kind::Class) && module.unseen.iter().any(|(unseen, _)| *unseen == Unseen::Anything) {
                module.methods.entry((false, "initialize".to_owned())).or_insert_with(Method::taking_anything);
            }
        }
    }
}

impl Module {
    /// Which of two definitions holds is only known at run time, so both kinds of call must pass.
    fn define(&mut self, key: (bool, String), mut method: Method) {
        if let Some(earlier) = self.methods.remove(&key) {
            method.is_conditional &= earlier.is_conditional;
            method.uses_block |= earlier.uses_block;
            if earlier.visibility == Visibility::Public {
                method.visibility = Visibility::Public;
            }
            if !earlier.has_shape_of(&method) {
                (method.parameters, method.sigs) = (Method::taking_anything().parameters, Vec::new());
                method.comment.clear();
            }
        }
        self.methods.insert(key, method);
    }

    fn copy(&mut self, original: &(bool, String), key: (bool, String)) -> bool {
        let Some(method) = self.methods.get(original).cloned() else { return false };
        self.define(key, Method { same_as: Some(original.clone()), ..method });
        true
    }

    fn make_function(&mut self, name: &str) {
        let (instance, singleton) = ((false, name.to_owned()), (true, name.to_owned()));
        if !self.copy(&instance, singleton.clone()) {
            self.define(singleton.clone(), Method::taking_anything());
        }
        for (key, visibility) in [(instance, Visibility::Private), (singleton, Visibility::Public)] {
            self.methods.entry(key).and_modify(|method| method.visibility = visibility);
        }
    }
}

fn add_once(list: &mut Vec<String>, item: String) {
    if !list.contains(&item) {
        list.push(item);
    }
}
