//! Classes, modules and their singleton classes.

use granita_syntax::outline::{Directive, DirectiveKind, Scope};
use granita_syntax::tree::{ClassKind, ConstantBase, Expr, ExprKind};
use granita_syntax::{FileId, FileKind, Location, Name, code, name};
use granita_types::Variance;

use super::Declarer;
use crate::symbols::{Class, ClassId, KNOWN_CLASSES, Symbol, TypeMember};

impl Declarer<'_> {
    /// All classes come before any other constant, so that a class always keeps its name.
    pub(super) fn declare_classes(&mut self) {
        // Each has a singleton, a constant may be an enum's value, and growing the table would move them all.
        let most = self.outlines().map(|(_, outline)| outline.scopes.len() + outline.constants.len()).sum::<usize>();
        self.program.symbols.classes.reserve(2 * (KNOWN_CLASSES.len() + most));
        self.declare_known_classes();
        for (file, outline) in self.outlines() {
            let mut classes: Vec<ClassId> = Vec::with_capacity(outline.scopes.len());
            for scope in &outline.scopes {
                let outer = scope.parent.map(|parent| classes[parent as usize]);
                classes.push(outer.map_or(ClassId::ROOT, |outer| self.open_scope(file, scope, outer)));
            }
            for constant in &outline.constants {
                self.owner_of(file, &constant.target, classes[constant.scope as usize]);
            }
            for directive in &outline.directives {
                self.apply_modifier(file, directive, classes[directive.scope as usize]);
            }
            self.program.files[file.index()].scopes = classes;
        }
    }

    fn declare_known_classes(&mut self) {
        for &(path, is_module) in KNOWN_CLASSES {
            let (owner, name) = path.rsplit_once("::").unwrap_or((KNOWN_CLASSES[0].0, path));
            let owner = KNOWN_CLASSES.iter().position(|known| known.0 == owner).expect("a known owner");
            let class = self.program.symbols.add_class(Class::new(Name::new(name), ClassId(owner as u32), None));
            let symbols = &mut self.program.symbols;
            (symbols[class].flags.is_module, symbols[class].flags.is_declared) = (is_module, true);
            if class != ClassId::ROOT {
                symbols[ClassId(owner as u32)].constants.insert(Name::new(name), Symbol::Class(class));
            }
        }
        for class in 0..KNOWN_CLASSES.len() as u32 {
            self.singleton(ClassId(class));
        }
    }

    fn open_scope(&mut self, file: FileId, scope: &Scope, outer: ClassId) -> ClassId {
        let location = file.at(scope.header);
        if scope.kind == ClassKind::Singleton {
            let singleton = self.singleton(outer);
            self.program.symbols[singleton].location = Some(location);
            self.singleton(singleton);
            return singleton;
        }
        let class = match (self.owner_of(file, &scope.name, outer), scope.name.as_constant()) {
            (Some(owner), Some(path)) => self.class_in(owner, path.name, location),
            _ => self.new_class(outer, name!("<anonymous>"), location),
        };

        let is_module = scope.kind == ClassKind::Module;
        let Class { flags, location: earlier, .. } = self.program.symbols[class];
        if flags.is_declared && flags.is_module != is_module {
            let kind = if flags.is_module { "module" } else { "class" };
            let message = format!("`{}` was previously defined as a `{kind}`", self.program.symbols.class_name(class));
            self.report_clash(code::CLASS_REDEFINED_AS_MODULE, location, &message, earlier);
            return class;
        }
        let is_better = !flags.is_declared || earlier.is_none_or(|earlier| self.is_better_home(file, earlier.file));
        self.program.symbols[class].flags.is_in_core |= self.program.parsed(file).kind == FileKind::Core;
        let symbols = &mut self.program.symbols;
        (symbols[class].flags.is_module, symbols[class].flags.is_declared) = (is_module, true);
        if is_better {
            let singleton = symbols.singleton_of(class);
            (symbols[class].location, symbols[singleton].location) = (Some(location), Some(location));
        }
        class
    }

    /// Errors about a class as a whole go to the last of the strictest Ruby files that open it.
    fn is_better_home(&self, file: FileId, current: FileId) -> bool {
        let (parsed, current_parsed) = (self.program.parsed(file), self.program.parsed(current));
        let is_as_strict = parsed.strictness >= current_parsed.strictness
            || matches!(current_parsed.kind, FileKind::Core | FileKind::Rbs);
        file == current || (parsed.kind == FileKind::Ruby && is_as_strict)
    }

    /// The class that a definition of `target` in the body of `outer` goes into. Namespaces are looked for in
    /// `outer` alone, and made up if they are not there.
    pub(super) fn owner_of(&mut self, file: FileId, target: &Expr, outer: ClassId) -> Option<ClassId> {
        match &target.as_constant()?.base {
            ConstantBase::Lexical => Some(outer),
            ConstantBase::Root => Some(ClassId::ROOT),
            ConstantBase::Under(base) => match base.kind {
                ExprKind::Constant { name, .. } => {
                    let owner = self.owner_of(file, base, outer)?;
                    Some(self.class_in(owner, name, file.at(base.span)))
                }
                ExprKind::SelfValue => Some(outer),
                _ => {
                    let message = "A constant can only be defined under another constant";
                    self.report(code::DYNAMIC_CONSTANT_DEFINITION, file.at(base.span), message);
                    Some(outer)
                }
            },
        }
    }

    fn class_in(&mut self, owner: ClassId, name: Name, location: Location) -> ClassId {
        if let Some(Symbol::Class(class)) = self.program.symbols[owner].constants.get(name) {
            return class;
        }
        let class = self.new_class(owner, name, location);
        self.program.symbols[owner].constants.insert(name, Symbol::Class(class));
        class
    }

    /// It is a module unless it is declared to be a class.
    pub(super) fn new_class(&mut self, owner: ClassId, name: Name, location: Location) -> ClassId {
        let class = self.program.symbols.add_class(Class::new(name, owner, Some(location)));
        self.program.symbols[class].flags.is_module = true;
        self.singleton(class);
        class
    }

    pub(super) fn singleton(&mut self, attached: ClassId) -> ClassId {
        let symbols = &mut self.program.symbols;
        let Class { name, owner, location, singleton, .. } = symbols[attached];
        singleton.unwrap_or_else(|| {
            let singleton = symbols.add_class(Class::new(name, owner, location));
            (symbols[singleton].attached, symbols[singleton].flags.is_declared) = (Some(attached), true);
            symbols[attached].singleton = Some(singleton);
            symbols.add_type_member(TypeMember::new(name!("<AttachedClass>"), singleton, None, Variance::Covariant));
            singleton
        })
    }

    fn apply_modifier(&mut self, file: FileId, directive: &Directive, class: ClassId) {
        let symbols = &mut self.program.symbols;
        let both = [class, symbols.singleton_of(class)];
        match directive.kind {
            DirectiveKind::Abstract => both.iter().for_each(|&class| symbols[class].flags.is_abstract = true),
            DirectiveKind::Final => both.iter().for_each(|&class| symbols[class].flags.is_final = true),
            DirectiveKind::Sealed => {
                symbols[class].flags.is_sealed = true;
                symbols[class].rarities_mut().sealed_in.push(file);
            }
            DirectiveKind::Interface => {
                both.iter().for_each(|&class| symbols[class].flags.is_abstract = true);
                symbols[class].flags.is_interface = true;
                if !symbols[class].flags.is_module {
                    let message = "Only a module can be an interface. A class can be `abstract!`";
                    self.report(code::INTERFACE_CLASS, file.at(directive.span), message);
                }
            }
            DirectiveKind::PrivateConstant(name) => {
                self.program.private_constants.insert((class, name));
            }
            _ => {}
        }
    }
}
