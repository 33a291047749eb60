//! What is known of a body's variables at one point of it.
//!
//! There is one table of [`Slot`]s, with a trail of what they were. A branch is followed in place and then
//! rewound into an [`Arm`], so the cost of a branch is that of what it changes.

mod knowledge;
mod liveness;
mod origins;

pub(crate) use knowledge::{Fact, Knowledge, Narrowing};
pub(crate) use liveness::{Liveness, Place};
pub(crate) use origins::{Origin, Origins};

use granita_syntax::Span;
use smallvec::SmallVec;

use crate::Program;
use crate::types::{NIL, Type};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Variable(u32);

impl Variable {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A variable, for as long as it keeps the value that it has now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Subject {
    pub variable: Variable,
    version: u32,
}

impl Subject {
    /// Whether it has the value that it was declared with, as a parameter may.
    pub fn is_unassigned(self) -> bool {
        self.version == 0
    }
}

/// What an expression gives.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value {
    pub ty: Type,
    pub span: Span,
    pub origin: Origin,
    pub knowledge: Knowledge,
    /// The variable that it was read from.
    pub subject: Option<Subject>,
    /// Says more than `ty` can, if that is `T.untyped` or `Object`.
    pub is_truthy: bool,
}

impl Value {
    pub const fn new(ty: Type, span: Span) -> Self {
        Self { ty, span, origin: Origin::NONE, knowledge: Knowledge::NONE, subject: None, is_truthy: false }
    }

    pub const fn with_type(self, ty: Type) -> Self {
        Self { ty, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Slot {
    pub ty: Type,
    pub origin: Origin,
    /// The type that `T.let` gave, which later assignments must fit.
    pub declared: Option<Type>,
    /// For a temporary, the variable that it stands for.
    copy_of: Option<Subject>,
    knowledge: Knowledge,
    version: u32,
    is_truthy: bool,
}

/// A point to rewind to.
#[derive(Clone, Copy)]
pub(crate) struct Mark(usize);

/// How one path has changed the variables since a [`Mark`], in the order of the variables.
#[derive(Clone, Default)]
pub(crate) struct Arm(SmallVec<[(Variable, Slot); 2]>);

pub(crate) struct Flow<'a> {
    program: &'a Program,
    pub origins: Origins,
    slots: Vec<Slot>,
    /// Whether each variable will never be read again, so that arms can leave it out.
    retired: Vec<bool>,
    trail: Vec<(Variable, Slot)>,
    versions: u32,
    block: Option<Subject>,
    tested_apart: Knowledge,
    /// Otherwise an untyped value that proves falsy is `nil` or `false`.
    pub keeps_untyped: bool,
    facts: Vec<Fact>,
    merges: Vec<knowledge::MergedSlot>,
}

impl<'a> Flow<'a> {
    pub fn new(program: &'a Program) -> Self {
        let (slots, retired, trail, facts, merges) = Default::default();
        Self {
            program,
            origins: Origins::default(),
            slots,
            retired,
            trail,
            versions: 0,
            block: None,
            tested_apart: Knowledge::NONE,
            keeps_untyped: false,
            facts,
            merges,
        }
    }

    /// Forgets everything, and keeps the memory.
    pub fn clear(&mut self) {
        (self.block, self.tested_apart) = (None, Knowledge::NONE);
        self.origins.clear();
        self.slots.clear();
        self.retired.clear();
        self.trail.clear();
        self.facts.clear();
        self.merges.clear();
    }

    /// A variable that has had the type `ty` on every path so far.
    pub fn declare(&mut self, ty: Type, origin: Origin, declared: Option<Type>) -> Variable {
        let (ty, knowledge) = (self.program.unfolded(ty), Knowledge::NONE);
        self.slots.push(Slot { ty, origin, declared, copy_of: None, knowledge, version: 0, is_truthy: false });
        self.retired.push(false);
        Variable(self.slots.len() as u32 - 1)
    }

    pub fn declare_unassigned(&mut self) -> Variable {
        self.declare(NIL, Origin::NONE, None)
    }

    /// Until it is assigned, a block parameter cannot be `false`.
    pub fn declare_block(&mut self, variable: Variable) {
        self.block = Some(Subject { variable, version: self.slot(variable).version });
    }

    pub fn retire(&mut self, variable: Variable) {
        self.retired[variable.index()] = true;
    }

    pub fn slot(&self, variable: Variable) -> &Slot {
        &self.slots[variable.index()]
    }

    /// What the variable was at `mark`.
    pub fn slot_at(&self, mark: Mark, variable: Variable) -> &Slot {
        self.trail[mark.0..].iter().find(|old| old.0 == variable).map_or(self.slot(variable), |old| &old.1)
    }

    /// The variable that a temporary still stands for, or else the variable itself.
    pub fn source_of(&self, variable: Variable) -> Variable {
        self.slot(variable).copy_of.filter(|&source| self.is_current(source)).map_or(variable, |it| it.variable)
    }

    pub fn read(&self, variable: Variable, span: Span) -> Value {
        let variable = self.source_of(variable);
        let Slot { ty, origin, knowledge, version, is_truthy, .. } = *self.slot(variable);
        Value { ty, span, origin, knowledge, subject: Some(Subject { variable, version }), is_truthy }
    }

    /// A test of a copy narrows its source only by truthiness, unless the copy is a temporary.
    pub fn assign(&mut self, variable: Variable, value: Value, is_temporary: bool) {
        let source = value.subject.filter(|&source| source.variable != variable && self.is_current(source));
        let version = self.next_version();
        let origin = self.origins.of(value);
        let (copy_of, mut knowledge) = (source.filter(|_| is_temporary), value.knowledge);
        if let Some(source) = source {
            knowledge = self.learn(Fact::SameAs(source));
            if !is_temporary {
                let copy = self.learn(Fact::SameAs(Subject { variable, version }));
                let old = *self.slot(source.variable);
                let knowledge = self.both(old.knowledge, copy);
                self.set(source.variable, Slot { knowledge, ..old });
            }
        }
        let (declared, is_truthy) = (self.slot(variable).declared, value.is_truthy);
        self.set(
            variable,
            Slot { ty: self.program.unfolded(value.ty), origin, declared, copy_of, knowledge, version, is_truthy },
        );
    }

    pub fn set_declared(&mut self, variable: Variable, declared: Type) {
        self.set(variable, Slot { declared: Some(declared), ..*self.slot(variable) });
    }

    /// Changes a variable's type, though not its value.
    pub fn set_type(&mut self, variable: Variable, ty: Type) {
        self.set(variable, Slot { ty, ..*self.slot(variable) });
    }

    pub fn mark(&self) -> Mark {
        Mark(self.trail.len())
    }

    /// The changes since `mark`, which stay in place.
    pub fn changes_since(&self, mark: Mark) -> Arm {
        let changed = self.trail[mark.0..].iter().map(|old| old.0).filter(|it| !self.retired[it.index()]);
        let mut changed: SmallVec<[Variable; 16]> = changed.collect();
        changed.sort_unstable();
        changed.dedup();
        Arm(changed.into_iter().map(|variable| (variable, *self.slot(variable))).collect())
    }

    pub fn undo(&mut self, mark: Mark) {
        for (variable, old) in self.trail.drain(mark.0..).rev() {
            self.slots[variable.index()] = old;
        }
    }

    pub fn rewind(&mut self, mark: Mark) -> Arm {
        let arm = self.changes_since(mark);
        self.undo(mark);
        arm
    }

    pub fn apply(&mut self, arm: &Arm) {
        for &(variable, slot) in &arm.0 {
            self.set(variable, slot);
        }
    }

    /// Applies the assignments of an arm that started from a wider state, and not its narrowings.
    pub fn apply_assignments(&mut self, arm: &Arm, since: u32) {
        for &(variable, slot) in arm.0.iter().filter(|change| change.1.version > since) {
            self.set(variable, slot);
        }
    }

    /// A number below that of any value that is assigned from now on.
    pub fn version(&self) -> u32 {
        self.versions
    }

    /// The state after either of two arms, both of which start from the present one.
    pub fn merge(&mut self, left: &Arm, right: &Arm) -> Arm {
        let (mut lefts, mut rights) = (left.0.iter().peekable(), right.0.iter().peekable());
        let (mut merged, first_row) = (Arm::default(), self.merges.len());
        while let Some(variable) = lefts.peek().into_iter().chain(rights.peek()).map(|change| change.0).min() {
            let unchanged = self.slot(variable);
            let sides = [&mut lefts, &mut rights]
                .map(|side| *side.next_if(|change| change.0 == variable).map_or(unchanged, |change| &change.1));
            if !self.retired[variable.index()] {
                merged.0.push((variable, self.merge_slots(variable, sides)));
            }
        }
        let rows = first_row as u32..self.merges.len() as u32;
        let mut slots = merged.0.iter_mut();
        for row in rows.clone() {
            let variable = self.merges[row as usize].subject.variable;
            if let Some((_, slot)) = slots.find(|change| change.0 == variable) {
                slot.knowledge = self.learn(Fact::Merged { rows: (rows.start, rows.end), row });
            }
        }
        merged
    }

    fn merge_slots(&mut self, variable: Variable, sides: [Slot; 2]) -> Slot {
        let [left, right] = sides;
        if left == right {
            return left;
        }
        let version = if left.version == right.version { left.version } else { self.next_version() };
        let ty = self.program.join(left.ty, right.ty);
        self.merges.push(knowledge::MergedSlot { subject: Subject { variable, version }, sides });
        Slot {
            ty,
            origin: self.origins.both(left.origin, right.origin),
            declared: match (left.declared, right.declared) {
                (Some(left), Some(right)) => Some(self.program.join(left, right)),
                (left, right) => left.or(right),
            },
            copy_of: left.copy_of.filter(|_| left.copy_of == right.copy_of),
            knowledge: Knowledge::NONE,
            version,
            is_truthy: left.is_truthy && right.is_truthy,
        }
    }

    fn is_current(&self, subject: Subject) -> bool {
        self.slot(subject.variable).version == subject.version
    }

    fn next_version(&mut self) -> u32 {
        self.versions += 1;
        self.versions
    }

    fn set(&mut self, variable: Variable, slot: Slot) {
        let old = std::mem::replace(&mut self.slots[variable.index()], slot);
        self.trail.push((variable, old));
    }
}
