//! Divides a type into what a pattern may match and what it may not.

use granita_syntax::Span;
use granita_syntax::tree::PatternForm;
use granita_types::union;

use super::Pattern;
use crate::call::Caller;
use crate::symbols::ClassId;
use crate::types::{Kind, NO_RETURN, STRING, SYMBOL, Type, UNTYPED};

/// Each pattern for a tuple can cut what is left into more pieces. Past this many, it cuts no further.
const MOST_PIECES: usize = 64;

pub(super) struct Splitter<'a> {
    pub caller: Caller<'a>,
    pub span: Span,
    /// The types that each variable may be given.
    pub bindings: Vec<(usize, Type)>,
    /// The members of the subject's type whose split was not exact.
    pub undecided: Vec<Type>,
}

/// The two may overlap, as for the pattern `1` and an `Integer`.
#[derive(Clone, Copy)]
pub(super) struct Split {
    pub matched: Type,
    pub rest: Type,
    /// Otherwise several such patterns may use the type up between them, as `[]` and `[_, *]` do an array.
    pub is_exact: bool,
}

impl Split {
    pub const fn all(ty: Type) -> Self {
        Self { matched: ty, rest: NO_RETURN, is_exact: true }
    }

    pub const fn none(ty: Type) -> Self {
        Self { matched: NO_RETURN, rest: ty, is_exact: true }
    }

    pub const fn unknown(ty: Type) -> Self {
        Self { matched: ty, rest: ty, is_exact: false }
    }
}

impl Splitter<'_> {
    pub fn split_subject(&mut self, pattern: &Pattern, ty: Type) -> Split {
        let program = self.caller.program;
        let members = program.alternatives(&ty);
        let splits: Vec<_> = members.iter().map(|&member| self.split(pattern, member)).collect();
        self.undecided.extend(members.iter().zip(&splits).filter(|it| !it.1.is_exact).map(|it| *it.0));
        let split = self.combine(&splits);
        if program.alternatives(&split.rest).len() <= MOST_PIECES.max(members.len()) || self.are_classes(split.rest) {
            return split;
        }
        self.undecided.extend(members);
        Split { rest: ty, ..split }
    }

    fn are_classes(&self, ty: Type) -> bool {
        let program = self.caller.program;
        program.alternatives(&ty).iter().all(|&member| !matches!(program.kind(member), Kind::Tuple(_) | Kind::Shape(_)))
    }

    pub fn split(&mut self, pattern: &Pattern, ty: Type) -> Split {
        let program = self.caller.program;
        let ty = program.unfolded(ty);
        if let Kind::Union(members) = program.kind(ty) {
            let splits: Vec<_> = members.iter().map(|&member| self.split(pattern, member)).collect();
            return self.combine(&splits);
        }
        let (ty, known) = (program.drop_undeclared_literal(ty), self.bindings.len());
        let split = match pattern {
            _ if ty == NO_RETURN => Split::none(ty),
            Pattern::Value(value) => self.by_value(*value, ty),
            Pattern::Bind(variable, inner) => {
                let split = self.split(inner, ty);
                self.bindings.push((*variable, split.matched));
                split
            }
            Pattern::Form(PatternForm::Anything, _) => Split::all(ty),
            Pattern::Form(PatternForm::Either, choices) => choices.iter().fold(Split::none(ty), |earlier, choice| {
                let later = self.split(choice, earlier.rest);
                self.combine(&[Split { rest: NO_RETURN, ..earlier }, later])
            }),
            Pattern::Form(form, parts) => {
                let by_class = self.split(&parts[0], ty);
                let members = program.alternatives(&by_class.matched).iter().filter(|&&member| member != NO_RETURN);
                let mut splits: Vec<_> = members.map(|&member| self.by_contents(*form, &parts[1..], member)).collect();
                splits.push(Split { matched: NO_RETURN, ..by_class });
                self.combine(&splits)
            }
        };
        if split.matched == NO_RETURN {
            self.bindings.truncate(known);
        }
        split
    }

    /// A join would blur the pieces of a tuple into the whole again.
    pub fn gather(&self, types: impl Iterator<Item = Type> + Clone) -> Type {
        if types.clone().any(|ty| ty == UNTYPED) {
            return UNTYPED;
        }
        union(self.caller.program, types.filter(|&ty| ty != NO_RETURN))
    }

    fn combine(&self, splits: &[Split]) -> Split {
        Split {
            matched: self.gather(splits.iter().map(|split| split.matched)),
            rest: self.gather(splits.iter().map(|split| split.rest)),
            is_exact: splits.iter().all(|split| split.is_exact),
        }
    }

    fn by_value(&self, value: Type, ty: Type) -> Split {
        let program = self.caller.program;
        let class = program.class_of(value);
        let instances =
            class.and_then(|class| program.symbols[class].attached).and_then(|_| program.instances_of(value));
        if let Some(values) = instances.or(program.has_one_value(value).then_some(value)) {
            return Split { matched: program.meet(ty, values), rest: program.subtract(ty, values), is_exact: true };
        }
        let (kin, is_exact) = match (class, program.kind(value)) {
            _ if ty == UNTYPED => return Split::unknown(ty),
            (_, Kind::Literal(..)) => (program.drop_literal(value), true),
            (Some(ClassId::RANGE), Kind::Applied(_, ends)) => (ends[0], false),
            (Some(ClassId::REGEXP), _) => (program.join(STRING, SYMBOL), true),
            _ => return Split::unknown(ty),
        };
        // Numbers of different classes compare equal, so only a class that is surely no number is ruled out.
        let is_number = |ty| program.is_instance_of(ty, ClassId::INTEGER) || program.is_instance_of(ty, ClassId::FLOAT);
        match program.meet(ty, kin) {
            NO_RETURN if is_number(kin) && (is_number(ty) || !self.is_plain(ty)) => {
                Split { is_exact, ..Split::unknown(ty) }
            }
            NO_RETURN => Split::none(ty),
            matched => Split { matched, rest: ty, is_exact },
        }
    }

    /// Whether it is one of the classes that have literals, whose ways of matching are known.
    pub fn is_plain(&self, ty: Type) -> bool {
        use ClassId as Id;
        let plain = [Id::NIL, Id::TRUE, Id::FALSE, Id::INTEGER, Id::FLOAT, Id::STRING, Id::SYMBOL, Id::ARRAY, Id::HASH];
        self.caller.program.class_of(ty).is_some_and(|class| plain.contains(&class))
    }
}
