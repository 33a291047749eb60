//! Where things are defined.

use granita_syntax::outline::Method;
use granita_syntax::tree::Local;
use granita_syntax::{FileId, FileKind, Location, Name, Span};

use super::{Occurrence, Referent};
use crate::Program;
use crate::program::File;
use crate::symbols::{ClassId, ConstantKind, MethodId, Symbol};
use crate::types::Type;

/// One definition.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Home {
    /// The name is somewhere in it.
    pub header: Location,
    pub name: Name,
    /// Where its first sig starts, or else its header.
    pub start: u32,
}

impl Home {
    pub(super) fn at(header: Location, name: Name) -> Self {
        Self { header, name, start: header.span.start }
    }
}

impl Program {
    /// All of them: Ruby first, then RBI files, then the core.
    pub fn homes(&self, referent: Referent) -> Vec<Home> {
        let mut homes = Vec::new();
        for (file, index) in self.files.iter().zip(0..) {
            self.add_homes(FileId(index), file, referent, &mut homes);
        }
        homes.extend(self.main_home(referent).filter(|_| homes.is_empty()));
        homes.sort_by_key(|home| self.parsed(home.header.file).kind as u8);
        homes.dedup();
        homes
    }

    /// Those that someone would want to go to: the RBI files count only for what has no source.
    pub fn definitions(&self, referent: Referent) -> Vec<Home> {
        let mut homes = self.homes(referent);
        let kind = |home: &Home| self.parsed(home.header.file).kind;
        // Projects and gems reopen core classes, which does not make those theirs.
        let is_core_class = matches!(referent, Referent::Constant(_)) && homes.last().map(kind) == Some(FileKind::Core);
        if is_core_class {
            homes.sort_by_key(|home| kind(home) != FileKind::Core);
        }
        let best = homes.first().map(kind);
        homes.retain(|home| Some(kind(home)) == best);
        homes.truncate(if best == Some(FileKind::Core) { 1 } else { usize::MAX });
        homes
    }

    fn add_homes(&self, id: FileId, file: &File, referent: Referent, homes: &mut Vec<Home>) {
        let (outline, name) = (&file.parsed.outline, self.name_of(referent));
        let home = |span: Span| Home::at(id.at(span), name);
        let methods = |wanted: MethodId| {
            let all = file.methods.iter().zip(&outline.methods);
            all.filter(move |(method, _)| **method == wanted).map(|(_, method)| method)
        };
        match referent {
            Referent::Constant(symbol) => {
                let scopes = file.scopes.iter().zip(&outline.scopes).filter(|it| Symbol::Class(*it.0) == symbol);
                homes.extend(scopes.map(|(_, scope)| home(scope.name.span)));
                let constants = file.constants.iter().zip(&outline.constants).filter(|it| *it.0 == Some(symbol));
                homes.extend(constants.map(|(_, constant)| home(constant.target.span)));
            }
            Referent::Method(method) => homes.extend(methods(method).map(|method| self.home_of(id, method))),
            Referent::Keyword(method, _) => {
                let parameters = methods(method).flat_map(|method| &method.definition.parameters);
                homes.extend(parameters.filter(|it| it.local == Local::Named(name)).map(|it| home(it.span)));
            }
            _ => {}
        }
    }

    fn home_of(&self, file: FileId, method: &Method) -> Home {
        let mut home = Home::at(file.at(method.definition.header), method.definition.name);
        if let Some(sig) = method.sigs.clone().next() {
            home.start = home.start.min(self.parsed(file).outline.sigs[sig as usize].span.start);
        }
        home
    }

    /// The one that the symbol has its type from. It takes no search.
    pub fn main_home(&self, referent: Referent) -> Option<Home> {
        let symbols = &self.symbols;
        let header = match referent {
            Referent::Constant(symbol) => symbols.location_of(symbol)?,
            Referent::Method(method) => match symbols[method].definition.filter(|_| symbols[method].alias_of.is_none())
            {
                Some(definition) => return Some(self.home_of(definition.file, self.method_definition(definition))),
                None => symbols[method].location,
            },
            Referent::Field(class, name) => symbols[symbols.find_field(class, name)?].location,
            Referent::Local(binding, _) => binding,
            Referent::Keyword(..) | Referent::SelfValue | Referent::Unknown(_) => return None,
        };
        Some(Home::at(header, self.name_of(referent)))
    }

    /// Of a variable, a constant or a call; of a method's definition, its result.
    pub(super) fn type_of(&self, occurrence: &Occurrence) -> Option<Type> {
        occurrence.ty.or_else(|| match occurrence.referent {
            Referent::Constant(symbol) => match self.follow_alias(symbol)? {
                Symbol::Class(class) => Some(self.class_object_type(class)),
                Symbol::TypeMember(member) => Some(self.member_type(member)),
                Symbol::Constant(constant) => match self.symbols[constant].kind {
                    ConstantKind::TypeAlias(ty) => Some(ty),
                    _ => self.constant_type(constant),
                },
            },
            Referent::Method(method) => self.signatures(self.symbols.dealias(method)).first()?.result,
            Referent::Keyword(method, name) => {
                self.signatures(method).iter().flat_map(|it| &it.parameters).find(|it| it.name == name)?.ty
            }
            Referent::Field(class, name) => Some(self.field_type(self.symbols.find_field(class, name)?)),
            Referent::Local(..) | Referent::SelfValue | Referent::Unknown(_) => None,
        })
    }

    /// The classes in its type. `NilClass` counts only alone.
    pub fn classes_of(&self, occurrence: &Occurrence) -> Vec<Referent> {
        let instances = self.type_of(occurrence).map(|ty| self.instances_in(ty)).unwrap_or_default();
        let classes = instances.iter().map(|it| it.1).filter(|&class| class != ClassId::NIL || instances.len() == 1);
        classes.map(|class| Referent::Constant(Symbol::Class(self.symbols.outermost_attached(class)))).collect()
    }
}
