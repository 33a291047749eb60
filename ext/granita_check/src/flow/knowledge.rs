//! What a value's being truthy or falsy says about variables.

use smallvec::SmallVec;

use super::{Arm, Flow, Slot, Subject, Value, Variable};
use crate::types::{NIL, NO_RETURN, Type, UNTYPED};

/// How many merges one test looks behind. Each doubles the paths, so without a limit a test could take for ever.
const MOST_MERGES: u32 = 48;

/// A handle to a [`Fact`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Knowledge(u32);

impl Knowledge {
    pub const NONE: Self = Self(u32::MAX);
}

/// What a value has to do with others.
#[derive(Clone, Copy)]
pub(crate) enum Fact {
    /// It is the answer to a question about a variable.
    Test {
        subject: Subject,
        if_truthy: Narrowing,
        if_falsy: Narrowing,
    },
    SameAs(Subject),
    NegationOf(Value),
    Both(Knowledge, Knowledge),
    /// It is one `row` of a merge, so its truthiness may tell which arm was taken.
    Merged {
        rows: (u32, u32),
        row: u32,
    },
}

#[derive(Clone, Copy)]
pub(crate) enum Narrowing {
    Nothing,
    To(Type),
    /// To a part of the variable's type that has been worked out already.
    Exactly(Type),
    Without(Type),
}

/// A variable that differed between two arms.
#[derive(Clone, Copy)]
pub(super) struct MergedSlot {
    pub subject: Subject,
    pub sides: [Slot; 2],
}

/// The variables that an assumption would leave without any possible value.
pub(crate) type Contradictions = SmallVec<[Variable; 2]>;

struct Assumption {
    contradictions: Contradictions,
    merges_left: u32,
}

impl Flow<'_> {
    pub fn learn(&mut self, fact: Fact) -> Knowledge {
        self.facts.push(fact);
        Knowledge(self.facts.len() as u32 - 1)
    }

    pub fn both(&mut self, left: Knowledge, right: Knowledge) -> Knowledge {
        match (left, right) {
            (Knowledge::NONE, only) | (only, Knowledge::NONE) => only,
            _ => self.learn(Fact::Both(left, right)),
        }
    }

    /// Narrows the variables to the case in which `value` is truthy, or falsy. `None` if its type rules that out.
    pub fn assume(&mut self, value: Value, truthy: bool) -> Option<Contradictions> {
        let mut assumption = Assumption { contradictions: SmallVec::new(), merges_left: MOST_MERGES };
        let part = if truthy { self.program.truthy_part(value.ty) } else { self.falsy_part(value.ty, value.knowledge) };
        (part != NO_RETURN && (truthy || !value.is_truthy)).then(|| {
            self.assume_value(value, truthy, &mut assumption);
            assumption.contradictions
        })
    }

    /// A value that is tested just where its arms meet is tested in each arm, so one untyped arm hides no other.
    pub fn test_arms_apart(&mut self, value: Value) {
        self.tested_apart = value.knowledge;
    }

    fn falsy_part(&self, ty: Type, knowledge: Knowledge) -> Type {
        if ty == UNTYPED && self.keeps_untyped {
            return ty;
        }
        if knowledge == self.tested_apart { self.falsy_part_by_arm(ty, knowledge) } else { self.program.falsy_part(ty) }
    }

    fn falsy_part_by_arm(&self, ty: Type, knowledge: Knowledge) -> Type {
        match self.facts.get(knowledge.0 as usize) {
            Some(&Fact::Merged { row, .. }) if ty == UNTYPED => {
                let [earlier, last] = self.merges[row as usize].sides;
                let earlier = (!earlier.is_truthy).then(|| self.falsy_part_by_arm(earlier.ty, earlier.knowledge));
                self.program
                    .join_all(earlier.into_iter().chain((!last.is_truthy).then(|| self.program.falsy_part(last.ty))))
            }
            _ => self.program.falsy_part(ty),
        }
    }

    fn can_be(&self, ty: Type, is_truthy: bool, truthy: bool) -> bool {
        if truthy { self.program.can_be_truthy(ty) } else { !is_truthy && self.program.can_be_falsy(ty) }
    }

    fn assume_value(&mut self, value: Value, truthy: bool, assumption: &mut Assumption) {
        match value.subject.filter(|&subject| self.is_current(subject)) {
            Some(subject) => self.assume_variable(subject.variable, truthy, assumption),
            None => self.follow(value.knowledge, truthy, assumption),
        }
    }

    fn assume_variable(&mut self, variable: Variable, truthy: bool, assumption: &mut Assumption) {
        let old = *self.slot(variable);
        let ty = match truthy {
            true => self.program.truthy_part(old.ty),
            false if self.block == Some(Subject { variable, version: old.version }) => self.program.meet(old.ty, NIL),
            false => self.falsy_part(old.ty, old.knowledge),
        };
        if ty == NO_RETURN {
            return assumption.contradictions.push(variable);
        }
        // The knowledge is spent, which also ends the cycle between a variable and its copy.
        self.set(variable, Slot { ty, is_truthy: truthy, knowledge: Knowledge::NONE, ..old });
        self.follow(old.knowledge, truthy, assumption);
    }

    fn follow(&mut self, knowledge: Knowledge, truthy: bool, assumption: &mut Assumption) {
        let Some(&fact) = self.facts.get(knowledge.0 as usize) else { return };
        match fact {
            Fact::Test { subject, if_truthy, if_falsy } if self.is_current(subject) => {
                self.narrow(subject.variable, if truthy { if_truthy } else { if_falsy }, assumption)
            }
            Fact::SameAs(subject) if self.is_current(subject) => {
                self.assume_variable(subject.variable, truthy, assumption)
            }
            Fact::Test { .. } | Fact::SameAs(_) => {}
            Fact::NegationOf(value) => self.assume_value(value, !truthy, assumption),
            Fact::Both(left, right) => {
                self.follow(left, truthy, assumption);
                self.follow(right, truthy, assumption);
            }
            Fact::Merged { rows, row } => self.follow_merge(rows.0..rows.1, row, truthy, assumption),
        }
    }

    fn narrow(&mut self, variable: Variable, narrowing: Narrowing, assumption: &mut Assumption) {
        let old = self.slot(variable).ty;
        let ty = match narrowing {
            Narrowing::Nothing => old,
            Narrowing::To(ty) => self.program.meet(old, ty),
            Narrowing::Exactly(ty) => ty,
            Narrowing::Without(ty) => self.program.subtract(old, ty),
        };
        if ty == NO_RETURN {
            assumption.contradictions.push(variable);
        } else if ty != old {
            self.set_type(variable, ty);
        }
    }

    /// Narrows each variable to what it can be in the arms in which the tested one has the truthiness.
    fn follow_merge(&mut self, rows: std::ops::Range<u32>, row: u32, truthy: bool, assumption: &mut Assumption) {
        let Some(merges_left) = assumption.merges_left.checked_sub(1) else { return };
        assumption.merges_left = merges_left;
        let sides = [0, 1].map(|side| self.revisit_arm(rows.clone(), row, side, truthy, assumption));
        // If every arm contradicts itself, what they say of the other variables still holds.
        let has_sound_arm = sides.iter().flatten().any(|(_, is_sound)| *is_sound);
        let [left, right] = sides.map(|side| side.filter(|side| side.1 || !has_sound_arm).map(|side| side.0));
        let tested = self.merges[row as usize].subject.variable;
        let (arm, other) = match (left, right) {
            (Some(left), right) => (left, right),
            (None, Some(right)) => (right, None),
            (None, None) => return,
        };
        for &(variable, slot) in arm.0.iter().filter(|change| change.0 != tested) {
            let ty = match &other {
                None => slot.ty,
                Some(other) => match other.0.binary_search_by_key(&variable, |change| change.0) {
                    Ok(index) => self.program.join(slot.ty, other.0[index].1.ty),
                    Err(_) => continue,
                },
            };
            self.narrow(variable, Narrowing::To(ty), assumption);
        }
    }

    /// The variables as they were at the end of one arm of a merge, under the assumption, and whether it leaves each a value.
    fn revisit_arm(
        &mut self,
        rows: std::ops::Range<u32>,
        row: u32,
        side: usize,
        truthy: bool,
        assumption: &mut Assumption,
    ) -> Option<(Arm, bool)> {
        let tested = self.merges[row as usize].sides[side];
        if !self.can_be(tested.ty, tested.is_truthy, truthy) {
            return None;
        }
        let mark = self.mark();
        for other in rows.filter(|&other| other != row) {
            let MergedSlot { subject, sides } = self.merges[other as usize];
            if self.is_current(subject) {
                self.set(subject.variable, sides[side]);
            }
        }
        let known = assumption.contradictions.len();
        self.follow(tested.knowledge, truthy, assumption);
        let is_possible = assumption.contradictions.len() == known;
        assumption.contradictions.truncate(known);
        Some((self.rewind(mark), is_possible))
    }
}
