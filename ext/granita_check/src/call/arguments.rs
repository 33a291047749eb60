//! Matching positional arguments to parameters.

use granita_syntax::described::Notation;
use granita_syntax::tree::ParameterKind;
use granita_syntax::{Span, code, report};
use granita_types::{Constraints, is_subtype_under};

use super::dispatch::Receiver;
use super::{Caller, Keywords, Send, explain_interface, explain_origin};
use crate::flow::Value;
use crate::symbols::{ClassId, MethodId, Signature, TypedParameter};
use crate::types::{ANYTHING, Kind, Mentions, NIL, NO_RETURN, Type, UNTYPED};

/// One call being matched to one signature.
pub(super) struct Matching<'a, 'b> {
    pub caller: &'a mut Caller<'b>,
    pub send: &'a Send<'a>,
    pub receiver: Receiver<'a>,
    pub method: MethodId,
    pub signature: &'a Signature,
    pub constraints: &'a mut Constraints,
}

impl Caller<'_> {
    pub(super) fn check_arguments(
        &mut self,
        send: &Send,
        receiver: Receiver,
        method: MethodId,
        signature: &Signature,
        constraints: &mut Constraints,
    ) {
        let Some(index) = send.spread else {
            return Matching { caller: self, send, receiver, method, signature, constraints }.check();
        };
        // The elements may reach each parameter that the other arguments leave, so they are tried against all.
        let places = signature.parameters.iter().filter(|parameter| parameter.kind.is_positional()).count();
        let has_rest = signature.parameters.iter().any(|parameter| parameter.kind == ParameterKind::Rest);
        let copies = (places + 1).saturating_sub(send.positional.len()).max(usize::from(has_rest));
        let (before, after) = (&send.positional[..index], &send.positional[index + 1..]);
        let positional = &[before, &vec![send.positional[index]; copies], after].concat();
        self.check_arguments(&Send { positional, spread: None, ..*send }, receiver, method, signature, constraints);
    }

    /// Whether `actual` fits, and what that shows about the unknowns in `expected`.
    pub(super) fn fits(&self, constraints: &mut Constraints, actual: Type, expected: Type) -> bool {
        let actual = if self.admits_nil { self.program.without_nil(actual) } else { actual };
        if self.program.mentions(expected, Mentions::UNKNOWN) {
            is_subtype_under(self.program, constraints, actual, expected)
        } else {
            self.program.is_subtype(actual, expected)
        }
    }

    /// The keywords of a call as the one hash that they make.
    pub(super) fn keywords_as_hash(&self, keywords: Keywords) -> Option<Value> {
        match keywords {
            Keywords::None => None,
            Keywords::Splat(hash) => Some(hash),
            Keywords::Pairs(pairs) => {
                let span = pairs.first()?.0.span.cover(pairs.last()?.1.span);
                Some(Value::new(self.program.written_hash(pairs.iter().map(|(key, value)| (key.ty, value.ty))), span))
            }
        }
    }

    pub(super) fn is_hash(&self, ty: Type) -> bool {
        ty == UNTYPED || self.program.is_instance_of(ty, ClassId::HASH)
    }
}

impl Matching<'_, '_> {
    fn check(&mut self) {
        let (send, signature) = (self.send, self.signature);
        let takes_keywords = signature.parameters.iter().any(|parameter| parameter.kind.is_keyword());
        let mut parameters = signature.parameters.iter().filter(|parameter| parameter.kind.is_positional()).peekable();
        let (mut positional, mut keywords) = (send.positional, send.keywords);
        let may_end_in_keywords = takes_keywords && matches!(keywords, Keywords::None);

        while let (Some(&parameter), [argument, rest @ ..]) = (parameters.peek(), positional) {
            let is_optional = parameter.kind != ParameterKind::Required;
            if rest.is_empty() && may_end_in_keywords && is_optional && self.caller.is_hash(argument.ty) {
                break;
            }
            self.check_argument(*argument, parameter);
            parameters.next_if(|parameter| parameter.kind != ParameterKind::Rest);
            positional = rest;
        }

        if let [rest @ .., last] = positional
            && may_end_in_keywords
            && self.caller.is_hash(last.ty)
        {
            self.report_implicit_splat(*last);
            (positional, keywords) = (rest, Keywords::Splat(*last));
        } else if let Some(parameter) = parameters.next_if(|it| {
            !matches!(keywords, Keywords::None) && (!takes_keywords || it.kind == ParameterKind::Required)
        }) && let Some(hash) = self.caller.keywords_as_hash(std::mem::replace(&mut keywords, Keywords::None))
        {
            self.check_argument(hash, parameter);
        }

        if parameters.next().is_some_and(|parameter| parameter.kind == ParameterKind::Required) {
            self.report_count("Not enough", self.end_of_arguments());
        }
        if let Some(extra) = positional.first() {
            self.report_count("Too many", extra.span.cover(positional[positional.len() - 1].span));
        } else if !takes_keywords
            && !self.may_be_empty(keywords)
            && let Some(hash) = self.caller.keywords_as_hash(keywords)
        {
            self.report_count("Too many", hash.span);
        }
        if takes_keywords {
            self.check_keywords(keywords);
        }
    }

    /// `**{}` passes nothing at all.
    fn may_be_empty(&self, keywords: Keywords) -> bool {
        matches!(keywords, Keywords::Splat(hash) if !matches!(self.caller.program.kind(hash.ty), Kind::Shape(fields) if !fields.is_empty()))
    }

    pub fn expected(&self, parameter: &TypedParameter) -> Type {
        parameter.ty.map_or(UNTYPED, |ty| self.caller.seen_by(ty, self.receiver))
    }

    pub fn check_argument(&mut self, argument: Value, parameter: &TypedParameter) {
        let (program, expected, name) = (self.caller.program, self.expected(parameter), parameter.name);
        let is_ts = self.signature.notation == Some(Notation::Ts);
        let actual = if is_ts { program.without_nil(argument.ty) } else { argument.ty };
        if !self.caller.fits(self.constraints, actual, expected) || !self.reaches_floor(actual, parameter) {
            let (shown, found) = (program.show(expected), program.show(argument.ty));
            let (code, span) = (code::WRONG_ARGUMENT_TYPE, argument.span);
            if let Some(error) = report!(
                self.caller.reporter,
                code,
                span,
                "Expected `{shown}` but found `{found}` for argument `{name}`"
            ) {
                let method = program.symbols.method_name(self.method);
                error.note_at(format!("`{method}` declares `{name}` here"), [parameter.location]);
                explain_origin(error, program, self.caller.origins, argument);
                explain_interface(error, program, argument.ty, expected);
                let fits_but_for_nil = program.is_subtype(program.without_nil(argument.ty), expected);
                let is_only_nil = fits_but_for_nil && argument.ty != NIL && !is_ts;
                if fits_but_for_nil && is_ts {
                    error.note(
                        "Type arguments must be the same, unless the parameter has a wildcard such as `[? < Upper]`",
                    );
                }
                if is_only_nil {
                    error.note("Only `nil` does not fit: test for it first, or use `T.must`");
                }
                if self.send.span.contains(span) && self.send.span != span {
                    program.offer_assertion(error, span, is_only_nil);
                }
            }
        } else if argument.ty == UNTYPED && ![UNTYPED, ANYTHING].contains(&expected) {
            self.caller.forbid_untyped(
                argument,
                argument.span,
                format_args!("Argument passed to parameter `{name}` is"),
            );
        }
    }

    /// A literal is new, so nothing else can see what the method puts into it.
    fn reaches_floor(&mut self, actual: Type, parameter: &TypedParameter) -> bool {
        let program = self.caller.program;
        if parameter.floor == NO_RETURN || matches!(program.kind(actual), Kind::Tuple(_) | Kind::Shape(_)) {
            return true;
        }
        let Kind::Applied(class, floors) = program.kind(self.caller.seen_by(parameter.floor, self.receiver)) else {
            return true;
        };
        let mut pairs = floors.iter().zip(program.arguments_as(actual, *class).unwrap_or_default());
        pairs.all(|(&floor, own)| own == UNTYPED || is_subtype_under(program, self.constraints, floor, own))
    }

    /// Where an argument that is missing would go.
    pub fn end_of_arguments(&self) -> Span {
        let send = self.send;
        let last = match send.keywords {
            Keywords::None => send.positional.last().map(|last| last.span),
            Keywords::Pairs(pairs) => pairs.last().map(|last| last.1.span),
            Keywords::Splat(hash) => Some(hash.span),
        };
        last.filter(|last| !last.is_empty()).unwrap_or(send.name_span).at_end()
    }

    fn report_implicit_splat(&mut self, hash: Value) {
        if self.caller.program.options.ruby3_keyword_arguments
            && let Some(error) = report!(
                self.caller.reporter,
                code::KEYWORDS_WITHOUT_SPLAT,
                hash.span,
                "A hash is passed as keywords without `**`"
            )
        {
            error.note("Ruby 3 passes it as a positional argument");
        }
    }

    fn report_count(&mut self, fault: &str, span: Span) {
        let symbols = &self.caller.program.symbols;
        let count = |kind| self.signature.parameters.iter().filter(|parameter| parameter.kind == kind).count();
        let (required, optional) = (count(ParameterKind::Required), count(ParameterKind::Optional));
        let expected = match (optional, count(ParameterKind::Rest)) {
            (0, 0) => required.to_string(),
            (_, 0) => format!("{required}..{}", required + optional),
            _ => format!("{required}+"),
        };
        let takes_keywords = self.signature.parameters.iter().any(|parameter| parameter.kind.is_keyword());
        let has_hash = !takes_keywords && !matches!(self.send.keywords, Keywords::None);
        let (method, given) = (symbols.method_name(self.method), self.send.positional.len() + usize::from(has_hash));
        if let Some(error) = report!(
            self.caller.reporter,
            code::WRONG_ARGUMENT_COUNT,
            span,
            "{fault} arguments provided for method `{method}`. Expected: `{expected}`, got: `{given}`"
        ) {
            error.note_at("It is defined here", [symbols[self.method].location]);
        }
    }
}
