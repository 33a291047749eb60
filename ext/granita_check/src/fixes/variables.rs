//! `T.let` for a constant, a field, or a local that a loop changes.

use granita_syntax::fix::Edit;
use granita_syntax::tree::FieldKind;
use granita_syntax::{Diagnostic, FileId, Span, code};
use rustc_hash::FxHashMap;

use crate::Program;
use crate::survey::{Assigned, Assignment, Survey};

impl Program {
    /// All the errors about one variable offer the same fix, whose type holds every value that the file gives it.
    pub(super) fn offer_lets(&self, file: FileId, survey: &Survey, errors: &mut [Diagnostic]) {
        let mut by_variable: FxHashMap<Assigned, Vec<&Assignment>> = FxHashMap::default();
        let mut by_error = FxHashMap::default();
        for assignment in &survey.assignments {
            let (code, variable) = match assignment.target {
                Assigned::Constant(_) => (code::UNTYPED_CONSTANT, assignment.target),
                Assigned::Local(_) => (code::VARIABLE_CHANGES_TYPE, assignment.target),
                Assigned::Field { class, kind, name, .. } => {
                    (code::UNDECLARED_FIELD_WRITE, Assigned::Field { class, kind, name, is_initializing: true })
                }
            };
            by_variable.entry(variable).or_default().push(assignment);
            by_error.insert((code, assignment.span), variable);
        }
        for error in errors {
            if let Some(variable) = by_error.get(&(error.code, error.span))
                && let Some((span, ty)) = self.declaration(file, *variable, &by_variable[variable])
            {
                error.offer(format!("Declare it as `{ty}`"), [Edit::Declare(span, ty)]);
            }
        }
    }

    fn declaration(&self, file: FileId, variable: Assigned, assignments: &[&Assignment]) -> Option<(Span, String)> {
        let ty = self.generalize(self.join_all(assignments.iter().map(|assignment| assignment.ty)));
        let initial = assignments.iter().find(|it| it.target == variable);
        let first = initial.or(assignments.first())?;
        let (span, ty) = match variable {
            Assigned::Local(span) => (span, ty),
            Assigned::Field { kind: FieldKind::Class, .. } if initial.is_none() => return None,
            Assigned::Field { .. } if initial.is_none() => (first.span, self.nilable(ty)),
            Assigned::Field { .. } | Assigned::Constant(_) => (first.span, ty),
        };
        Some((span, self.spell(ty, file, first.scope)))
    }
}
