//! Declarations of instance and class variables.

use granita_syntax::outline::Field;
use granita_syntax::tree::{CastKind, FieldKind};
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
                if let Some(error) = report!(
                    self.reporter,
                    code::FIELD_REDECLARED,
                    span,
                    "`{name}` is declared as `{ty}`, but it already has the type `{declared}`"
                ) {
                    error.note_at("The first declaration is here", [program.symbols[id].location]);
                }
            }
        }
    }

    /// A field that cannot be `nil` must be declared where it is sure to be set before it is read.
    fn check_placement(&mut self, field: &Field, ty: Type) {
        let method = field.method.map(|method| &self.outline.methods[method as usize]);
        let is_initializing = !field.is_in_block && method.is_none_or(|it| it.definition.name == name!("initialize"));
        let place = match field.kind {
            FieldKind::Class if method.is_some() => "in the body of the class",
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
