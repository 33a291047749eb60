//! Matches the descriptions of methods and fields with what Ruby files define.

use std::sync::OnceLock;

use granita_syntax::described::Notation;
use granita_syntax::tree::{FieldKind, MethodOrigin};
use granita_syntax::{FileId, FileKind, Reporter, name};

use super::Declarer;
use crate::described::Description;
use crate::symbols::{ClassId, Definition, Field, MethodId};

impl Declarer<'_> {
    pub(super) fn declare_described_members(&mut self) {
        let silent = &mut Reporter::silent();
        for (file, outline) in self.outlines() {
            for (method, index) in outline.descriptions.methods.iter().zip(0..) {
                if let Some(owner) = self.program.resolve_subject(file, &method.subject, silent) {
                    self.describe_method(owner, Definition { file, index });
                }
            }
            // One that is declared outright comes before one that `initialize` implies.
            for (field, index) in outline.descriptions.fields.iter().zip(0..) {
                let symbols = &self.program.symbols;
                let owner = match (field.kind, self.program.resolve_subject(file, &field.subject, silent)) {
                    (FieldKind::Global, _) => ClassId::ROOT,
                    (FieldKind::Class, Some(class)) => symbols.outermost_attached(class),
                    (FieldKind::Instance, Some(class)) => class,
                    (_, None) => continue,
                };
                if !symbols[owner].fields.contains(field.name) {
                    let (name, location, definition) = (field.name, file.at(field.span), Definition { file, index });
                    self.program.symbols.add_field(Field {
                        name,
                        owner,
                        location,
                        definition,
                        is_described: true,
                        ty: OnceLock::new(),
                    });
                }
            }
        }
        self.inherit_descriptions();
    }

    fn describe_method(&mut self, owner: ClassId, part: Definition) {
        let written = self.program.method_description(part);
        let (name, location, is_typed) = (written.name, part.file.at(written.span), !written.overloads.is_empty());
        self.declare_implied_method(owner, name, location);
        let method = self.program.symbols[owner].methods[name];
        // An implied method has a description even without types, so that an alias may give it those of its original.
        if is_typed || self.program.symbols[method].definition.is_none() {
            let binds_callers = is_typed && !self.has_own_sig(method, part.file);
            let description = Description { owner, parts: Default::default(), binds_callers };
            let description = self.program.described.methods.entry(method).or_insert(description);
            description.binds_callers |= binds_callers;
            description.parts.push(part);
        }
    }

    /// Whether someone wrote one for it, that a description in `file` must give way to.
    fn has_own_sig(&self, method: MethodId, file: FileId) -> bool {
        self.program.symbols[method].definition.is_some_and(|home| {
            let (source, is_core) =
                (self.program.method_definition(home), |file| self.program.parsed(file).kind == FileKind::Core);
            !source.sigs.is_empty()
                && source.definition.origin != MethodOrigin::Generated
                && (!is_core(home.file) || is_core(file))
        })
    }

    /// A method that has no types of its own has those of the `ts` annotation or the interface that it overrides.
    fn inherit_descriptions(&mut self) {
        let program = &*self.program;
        let mut inherited = Vec::new();
        for (file, outline) in self.outlines().filter(|&(file, _)| program.parsed(file).kind == FileKind::Ruby) {
            for (source, &method) in outline.methods.iter().zip(program.methods_in(file)) {
                let (symbols, definition) = (&program.symbols, &source.definition);
                if definition.name == name!("initialize")
                    || self.has_own_sig(method, file)
                    || program.description_of(method).is_some()
                {
                    continue;
                }
                let ancestors = symbols.ancestors_after(symbols[method].owner).iter();
                let mut overridden = ancestors.filter_map(|&ancestor| symbols[ancestor].methods.get(definition.name));
                let description = overridden.find_map(|it| program.description_of(it)).filter(|description| {
                    let is_interface = symbols[description.owner].flags.is_structural;
                    description.binds_callers
                        && program.overloads_of(description).all(|(_, overload)| {
                            (is_interface || overload.notation == Notation::Ts)
                                && overload.deal(&definition.parameters).misfit.is_none()
                        })
                });
                inherited.extend(description.map(|description| (method, description.clone())));
            }
        }
        self.program.described.methods.extend(inherited);
    }
}
