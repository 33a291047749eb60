//! Declarations of instance and class variables.

use granita_syntax::outline::Field;
use granita_syntax::tree::{CastKind, FieldKind, MethodOrigin};
use granita_syntax::{code, name, report};

use super::Checker;
use crate::symbols::Definition;
use crate::types::{NIL, Type};

impl Checker<'_> {
    pub(super) fn check_fields(&mut self) {
        let program = self.program;
        for ((field, &id), index) in self.outline.fields.iter().zip(&self.file.fields).zip(0..) {
            let (name, span) = (field.name, field.span);
            let ty = program.read_field_type(Definition { file: self.id, index }, self.reporter);
            if matches!(field.cast, CastKind::Cast | CastKind::AssertType) {
                report!(self.reporter, code::CAST_AS_DECLARATION, span, "Use `T.let` to declare the type of `{name}`");
            }
            self.check_placement(field, ty);

            let declared = program.field_type(id);
            if !program.is_equivalent(ty, declared) {
                let (ty, declared) = (program.show(ty), program.show(declared));
                let (first, this) = (program.symbols[id].location, self.id.at(span));
                let (place, other) = if first.file == self.id { (first, this) } else { (this, first) };
                if let Some(error) = report!(
                    self.reporter,
                    code::FIELD_REDECLARED,
                    place.span,
                    "`{name}` is declared both as `{declared}` and as `{ty}`"
                ) {
                    error.note_at("The other declaration is here", [other]);
                }
            }
        }
    }

    /// A test's `before` counts. A generated `initialize` does not, if the file replaces it with its own.
    fn is_initializer(&self, index: u32) -> bool {
        let (symbols, id) = (&self.program.symbols, self.file.methods[index as usize]);
        let definition = &self.outline.methods[index as usize].definition;
        let is_replaced = || {
            symbols[symbols[id].owner]
                .methods
                .get(definition.name)
                .is_some_and(|current| current != id && symbols[current].location.file == self.id)
        };
        definition.name == name!("<before>")
            || (definition.name == name!("initialize")
                && (definition.origin == MethodOrigin::Written || !is_replaced()))
    }

    /// A field that cannot be `nil` must be declared where it is sure to be set before it is read.
    fn check_placement(&mut self, field: &Field, ty: Type) {
        let is_initializing = !field.is_in_block && field.method.is_none_or(|method| self.is_initializer(method));
        let place = match field.kind {
            FieldKind::Class if field.method.is_some() => "in the body of the class",
            FieldKind::Class => return,
            _ if is_initializing || self.program.is_subtype(NIL, ty) => return,
            _ if self.program.symbols[self.program.self_class(self.id, field.scope, field.method)]
                .attached
                .is_some() =>
            {
                "in the body of the class, or be nilable"
            }
            _ => "in `initialize`, or be nilable",
        };
        report!(
            self.reporter,
            code::MISPLACED_FIELD_DECLARATION,
            field.span,
            "`{}` must be declared {place}",
            field.name
        );
    }
}
