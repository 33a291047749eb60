//! Locals and fields: their scopes, and what may be assigned to them.

use granita_syntax::tree::{Assign, CastKind, ExprKind, FieldKind, Local};
use granita_syntax::{Location, Name, Span, code, report};
use rustc_hash::FxHashMap;

use super::Body;
use crate::call::explain_origin;
use crate::flow::{Origin, Place, Value, Variable};
use crate::survey::Assigned;
use crate::symbols::{ClassId, FieldId};
use crate::types::{ANYTHING, NIL, Type, UNTYPED};

#[derive(Default)]
pub(super) struct Variables {
    by_place: FxHashMap<Place, Variable>,
    /// What each name that a block has declared meant before.
    shadowed: Vec<(Place, Option<Variable>)>,
    records: Vec<Record>,
    /// The assignments that changed a type, which a later mention of the variable may make wrong.
    changes: Vec<Change>,
}

#[derive(Clone, Copy)]
struct Record {
    role: Role,
    /// The fewest loops and blocks around any mention.
    depth: usize,
    /// The value of the assignment that made it.
    first_value: Option<Span>,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Local,
    /// A local that some `T.let` declares.
    Declared,
    Temporary,
    /// Where the branches of one expression meet.
    Anonymous,
    Field(Option<FieldId>),
}

#[derive(Clone, Copy)]
struct Change {
    variable: Variable,
    value: Value,
    old: Type,
    depth: usize,
}

impl Variables {
    pub fn clear(&mut self) {
        self.by_place.clear();
        self.shadowed.clear();
        self.records.clear();
        self.changes.clear();
    }

    pub fn places(&self) -> impl Iterator<Item = (Place, Variable)> {
        self.by_place.iter().map(|(&place, &variable)| (place, variable))
    }

    pub fn alias(&mut self, place: Place, variable: Variable) {
        let old = self.by_place.insert(place, variable);
        if matches!(place, Place::Local(_)) {
            self.shadowed.push((place, old));
        }
    }

    pub fn find(&self, place: Place) -> Option<Variable> {
        self.by_place.get(&place).copied()
    }

    pub fn forget(&mut self, place: Place) -> Option<Variable> {
        self.by_place.remove(&place)
    }

    pub fn is_temporary(&self, variable: Variable) -> bool {
        self.records[variable.index()].role == Role::Temporary
    }

    pub fn is_named(&self, variable: Variable) -> bool {
        !matches!(self.records[variable.index()].role, Role::Temporary | Role::Anonymous)
    }

    pub fn starts_by_assignment(&self, variable: Variable) -> bool {
        self.records[variable.index()].first_value.is_some()
    }

    pub fn open_scope(&self) -> usize {
        self.shadowed.len()
    }

    pub fn close_scope(&mut self, scope: usize) {
        for (place, old) in self.shadowed.drain(scope..).rev() {
            match old {
                Some(variable) => self.by_place.insert(place, variable),
                None => self.by_place.remove(&place),
            };
        }
    }
}

impl Body<'_, '_> {
    fn depth(&self) -> usize {
        self.frames.iter().filter(|frame| frame.repeats()).count()
    }

    /// Whether a loop or a block has been entered since the variable was made.
    pub(super) fn is_from_outside(&self, variable: Variable) -> bool {
        self.variables.records[variable.index()].depth < self.depth()
    }

    fn record(&mut self, role: Role) {
        let depth = self.depth();
        self.variables.records.push(Record { role, depth, first_value: None });
    }

    /// A new variable, which hides any other of its name until the scope closes.
    pub(super) fn declare(&mut self, place: Place, ty: Type, location: Option<Location>) -> Variable {
        let origin = location.map_or(Origin::NONE, |location| self.flow.origins.at(location));
        let variable = self.flow.declare(ty, origin, None);
        self.record(if matches!(place, Place::Local(Local::Temporary(_))) { Role::Temporary } else { Role::Local });
        self.variables.alias(place, variable);
        variable
    }

    /// It has held anything so far.
    pub(super) fn declare_result(&mut self, place: Place) -> Variable {
        self.record(Role::Anonymous);
        let variable = self.flow.declare(ANYTHING, Origin::NONE, None);
        self.variables.alias(place, variable);
        variable
    }

    pub(super) fn declare_anonymous(&mut self) -> Variable {
        self.record(Role::Anonymous);
        self.flow.declare_unassigned()
    }

    /// The variable at `place`, which its first mention makes.
    pub(super) fn variable(&mut self, place: Place, span: Span, is_declaration: bool) -> Variable {
        if let Some(&variable) = self.variables.by_place.get(&place) {
            if self.variables.records[variable.index()].depth > 0 {
                let depth = self.depth();
                let record = &mut self.variables.records[variable.index()];
                record.depth = record.depth.min(depth);
            }
            return variable;
        }
        match place {
            Place::Field(kind, name) => self.declare_field(kind, name, span, is_declaration),
            Place::Local(_) => self.declare(place, NIL, None),
            Place::SelfValue | Place::MethodBlock | Place::Result(..) => self.declare(place, UNTYPED, None),
        }
    }

    pub(super) fn assigned_variable(&mut self, place: Place, assign: &Assign) -> Variable {
        let known = self.variables.records.len();
        let variable = self.variable(place, assign.target.span, true);
        if variable.index() >= known {
            self.variables.records[variable.index()].first_value = Some(assign.value.span);
        }
        if let Place::Field(FieldKind::Instance | FieldKind::Class, name) = place
            && self.variables.records[variable.index()].role == Role::Field(None)
        {
            report!(
                self.reporter,
                code::UNDECLARED_FIELD_WRITE,
                assign.value.span,
                "In a `# typed: strict` file, `{name}` must be declared with `T.let`"
            );
        }
        if matches!(&assign.value.kind, ExprKind::Cast(cast) if cast.kind == CastKind::Let) {
            self.declare_by_let(variable);
        }
        variable
    }

    fn declare_by_let(&mut self, variable: Variable) {
        let role = &mut self.variables.records[variable.index()].role;
        if *role == Role::Local {
            *role = Role::Declared;
        }
    }

    /// `T.let` fixes the type of the local that it is assigned to.
    pub(super) fn pin(&mut self, variable: Variable, ty: Type) {
        self.declare_by_let(variable);
        if self.variables.records[variable.index()].role == Role::Declared {
            self.flow.set_declared(variable, ty);
        }
    }

    fn declare_field(&mut self, kind: FieldKind, name: Name, span: Span, is_declaration: bool) -> Variable {
        let (program, symbols) = (self.program, &self.program.symbols);
        let field = match kind {
            FieldKind::Instance if self.owner.class == ClassId::ROOT => {
                symbols.find_field(symbols.singleton_of(ClassId::ROOT), name)
            }
            FieldKind::Instance => symbols.find_field(self.owner.class, name),
            FieldKind::Class => symbols.find_field(symbols.outermost_attached(self.owner.class), name),
            FieldKind::Global => symbols[ClassId::ROOT].fields.get(name),
        };
        if field.is_none() && kind != FieldKind::Global && !is_declaration {
            let code = code::UNDECLARED_FIELD_READ;
            if let Some(error) = report!(self.reporter, code, span, "Use of undeclared variable `{name}`") {
                error.note("Declare it with `T.let`, in `initialize` or in the body of the class");
            }
        }
        let ty = field.map_or(UNTYPED, |field| self.as_seen_inside(program.field_type(field)));
        let origin = field.map_or(Origin::NONE, |field| self.flow.origins.at(symbols[field].location));
        let variable = self.flow.declare(ty, origin, Some(ty));
        self.record(Role::Field(field));
        self.variables.by_place.insert(Place::Field(kind, name), variable);
        variable
    }

    pub(super) fn store(&mut self, variable: Variable, value: Value) {
        let (record, slot) = (self.variables.records[variable.index()], self.flow.slot(variable));
        let (declared, current) = (slot.declared, slot.ty);
        let ty = match (record.role, declared) {
            (Role::Anonymous | Role::Temporary, _) => value.ty,
            (_, Some(declared)) if self.accepts(value.ty, declared) => value.ty,
            (Role::Field(field), Some(declared)) => self.refuse_for_field(field, value, declared),
            (_, Some(declared)) => self.refuse_for_declared(value, declared),
            (_, None) => self.change_local(Change { variable, value, old: current, depth: self.depth() }),
        };
        let is_temporary = record.role == Role::Temporary;
        self.flow.assign(variable, if ty == value.ty { value } else { Value::new(ty, value.span) }, is_temporary);
    }

    /// A local keeps the type that it had when a loop or a block was entered.
    fn change_local(&mut self, mut change: Change) -> Type {
        let record = self.variables.records[change.variable.index()];
        let entered = self.frames.iter().filter(|frame| frame.repeats()).nth(record.depth);
        if let Some(frame) = entered {
            change.old = self.flow.slot_at(frame.mark, change.variable).ty;
        }
        if !self.is_change(change) {
            change.value.ty
        } else if entered.is_some() {
            self.report_change(change);
            UNTYPED
        } else {
            self.variables.changes.push(change);
            change.value.ty
        }
    }

    fn is_change(&self, Change { value, old, .. }: Change) -> bool {
        (value.ty == UNTYPED && old != UNTYPED && !self.doubts.excuse_untyped())
            || !self.program.is_subtype(value.ty, self.program.drop_literals(old))
    }

    pub(super) fn report_late_changes(&mut self) {
        for index in 0..self.variables.changes.len() {
            let change = self.variables.changes[index];
            match self.variables.records[change.variable.index()] {
                Record { role: Role::Declared, .. } if change.value.ty != UNTYPED => {
                    self.refuse_for_declared(change.value, change.old);
                }
                Record { role: Role::Local, depth, .. } if depth < change.depth => self.report_change(change),
                _ => {}
            }
        }
    }

    fn report_change(&mut self, Change { variable, value, old, .. }: Change) {
        if let Some(first) = self.variables.records[variable.index()].first_value {
            self.note_assignment(Assigned::Local(first), value.span, self.program.join(old, value.ty));
        }
        let (program, code) = (self.program, code::VARIABLE_CHANGES_TYPE);
        if let Some(error) = report!(
            self.reporter,
            code,
            value.span,
            "Changing the type of a variable is not permitted in loops and blocks"
        ) {
            let old = program.drop_literal(old);
            error.note(format!("It was `{}`, and is given `{}`", program.show(old), program.show(value.ty)));
            error.note(format!(
                "Declare it beforehand with `T.let(..., {})`",
                program.show(program.join(old, value.ty))
            ));
        }
    }

    fn refuse_for_declared(&mut self, value: Value, declared: Type) -> Type {
        let (code, found, expected) =
            (code::VARIABLE_CHANGES_TYPE, self.program.show(value.ty), self.program.show(declared));
        if let Some(error) = report!(
            self.reporter,
            code,
            value.span,
            "Incompatible assignment to variable declared via `let`: `{found}` is not a subtype of `{expected}`"
        ) {
            explain_origin(error, self.program, &self.flow.origins, value);
        }
        declared
    }

    fn refuse_for_field(&mut self, field: Option<FieldId>, value: Value, declared: Type) -> Type {
        let (code, found, expected) =
            (code::WRONG_FIELD_TYPE, self.program.show(value.ty), self.program.show(declared));
        if let Some(error) =
            report!(self.reporter, code, value.span, "Expected `{expected}` but found `{found}` for field")
        {
            error.note_at("It is declared here", field.map(|field| self.program.symbols[field].location));
            explain_origin(error, self.program, &self.flow.origins, value);
        }
        declared
    }
}
