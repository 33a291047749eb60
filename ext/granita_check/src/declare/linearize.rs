//! Completes the hierarchy, and puts each class's ancestors in the order of method look-up.

use granita_syntax::outline::DirectiveKind;
use granita_syntax::tree::List;
use granita_syntax::{Reporter, code, name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Declarer;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Symbols};

/// Each class lists all its ancestors, so a chain takes memory by the square of its length.
pub(super) const MAX_ANCESTORS: usize = 3_000;

impl Declarer<'_> {
    /// Gives all classes, each after its parents.
    pub(super) fn linearize(&mut self) -> Vec<ClassId> {
        self.apply_module_directives();
        let symbols = &mut self.program.symbols;
        for class in symbols.class_ids() {
            symbols[class].superclass = symbols[class].superclass.or_else(|| implied_superclass(symbols, class));
        }

        let order = parents_first(symbols);
        let (mut too_deep, mut first_too_deep) = (FxHashSet::default(), None);
        for &class in &order {
            if symbols[class].parents().any(|parent| too_deep.contains(&parent)) || !linearize(symbols, class) {
                too_deep.insert(class);
                first_too_deep = first_too_deep.or(symbols[class].location.map(|location| (class, location)));
                disinherit(symbols, class);
            }
        }
        if let Some((class, location)) = first_too_deep {
            let name = symbols.class_name(class);
            let message = format!("`{name}` has more than the limit of {MAX_ANCESTORS} ancestors");
            self.report(code::CIRCULAR_ANCESTRY, location, &message);
        }
        for class in self.program.symbols.class_ids() {
            close_requirements(&mut self.program.symbols, class);
            self.seal(class);
        }
        order
    }

    /// Makes an enum a sealed class.
    fn seal(&mut self, class: ClassId) {
        let symbols = &mut self.program.symbols;
        let (singleton, Some(location)) = (symbols.singleton_of(class), symbols[class].location) else { return };
        if symbols[class].superclass == Some(ClassId::T_ENUM) {
            symbols[singleton].flags.is_abstract = true;
            let entry = &mut symbols[class];
            (entry.flags.is_abstract, entry.flags.is_sealed) = (true, true);
            entry.rarities_mut().sealed_in.push(location.file);
        }
    }

    /// Gives each sealed class the method that lists its children.
    pub(super) fn declare_sealed_subclasses(&mut self) {
        for class in self.program.symbols.class_ids() {
            let symbols = &self.program.symbols;
            if let Some(location) = symbols[class].location.filter(|_| symbols[class].flags.is_sealed) {
                self.declare_implied_method(symbols.singleton_of(class), name!("sealed_subclasses"), location);
            }
        }
    }

    /// `mixes_in_class_methods` and `requires_ancestor`.
    fn apply_module_directives(&mut self) {
        let mut class_methods: FxHashMap<ClassId, Vec<ClassId>> = FxHashMap::default();
        let silent = &mut Reporter::silent();
        for (file, outline) in self.outlines() {
            for directive in &outline.directives {
                let lexical = Lexical { file, scope: directive.scope };
                let class = self.program.class_at(lexical);
                match &directive.kind {
                    DirectiveKind::MixesInClassMethods(module) => {
                        let module = self.program.read_class_methods(lexical, directive.span, module, silent);
                        class_methods.entry(class).or_default().extend(module);
                    }
                    DirectiveKind::RequiresAncestor(call) => {
                        let required = self.program.read_required_ancestor(lexical, call, silent);
                        self.program.symbols[class].rarities_mut().required_ancestors.extend(required);
                    }
                    _ => {}
                }
            }
        }

        let symbols = &mut self.program.symbols;
        for class in symbols.class_ids() {
            let Some(singleton) = symbols[class].singleton else { continue };
            let modules = symbols[class].mixins.iter().filter_map(|mixin| class_methods.get(mixin));
            for module in modules.flatten().collect::<Vec<_>>() {
                if !symbols[singleton].mixins.contains(module) {
                    symbols[singleton].mixins.push(*module);
                }
            }
        }
    }
}

/// A class has a lower number than its singleton, so its superclass is settled by then.
fn implied_superclass(symbols: &Symbols, class: ClassId) -> Option<ClassId> {
    match (class, symbols[class].attached) {
        (ClassId::BASIC_OBJECT, _) => None,
        (ClassId::OBJECT | ClassId::MODULE_BASE, _) => Some(ClassId::BASIC_OBJECT),
        (ClassId::CLASS, _) => Some(ClassId::MODULE),
        (_, None) if symbols[class].flags.is_module => Some(ClassId::MODULE_BASE),
        (_, None) => Some(ClassId::OBJECT),
        (_, Some(attached)) if symbols[attached].flags.is_module => Some(ClassId::MODULE),
        (_, Some(attached)) => {
            let mut superclasses = std::iter::successors(symbols[attached].superclass, |&it| symbols[it].superclass);
            let inherited = superclasses.by_ref().take(symbols.classes.len()).find_map(|it| symbols[it].singleton);
            Some(inherited.unwrap_or(ClassId::CLASS))
        }
    }
}

/// What a required ancestor requires is required too.
fn close_requirements(symbols: &mut Symbols, class: ClassId) {
    let mut next = 0;
    while let Some(&required) = symbols[class].rarities().required_ancestors.get(next) {
        inherit_requirements(symbols, class, required);
        next += 1;
    }
}

fn inherit_requirements(symbols: &mut Symbols, class: ClassId, source: ClassId) {
    for required in symbols[source].rarities().required_ancestors.clone() {
        if !symbols[class].rarities().required_ancestors.contains(&required) {
            symbols[class].rarities_mut().required_ancestors.push(required);
        }
    }
}

/// An implied superclass can close a cycle, as in `class Object < Foo`. Each class is still given once.
fn parents_first(symbols: &Symbols) -> Vec<ClassId> {
    let mut order = Vec::with_capacity(symbols.classes.len());
    let mut is_seen = vec![false; symbols.classes.len()];
    let mut path = Vec::new();
    for start in symbols.class_ids() {
        let mut next = Some(start);
        while next.is_some() || !path.is_empty() {
            match next {
                Some(class) if std::mem::replace(&mut is_seen[class.0 as usize], true) => {}
                Some(class) => path.push((class, symbols[class].parents())),
                None => order.extend(path.pop().map(|(class, _)| class)),
            }
            next = path.last_mut().and_then(|(_, parents)| parents.next());
        }
    }
    order
}

/// Leaves a class that is past the limit with no parent but the usual one.
fn disinherit(symbols: &mut Symbols, class: ClassId) {
    symbols[class].superclass =
        if symbols[class].attached.is_some() { Some(ClassId::CLASS) } else { implied_superclass(symbols, class) };
    symbols[class].mixins.clear();
    symbols[class].flags.is_incomplete = true;
    linearize(symbols, class);
}

/// Whether the class is within the limit.
fn linearize(symbols: &mut Symbols, class: ClassId) -> bool {
    let parents: smallvec::SmallVec<[ClassId; 8]> = symbols[class].parents().collect();
    let inherited = symbols[class].superclass.map_or(&[][..], |superclass| &symbols[superclass].ancestors);
    let mut ancestors = List::with_capacity(1 + symbols[class].mixins.len() + inherited.len());
    ancestors.push(class);
    for &mixin in &symbols[class].mixins {
        // A mixin's own list has no repeats, so only what was there before it needs a search.
        let (mut place, is_first) = (1, ancestors.len() == 1);
        for &module in symbols[mixin].ancestors.iter().filter(|&&it| symbols[it].flags.is_module) {
            let earlier = if is_first { &ancestors[..1] } else { &ancestors };
            if let Some(known) = earlier.iter().position(|&other| other == module) {
                place = place.max(known + 1);
            } else if !inherited.contains(&module) {
                ancestors.insert(place, module);
                place += 1;
            }
        }
        if ancestors.len() > MAX_ANCESTORS {
            return false;
        }
    }
    ancestors.extend(inherited.iter().copied().filter(|&ancestor| ancestor != class));
    if ancestors.len() > MAX_ANCESTORS {
        return false;
    }
    for &module in symbols[class].mixins.iter().filter(|mixin| symbols[class].rarities().prepended.contains(mixin)) {
        ancestors.sort_by_key(|&it| it == class || !symbols[it].flags.is_module || !symbols.derives_from(module, it));
    }
    symbols[class].ancestors = ancestors;

    let attached_is_incomplete = symbols[class].attached.is_some_and(|attached| symbols[attached].flags.is_incomplete);
    symbols[class].flags.is_incomplete |= attached_is_incomplete;
    for parent in parents {
        symbols[class].flags.is_incomplete |= symbols[parent].flags.is_incomplete;
        symbols[parent].flags.has_heirs = true;
        inherit_requirements(symbols, class, parent);
    }
    true
}
