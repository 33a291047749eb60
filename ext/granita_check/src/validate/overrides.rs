//! Which methods a method overrides, and whether its sig says so.

use granita_syntax::{code, name, report};

use super::{Definition, Validator};
use crate::symbols::{ClassId, MethodId, Signature};

/// A method that is overridden.
#[derive(Clone, Copy)]
pub(super) struct Overridden<'a> {
    pub id: MethodId,
    pub signature: &'a Signature,
}

impl<'a> Validator<'a> {
    pub(super) fn check_overrides(&mut self, definition: &Definition<'_>) {
        let modifiers = definition.signature.modifiers;
        // An RBI file describes code that is as it is.
        let is_checked = !definition.method.is_in_rbi && self.reporter.shows(code::INCOMPATIBLE_OVERRIDE);
        if !is_checked && !modifiers.is_override && !self.program.final_method_names.contains(&definition.method.name) {
            return;
        }
        let overridden = self.overridden_by(definition);
        let header = definition.source.definition.header;
        let name = || self.symbols.method_name(definition.id);
        if overridden.is_empty() && modifiers.is_override && !modifiers.allows_incompatible {
            let code = code::INCOMPATIBLE_OVERRIDE;
            report!(
                self.reporter,
                code,
                header,
                "Method `{}` is marked `override` but does not override anything",
                name()
            );
        }
        let implements = overridden.iter().any(|parent| parent.signature.modifiers.is_abstract);
        for parent in overridden {
            if parent.signature.modifiers.is_final {
                let (code, final_name) = (code::FINAL_METHOD_OVERRIDDEN, self.symbols.method_name(parent.id));
                let name = self.symbols.method_name(definition.id);
                if let Some(error) =
                    report!(self.reporter, code, header, "`{final_name}` is final and cannot be overridden by `{name}`")
                {
                    error.note_at("The final method is here", [self.symbols[parent.id].location]);
                }
            }
            if is_checked {
                self.check_declares_override(definition, parent, implements);
                if self.must_be_compatible(definition, parent) {
                    self.check_compatibility(definition, parent);
                }
            }
        }
    }

    /// The method of each of the owner's mixins, and the one that its superclass would use.
    fn overridden_by(&self, definition: &Definition<'_>) -> Vec<Overridden<'a>> {
        let (symbols, name) = (self.symbols, definition.method.name);
        let owner = &symbols[definition.method.owner];
        let mixins = symbols
            .ancestors_after(definition.method.owner)
            .iter()
            .take_while(|&&ancestor| Some(ancestor) != owner.superclass);
        let inherited = owner.superclass.and_then(|superclass| symbols.find_method(superclass, name));
        let methods = inherited.into_iter().chain(mixins.filter_map(|&mixin| symbols[mixin].methods.get(name)));
        let others = methods.filter(|&id| symbols[id].owner != definition.method.owner);
        others.filter_map(|id| Some(Overridden { id, signature: self.signature_of(id)? })).collect()
    }

    /// `implements`: some method that it overrides is abstract.
    fn check_declares_override(&mut self, definition: &Definition<'_>, parent: Overridden<'_>, implements: bool) {
        let (own, parents) = (definition.signature.modifiers, parent.signature.modifiers);
        let has_sig = definition.signature.location.is_some() && definition.signature.notation.is_none();
        if own.is_override || !has_sig || !definition.is_written() {
            return;
        }
        let relation = if parents.is_abstract && !own.is_abstract {
            "implements the abstract"
        } else if (parents.is_overridable || parents.is_override) && !implements {
            "overrides the overridable"
        } else {
            return;
        };
        let (name, parent_name) = (self.symbols.method_name(definition.id), self.symbols.method_name(parent.id));
        let message = format!("Method `{name}` {relation} method `{parent_name}` but is not declared with `override.`");
        let header = definition.source.definition.header;
        if let Some(error) = report!(self.reporter, code::OVERRIDE_NOT_DECLARED, header, "{message}") {
            error.note_at(format!("`{parent_name}` is defined here"), [self.symbols[parent.id].location]);
        }
    }

    fn must_be_compatible(&self, definition: &Definition<'_>, parent: Overridden<'_>) -> bool {
        let (own, parents) = (definition.signature.modifiers, parent.signature.modifiers);
        let is_promised =
            parents.is_abstract || parents.is_overridable || (own.is_override && parent.signature.location.is_some());
        let is_root_initializer =
            self.symbols[parent.id].owner == ClassId::BASIC_OBJECT && definition.method.name == name!("initialize");
        is_promised
            && (definition.is_written() || own.is_override)
            && !own.allows_incompatible
            && !definition.is_overloaded
            && !is_root_initializer
    }
}
