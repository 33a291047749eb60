//! What may not be inherited: final and sealed classes and modules, structs and enums.

use granita_syntax::outline::{Directive, Scope};
use granita_syntax::tree::Expr;
use granita_syntax::{Span, code, report};

use super::{Definition, Validator};
use crate::symbols::ClassId;

impl Validator<'_> {
    pub(super) fn check_superclass(&mut self, scope: &Scope, class: ClassId) {
        let symbols = self.symbols;
        let (Some(written), Some(parent)) = (&scope.superclass, symbols[class].superclass) else { return };
        if symbols[class].flags.is_enum_value {
            return;
        }
        self.check_is_open(class, parent, written.span, "inherited by");
        let (code, span, reason) = match symbols[parent].superclass {
            Some(ClassId::T_STRUCT | ClassId::T_IMMUTABLE_STRUCT) => {
                (code::STRUCT_SUBCLASSED, scope.header, "a struct")
            }
            Some(ClassId::T_ENUM) => (code::FINAL_CLASS_INHERITED, written.span, "an enum"),
            _ => return,
        };
        let name = symbols.class_name(parent);
        if let Some(error) = report!(self.reporter, code, span, "Subclassing `{name}` is not allowed: it is {reason}") {
            error.note_at(format!("`{name}` is defined here"), symbols[parent].location);
        }
    }

    pub(super) fn check_mixin(&mut self, directive: &Directive, class: ClassId, mixin: &Expr, how: &str) {
        if let Some(module) = self.class_named(directive.scope, mixin) {
            self.check_is_open(class, module, mixin.span, how);
        }
    }

    fn check_is_open(&mut self, class: ClassId, parent: ClassId, span: Span, how: &str) {
        let symbols = self.symbols;
        let flags = symbols[parent].flags;
        let mut homes = [Some(self.file), symbols[class].location.map(|home| home.file)].into_iter().flatten();
        let (code, state, advice) = if flags.is_final {
            (code::FINAL_CLASS_INHERITED, "final", "")
        } else if flags.is_sealed
            && !self.is_enum(parent)
            && !homes.any(|file| symbols[parent].rarities().sealed_in.contains(&file))
        {
            (code::SEALED_CLASS_INHERITED, "sealed", " in another file")
        } else {
            return;
        };
        let (name, child) = (symbols.class_name(parent), symbols.class_name(class));
        let message = format!("`{name}` is {state} and cannot be {how} `{child}`{advice}");
        if let Some(error) = report!(self.reporter, code, span, "{message}") {
            error.note_at(format!("`{name}` is defined here"), symbols[parent].location);
        }
    }

    fn is_enum(&self, class: ClassId) -> bool {
        self.symbols[class].superclass == Some(ClassId::T_ENUM)
    }

    pub(super) fn check_finality(&mut self, definition: &Definition<'_>) {
        let class = self.symbols.outermost_attached(definition.method.owner);
        if self.symbols[class].flags.is_final && definition.is_written() && !definition.signature.modifiers.is_final {
            let (code, header) = (code::NON_FINAL_METHOD_IN_FINAL_CLASS, definition.source.definition.header);
            let (class, name) = (self.symbols.class_name(class), definition.method.name);
            if let Some(error) =
                report!(self.reporter, code, header, "`{class}` is final, but its method `{name}` is not")
            {
                error.note("Give the method a `sig(:final)`");
            }
        }
    }
}
