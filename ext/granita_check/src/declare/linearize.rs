//! Completes the hierarchy, and puts each class's ancestors in the order of method look-up.

use granita_syntax::Reporter;
use granita_syntax::outline::DirectiveKind;
use rustc_hash::FxHashMap;

use super::Declarer;
use crate::resolve::Lexical;
use crate::symbols::{ClassId, Symbols};

impl Declarer<'_> {
    /// Gives all classes, each after its parents.
    pub(super) fn linearize(&mut self) -> Vec<ClassId> {
        self.apply_module_directives();
        let symbols = &mut self.program.symbols;
        for class in symbols.class_ids() {
            symbols[class].superclass = symbols[class].superclass.or_else(|| implied_superclass(symbols, class));
        }
        for class in symbols.class_ids() {
            seal(symbols, class);
        }
        let mut order = Vec::with_capacity(symbols.classes.len());
        for class in symbols.class_ids() {
            linearize(symbols, class, &mut order);
        }
        order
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
                        self.program.symbols[class].required_ancestors.extend(required);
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

/// Makes an enum a sealed class, and tells each sealed parent of its child.
fn seal(symbols: &mut Symbols, class: ClassId) {
    if symbols[class].superclass == Some(ClassId::T_ENUM) {
        let (singleton, file) = (symbols.singleton_of(class), symbols[class].location.map(|location| location.file));
        symbols[singleton].flags.is_abstract = true;
        let entry = &mut symbols[class];
        (entry.flags.is_abstract, entry.flags.is_sealed) = (true, true);
        entry.sealed_in.extend(file);
    }
    let sealed: Vec<_> = symbols[class].parents().filter(|&parent| symbols[parent].flags.is_sealed).collect();
    sealed.into_iter().for_each(|parent| symbols[parent].sealed_children.push(class));
}

fn linearize(symbols: &mut Symbols, class: ClassId, order: &mut Vec<ClassId>) {
    if !symbols[class].ancestors.is_empty() {
        return;
    }
    // An implied superclass can close a cycle, as in `class Object < Foo`. This mark ends it.
    symbols[class].ancestors.push(class);
    let parents: smallvec::SmallVec<[ClassId; 8]> = symbols[class].parents().collect();
    parents.iter().for_each(|&parent| linearize(symbols, parent, order));

    let inherited = symbols[class].superclass.map_or(&[][..], |superclass| &symbols[superclass].ancestors);
    let mut ancestors = Vec::with_capacity(1 + symbols[class].mixins.len() + inherited.len());
    ancestors.push(class);
    for &mixin in &symbols[class].mixins {
        let mut place = 1;
        for &module in symbols[mixin].ancestors.iter().filter(|&&it| symbols[it].flags.is_module) {
            if let Some(known) = ancestors.iter().position(|&other| other == module) {
                place = place.max(known + 1);
            } else if !inherited.contains(&module) {
                ancestors.insert(place, module);
                place += 1;
            }
        }
    }
    ancestors.extend(inherited.iter().filter(|&&ancestor| ancestor != class));
    symbols[class].ancestors = ancestors;

    let attached_is_incomplete = symbols[class].attached.is_some_and(|attached| symbols[attached].flags.is_incomplete);
    symbols[class].flags.is_incomplete |= attached_is_incomplete;
    for parent in parents {
        symbols[class].flags.is_incomplete |= symbols[parent].flags.is_incomplete;
        for required in symbols[parent].required_ancestors.clone() {
            if !symbols[class].required_ancestors.contains(&required) {
                symbols[class].required_ancestors.push(required);
            }
        }
    }
    order.push(class);
}
