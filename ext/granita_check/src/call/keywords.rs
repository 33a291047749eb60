//! Matching keyword arguments to parameters.

use granita_syntax::tree::ParameterKind;
use granita_syntax::{Span, code, report};
use granita_types::plain_key;
use smallvec::SmallVec;

use super::arguments::Matching;
use super::{Keywords, explain_origin};
use crate::flow::Value;
use crate::symbols::{ClassId, TypedParameter};
use crate::types::{Kind, SYMBOL, UNTYPED};

impl<'a> Matching<'a, '_> {
    pub(super) fn check_keywords(&mut self, keywords: Keywords) {
        let program = self.caller.program;
        match keywords {
            Keywords::None => self.check_pairs(&[]),
            Keywords::Pairs(pairs) if pairs.iter().all(|pair| program.as_symbol(pair.0.ty).is_some()) => {
                self.check_pairs(pairs)
            }
            Keywords::Pairs(_) => self.caller.keywords_as_hash(keywords).into_iter().for_each(|it| self.check_hash(it)),
            Keywords::Splat(hash) => match program.kind(hash.ty) {
                Kind::Shape(fields)
                    if fields.iter().all(|field| program.as_symbol(plain_key(program, field.0)).is_some()) =>
                {
                    let pair = |&(key, value)| (hash.with_type(plain_key(program, key)), hash.with_type(value));
                    self.check_pairs(&fields.iter().map(pair).collect::<SmallVec<[_; 4]>>());
                }
                _ => self.check_hash(hash),
            },
        }
    }

    fn keyword_parameters(&self) -> impl Iterator<Item = &'a TypedParameter> + use<'a> {
        self.signature.parameters.iter().filter(|parameter| parameter.kind.is_keyword())
    }

    fn check_pairs(&mut self, pairs: &[(Value, Value)]) {
        let program = self.caller.program;
        let method = || program.symbols.method_name(self.method);
        let rest = self.keyword_parameters().find(|parameter| parameter.kind == ParameterKind::KeywordRest);
        let mut given = SmallVec::<[_; 8]>::new();
        let mut unknown = Vec::new();
        for &(key, value) in pairs {
            let name = program.as_symbol(key.ty);
            let named =
                self.keyword_parameters().find(|it| Some(it.name) == name && it.kind != ParameterKind::KeywordRest);
            match named.or(rest.filter(|_| name.is_some())) {
                Some(parameter) => given.push((parameter, value)),
                None => unknown.push(key),
            }
        }

        let is_missing = |it: &&TypedParameter| {
            it.kind == ParameterKind::Keyword && !given.iter().any(|(other, _)| other.name == it.name)
        };
        let missing: Vec<_> = self.keyword_parameters().filter(is_missing).collect();
        for parameter in &missing {
            let (code, span, name) = (code::WRONG_ARGUMENT_COUNT, self.end_of_arguments(), parameter.name);
            if let Some(error) = report!(
                self.caller.reporter,
                code,
                span,
                "Missing required keyword argument `{name}` for method `{}`",
                method()
            ) {
                error.note_at("It is declared here", [parameter.location]);
            }
        }
        for key in unknown {
            let name = program.as_symbol(key.ty).map_or_else(|| program.show(key.ty).to_string(), |it| it.to_string());
            let known = self.keyword_parameters().map(|parameter| parameter.name);
            let code = code::WRONG_ARGUMENT_COUNT;
            if let Some(error) = report!(
                self.caller.reporter,
                code,
                key.span,
                "Unrecognized keyword argument `{name}` passed for method `{}`",
                method()
            ) {
                error.note_at("It is defined here", [program.symbols[self.method].location]);
                let nearest = crate::suggest::closest(&name, known);
                let label = Span::new(key.span.start, key.span.start + name.len() as u32);
                program.offer_spelling(error, label, &name, &nearest);
                for name in nearest {
                    error.note(format!("Did you mean `{name}`?"));
                }
            }
        }
        for (parameter, value) in given {
            self.check_argument(value, parameter);
        }
    }

    /// A hash whose keys are not known could hold any of the keywords, or none.
    fn check_hash(&mut self, hash: Value) {
        let program = self.caller.program;
        if hash.ty == UNTYPED {
            return self.caller.forbid_untyped(hash, hash.span, format_args!("The keyword arguments are"));
        }
        let method = program.symbols.method_name(self.method);
        let required = self.keyword_parameters().find(|parameter| parameter.kind == ParameterKind::Keyword);
        let (Some(&[key, value, ..]), None) = (program.arguments_as(hash.ty, ClassId::HASH).as_deref(), required)
        else {
            let (code, ty) = (code::SPLAT_OF_UNKNOWN_SIZE, program.show(hash.ty));
            if let Some(error) = report!(
                self.caller.reporter,
                code,
                self.send.span,
                "Cannot pass a `{ty}` as the keywords of `{method}`: its keys are not known"
            ) {
                error.note_at("Name each keyword, or pass a shape", required.map(|parameter| parameter.location));
                explain_origin(error, program, self.caller.origins, hash);
            }
            return;
        };
        if !program.is_subtype(key, SYMBOL) {
            let (code, key) = (code::WRONG_ARGUMENT_TYPE, program.show(key));
            report!(
                self.caller.reporter,
                code,
                hash.span,
                "Expected `Symbol` but found `{key}` for the keys of a keyword splat"
            );
            return;
        }
        for parameter in self.keyword_parameters() {
            // Sorbet also lets the type of a `**rest` stand for that of the whole hash.
            let fits_whole =
                parameter.kind == ParameterKind::KeywordRest && program.is_subtype(hash.ty, self.expected(parameter));
            if !fits_whole && value != UNTYPED {
                self.check_argument(hash.with_type(value), parameter);
            }
        }
    }
}
