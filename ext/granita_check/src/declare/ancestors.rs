//! Superclasses, mixins and aliases of constants. Each may need another to be found, so they are resolved together.

use granita_syntax::outline::{ConstantValue, DirectiveKind};
use granita_syntax::tree::{Expr, ExprKind};
use granita_syntax::{FileId, FileKind, Location, Reporter, code};
use rustc_hash::FxHashMap;

use super::Declarer;
use super::linearize::MAX_ANCESTORS;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, ConstantId, ConstantKind, Symbol};

/// A constant that is yet to be resolved, and what it is for.
struct Reference<'a> {
    lexical: Lexical,
    constant: &'a Expr,
    role: Role,
}

#[derive(Clone, Copy)]
enum Role {
    Superclass(ClassId),
    /// With its place among all the program's mixins.
    Mixin {
        class: ClassId,
        place: usize,
        is_prepended: bool,
    },
    Alias(ConstantId),
}

#[derive(Default)]
struct Links {
    /// Kept in the order of the source, whatever the order in which they are resolved.
    mixins: Vec<(ClassId, Option<ClassId>)>,
    /// By class. Only a parent can be part of a cycle.
    is_parent: Vec<bool>,
    /// By class, the file that gave it its superclass.
    superclass_files: Vec<Option<FileId>>,
}

impl<'a> Declarer<'a> {
    pub(super) fn resolve_ancestors(&mut self) {
        let mut links = Links::default();
        let mut pending = self.references(&mut links);
        let classes = self.program.symbols.classes.len();
        (links.is_parent, links.superclass_files) = (vec![false; classes], vec![None; classes]);
        let mut before = usize::MAX;
        while pending.len() < before {
            before = pending.len();
            pending.retain(|reference| !self.try_resolve(reference, &mut links));
        }
        self.give_up(&pending);

        let symbols = &mut self.program.symbols;
        links.mixins.iter().for_each(|&(class, _)| symbols[class].mixins.clear());
        for (class, module) in links.mixins {
            let mixins = &mut symbols[class].mixins;
            if let Some(module) = module.filter(|module| mixins.len() <= MAX_ANCESTORS && !mixins.contains(module)) {
                mixins.push(module);
            }
        }
    }

    fn references(&mut self, links: &mut Links) -> Vec<Reference<'a>> {
        let most = self.outlines().map(|(_, outline)| outline.scopes.len() + outline.directives.len()).sum();
        let mut references = Vec::with_capacity(most);
        for (file, outline) in self.outlines() {
            for (scope, &class) in outline.scopes.iter().zip(&self.program.files[file.index()].scopes) {
                if let (Some(constant), Some(scope)) = (&scope.superclass, scope.parent) {
                    references.push(Reference {
                        lexical: Lexical { file, scope },
                        constant,
                        role: Role::Superclass(class),
                    });
                }
            }
            for directive in &outline.directives {
                let lexical = Lexical { file, scope: directive.scope };
                let (class, constant) = match (&directive.kind, self.program.class_at(lexical)) {
                    (DirectiveKind::Include(module), ClassId::ROOT) => (ClassId::OBJECT, module),
                    (DirectiveKind::Include(module), class) => (class, module),
                    (DirectiveKind::Extend(module), class) => (self.singleton(class), module),
                    (DirectiveKind::Prepend(module), class) if self.program.options.precise => (class, module),
                    _ => continue,
                };
                let is_prepended = matches!(directive.kind, DirectiveKind::Prepend(_));
                let role = Role::Mixin { class, place: links.mixins.len(), is_prepended };
                references.push(Reference { lexical, constant, role });
                links.mixins.push((class, None));
            }
            for (index, definition) in outline.constants.iter().enumerate() {
                if let ConstantValue::Alias(constant) = &definition.value
                    && let Some(Symbol::Constant(alias)) = self.program.files[file.index()].constants[index]
                    && self.program.symbols[alias].definition.is(file, index)
                {
                    references.push(Reference {
                        lexical: Lexical { file, scope: definition.scope },
                        constant,
                        role: Role::Alias(alias),
                    });
                }
            }
        }
        references
    }

    fn try_resolve(&mut self, reference: &Reference, links: &mut Links) -> bool {
        let &Reference { lexical, constant, role } = reference;
        let found = match constant.kind {
            ExprKind::SelfValue => Some(Symbol::Class(self.program.class_at(lexical))),
            _ => self.program.resolve_constant(lexical, constant, &mut Reporter::silent()),
        };
        let Some(found) = found else { return false };
        let location = lexical.file.at(constant.span);
        match (role, found) {
            (Role::Alias(_), _) if self.program.symbols.is_type_alias(found) => {
                let message = "A type alias can only be given another name with `T.type_alias`";
                self.report(code::TYPE_ALIAS_REASSIGNED, location, message);
            }
            (Role::Alias(alias), _) => self.program.symbols[alias].kind = ConstantKind::Alias(Some(found)),
            (Role::Superclass(class), Symbol::Class(parent)) => self.set_superclass(class, parent, location, links),
            (Role::Mixin { class, place, is_prepended }, Symbol::Class(module)) => {
                if self.can_mix_in(class, module, location, links) {
                    self.note_child(module, class);
                    self.program.symbols[class].mixins.push(module);
                    if is_prepended {
                        self.program.symbols[class].rarities_mut().prepended.push(module);
                    }
                    links.mixins[place].1 = Some(module);
                }
            }
            (Role::Superclass(class) | Role::Mixin { class, .. }, _) => {
                let symbols = &mut self.program.symbols;
                symbols[class].flags.is_incomplete = true;
                let kind =
                    if symbols.is_type_alias(found) { "a type alias" } else { "not known to be a class or module" };
                let message = format!("`{}` cannot be an ancestor, since it is {kind}", symbols.symbol_name(found));
                self.report(code::TYPE_ALIAS_AS_ANCESTOR, location, &message);
            }
        }
        true
    }

    fn set_superclass(&mut self, class: ClassId, parent: ClassId, location: Location, links: &mut Links) {
        if self.is_circular(class, parent, location, links) {
            return;
        }
        let symbols = &self.program.symbols;
        if symbols[parent].flags.is_module {
            let message = format!("The superclass `{}` is a module, and not a class", symbols.class_name(parent));
            self.report(code::SUPERCLASS_NOT_A_CLASS, location, &message);
            return;
        }
        let first_file = *links.superclass_files[class.index()].get_or_insert(location.file);
        if let Some(earlier) = symbols[class].superclass.filter(|&earlier| earlier != parent) {
            let [name, earlier, later] = [class, earlier, parent].map(|class| symbols.class_name(class));
            let is_core = self.program.parsed(first_file).kind == FileKind::Core;
            // An `.rbs` file may name a more distant ancestor, which is checked once they are all known.
            let [was_rbs, is_rbs] = [first_file, location.file].map(|it| self.program.parsed(it).kind == FileKind::Rbs);
            if is_rbs {
                return;
            }
            // Of two core files, the first wins.
            let is_replaced = self.program.parsed(location.file).kind != FileKind::Core
                && (was_rbs
                    || (self.program.gives_way(first_file) && !class.is_known())
                    || (is_core && self.program.options.redefinable_superclasses.contains(&name)));
            if !is_replaced {
                let message = format!("Parent of class `{name}` redefined from `{earlier}` to `{later}`");
                if let Some(error) = self.report(code::SUPERCLASS_REDEFINED, location, &message).filter(|_| is_core) {
                    error.note(format!("Pass `--suppress-payload-superclass-redefinition-for={name}` to allow this"));
                }
                return;
            }
            links.superclass_files[class.index()] = Some(location.file);
        }
        self.note_child(parent, class);
        self.program.symbols[class].superclass = Some(parent);
    }

    fn note_child(&mut self, parent: ClassId, child: ClassId) {
        let symbols = &mut self.program.symbols;
        if symbols[parent].flags.is_sealed && !symbols[child].parents().any(|known| known == parent) {
            symbols[parent].rarities_mut().sealed_children.push(child);
        }
    }

    fn can_mix_in(&mut self, class: ClassId, module: ClassId, location: Location, links: &mut Links) -> bool {
        if self.is_circular(class, module, location, links) {
            return false;
        }
        let is_module = self.program.symbols[module].flags.is_module;
        // Every module has the methods of `BasicObject` already.
        if !is_module && module != ClassId::BASIC_OBJECT {
            let message =
                format!("Only modules can be mixed in, and `{}` is a class", self.program.symbols.class_name(module));
            self.report(code::CLASS_AS_MIXIN, location, &message);
        }
        is_module
    }

    fn is_circular(&mut self, class: ClassId, parent: ClassId, location: Location, links: &mut Links) -> bool {
        links.is_parent[parent.index()] = true;
        let symbols = &self.program.symbols;
        let is_circular = links.is_parent[class.index()]
            && symbols.search_parents(parent, |it| (it == class).then_some(())).is_some();
        if is_circular {
            let message = format!("Circular dependency: `{}` would be its own ancestor", symbols.class_name(class));
            self.report(code::CIRCULAR_ANCESTRY, location, &message);
        }
        is_circular
    }

    /// The constants that do not exist are reported with all the others. That leaves the cycles of aliases.
    fn give_up(&mut self, pending: &[Reference]) {
        let mut targets = FxHashMap::default();
        for &Reference { lexical, constant, role } in pending {
            match role {
                Role::Superclass(class) | Role::Mixin { class, .. } => {
                    self.program.symbols[class].flags.is_incomplete = true
                }
                Role::Alias(alias) => {
                    let found = self.program.find_constant(lexical, constant, &mut Reporter::silent());
                    let Some(Symbol::Constant(target)) = found else { continue };
                    if std::iter::successors(Some(target), |next| targets.get(next).copied()).any(|next| next == alias)
                    {
                        let message = format!("`{}` is an alias of itself", self.program.symbols[alias].name);
                        self.report(code::RECURSIVE_CLASS_ALIAS, lexical.file.at(constant.span), &message);
                    } else {
                        targets.insert(alias, target);
                    }
                }
            }
        }
    }
}
