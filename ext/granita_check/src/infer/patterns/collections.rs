//! The patterns that look inside a value: those of arrays and of hashes.

use granita_syntax::tree::PatternForm;
use granita_syntax::{Name, name};
use granita_types::plain_key;

use super::Pattern;
use super::split::{Split, Splitter};
use crate::call::Send;
use crate::flow::Value;
use crate::symbols::ClassId;
use crate::types::{Kind, NIL, NO_RETURN, SYMBOL, Type, UNTYPED};

impl Splitter<'_> {
    /// `ty` is no union.
    pub(super) fn by_contents(&mut self, form: PatternForm, parts: &[Pattern], ty: Type) -> Split {
        let known = self.bindings.len();
        let split = match form {
            PatternForm::Hash { is_closed } => self.by_keys(&parts[0], &parts[1..], is_closed, ty),
            _ => self.by_elements(form, parts, ty),
        };
        if split.matched == NO_RETURN {
            self.bindings.truncate(known);
        }
        split
    }

    fn by_elements(&mut self, form: PatternForm, parts: &[Pattern], ty: Type) -> Split {
        let program = self.caller.program;
        let array = match program.class_of(ty) {
            Some(ClassId::ARRAY) => ty,
            _ if self.is_plain(ty) => return Split::none(ty),
            _ => self.result_of(ty, name!("deconstruct"), &[]).unwrap_or(UNTYPED),
        };
        let split = match (program.kind(array), form) {
            // An empty literal is there to be filled.
            (Kind::Tuple(elements), PatternForm::Array { rest }) if !elements.is_empty() => {
                self.by_positions(parts, rest.map(usize::from), elements, array)
            }
            _ => {
                let element = program.element_of(array).unwrap_or(UNTYPED);
                let is_splat = |index: usize| match form {
                    PatternForm::Array { rest } => rest.map(usize::from) == Some(index),
                    _ => index == 0 || index + 1 == parts.len(),
                };
                let part_type = |index| if is_splat(index) { program.array_of(element) } else { element };
                let mut splits = parts.iter().enumerate().map(|(index, part)| self.split(part, part_type(index)));
                match splits.all(|split| split.matched != NO_RETURN) {
                    true if parts.len() == 1 && is_splat(0) && array != UNTYPED => Split::all(array),
                    true => Split::unknown(array),
                    false => Split::none(array),
                }
            }
        };
        if array == ty { split } else { of_holder(split, ty) }
    }

    fn by_positions(&mut self, parts: &[Pattern], rest: Option<usize>, elements: &[Type], tuple: Type) -> Split {
        let program = self.caller.program;
        let mut patterns: Vec<_> = parts.iter().map(Some).collect();
        if let Some(rest) = rest.filter(|&rest| rest < parts.len())
            && let Some(length) = (elements.len() + 1).checked_sub(parts.len())
        {
            self.split(&parts[rest], program.tuple(elements[rest..rest + length].iter().copied()));
            patterns.splice(rest..=rest, vec![None; length]);
        }
        if patterns.len() != elements.len() {
            return Split::none(tuple);
        }
        self.by_product(&patterns, elements, |elements| program.tuple(elements.iter().copied()))
    }

    /// What fails is cut by the first part that does.
    fn by_product(&mut self, patterns: &[Option<&Pattern>], parts: &[Type], build: impl Fn(&[Type]) -> Type) -> Split {
        let (mut matched, mut failures, mut is_exact) = (parts.to_vec(), Vec::new(), true);
        for (index, pattern) in patterns.iter().enumerate().filter_map(|(index, it)| Some((index, (*it)?))) {
            let split = self.split(pattern, parts[index]);
            if split.matched == NO_RETURN {
                return Split::none(build(parts));
            }
            if split.rest != NO_RETURN {
                matched[index] = split.rest;
                failures.push(build(&matched));
            }
            (matched[index], is_exact) = (split.matched, is_exact && split.is_exact && split.rest != UNTYPED);
        }
        Split { matched: build(&matched), rest: self.gather(failures.into_iter()), is_exact }
    }

    fn by_keys(&mut self, others: &Pattern, pairs: &[Pattern], is_closed: bool, ty: Type) -> Split {
        let program = self.caller.program;
        let hash = match program.class_of(ty) {
            Some(ClassId::HASH) => Some(ty),
            _ if self.is_plain(ty) => return Split::none(ty),
            _ => self.result_of(ty, name!("deconstruct_keys"), &[Value::new(NIL, self.span)]),
        };
        let pairs = pairs.chunks_exact(2).filter_map(|pair| match pair[0] {
            Pattern::Value(key) => Some((key, &pair[1])),
            _ => None,
        });
        let pairs: Vec<_> = pairs.collect();
        let arguments = hash.and_then(|hash| program.arguments_as(hash, ClassId::HASH));
        let value = arguments.and_then(|arguments| arguments.get(1).copied()).unwrap_or(UNTYPED);
        self.split(others, program.hash_of(SYMBOL, value));

        if let Some(shape) = hash
            && let Kind::Shape(fields) = program.kind(shape)
            && !fields.is_empty()
        {
            let split = self.by_fields(&pairs, is_closed, fields, shape);
            return if shape == ty { split } else { of_holder(split, ty) };
        }
        // An object's keys are, as a rule, its attributes.
        let has_attributes = hash.is_some_and(|hash| hash != ty) && value == UNTYPED;
        let mut is_total = has_attributes && !is_closed;
        for (key, pattern) in pairs {
            let attribute =
                program.as_symbol(key).filter(|_| has_attributes).and_then(|it| self.result_of(ty, it, &[]));
            let split = self.split(pattern, attribute.unwrap_or(value));
            if split.matched == NO_RETURN {
                return Split::none(ty);
            }
            is_total &= attribute.is_some() && split.rest == NO_RETURN;
        }
        if is_total { Split::all(ty) } else { Split::unknown(ty) }
    }

    fn by_fields(
        &mut self,
        pairs: &[(Type, &Pattern)],
        is_closed: bool,
        fields: &[(Type, Type)],
        shape: Type,
    ) -> Split {
        let program = self.caller.program;
        let pattern_for = |key| pairs.iter().find(|pair| pair.0 == plain_key(program, key)).map(|pair| pair.1);
        let patterns: Vec<_> = fields.iter().map(|field| pattern_for(field.0)).collect();
        let is_optional = |key| plain_key(program, key) != key;
        let is_left_over = |field: &(Type, Type)| !is_optional(field.0) && pattern_for(field.0).is_none();
        if patterns.iter().flatten().count() < pairs.len() || (is_closed && fields.iter().any(is_left_over)) {
            return Split::none(shape);
        }
        let (keys, values): (Vec<_>, Vec<_>) = fields.iter().copied().unzip();
        let split = self.by_product(&patterns, &values, |values| {
            program.intern(Kind::Shape(keys.iter().copied().zip(values.iter().copied()).collect()))
        });
        let may_fail = keys.iter().any(|&key| is_optional(key) && (is_closed || pattern_for(key).is_some()));
        if may_fail && split.matched != NO_RETURN { Split { rest: shape, ..split } } else { split }
    }

    fn result_of(&self, ty: Type, method: Name, arguments: &[Value]) -> Option<Type> {
        let send = Send::implicit(Value::new(ty, self.span), method, arguments, self.span);
        (ty != UNTYPED && self.caller.responds(&send, ty)).then(|| self.caller.probe(&send))
    }
}

/// The split of an object, from that of what it deconstructs into.
fn of_holder(contents: Split, holder: Type) -> Split {
    match (contents.matched, contents.rest) {
        (NO_RETURN, _) => Split::none(holder),
        (_, NO_RETURN) => Split::all(holder),
        _ => Split::unknown(holder),
    }
}
