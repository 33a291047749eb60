//! Abstract methods and interfaces.

use granita_syntax::{Name, Span, code, report};

use super::{Definition, Validator};
use crate::symbols::{ClassId, MethodId, Visibility};

const FEW_METHODS: usize = 16;

impl Validator<'_> {
    pub(super) fn check_abstractness(&mut self, definition: &Definition<'_>) {
        let owner = &self.symbols[definition.method.owner];
        let (header, body) = (definition.source.definition.header, &definition.source.definition.body);
        let name = || self.symbols.method_name(definition.id);
        if owner.flags.is_interface && definition.method.visibility == Visibility::Protected {
            let code = code::PRIVATE_METHOD_IN_INTERFACE;
            report!(self.reporter, code, header, "Interface method `{}` cannot be protected", name());
        }
        if !definition.signature.modifiers.is_abstract {
            if owner.flags.is_interface {
                let code = code::CONCRETE_METHOD_IN_INTERFACE;
                report!(self.reporter, code, header, "All methods in an interface must be declared abstract");
            }
            return;
        }
        if !body.is_empty() && definition.is_written() && !definition.source.sigs.is_empty() {
            let code = code::ABSTRACT_METHOD_WITH_BODY;
            report!(self.reporter, code, body.span, "Abstract methods must not contain any code in their body");
        }
        if !owner.flags.is_abstract {
            let (code, owner) =
                (code::ABSTRACT_METHOD_IN_CONCRETE_CLASS, self.symbols.class_name(definition.method.owner));
            if let Some(error) = report!(self.reporter, code, header, "`{}` is abstract, but `{owner}` is not", name())
            {
                error.note("Declare the class or module with `abstract!` or `interface!`");
            }
        }
        if owner.attached.is_some_and(|attached| self.symbols[attached].flags.is_module) {
            let code = code::ABSTRACT_MODULE_FUNCTION;
            if let Some(error) = report!(self.reporter, code, header, "A module's singleton method cannot be abstract")
            {
                error.note("Nothing inherits it, so nothing could implement it: see `mixes_in_class_methods`");
            }
        }
    }

    pub(super) fn check_implements_abstract_methods(&mut self, class: ClassId, header: Span) {
        let symbols = self.symbols;
        if symbols[class].flags.is_abstract {
            return;
        }
        let abstract_ancestors =
            symbols[class].ancestors.iter().filter(|&&ancestor| symbols[ancestor].flags.is_abstract);
        let mut missing = Vec::new();
        abstract_ancestors.for_each(|&ancestor| self.add_abstract_methods(ancestor, &mut missing));
        missing.retain(|&method| !self.implements(class, symbols[method].name));
        missing.sort_by_key(|&method| (symbols[method].location, symbols[method].name.as_str()));
        let what = match missing[..] {
            [] => return,
            [only] => format!("definition for abstract method `{}`", symbols.method_name(only)),
            _ => "definitions for abstract methods".to_owned(),
        };
        let (code, name) = (code::ABSTRACT_METHOD_NOT_IMPLEMENTED, symbols.class_name(class));
        if let Some(error) = report!(self.reporter, code, header, "Missing {what} in `{name}`") {
            self.program.offer_methods(error, self.file, class, &missing);
            for method in missing {
                error.note_at(format!("`{}` is declared here", symbols[method].name), [symbols[method].location]);
            }
        }
    }

    /// A large base class has many heirs, so its list is kept; but an editor must see each of them read the sigs.
    fn add_abstract_methods(&self, class: ClassId, list: &mut Vec<MethodId>) {
        let (symbols, methods) = (self.symbols, &self.symbols[class].methods);
        let found = methods.values().filter(|&method| symbols[method].alias_of.is_none() && self.is_abstract(method));
        if methods.count() <= FEW_METHODS || self.program.is_edited {
            list.extend(found);
        } else {
            list.extend(self.program.abstract_methods.get_or_init(symbols, class, || found.collect()));
        }
    }

    fn implements(&self, class: ClassId, name: Name) -> bool {
        let mut methods =
            self.symbols[class].ancestors.iter().filter_map(|&ancestor| self.symbols[ancestor].methods.get(name));
        methods.any(|method| self.symbols[method].alias_of.is_some() || !self.is_abstract(method))
    }

    fn is_abstract(&self, method: MethodId) -> bool {
        self.signature_of(method).is_some_and(|signature| signature.modifiers.is_abstract)
    }
}
