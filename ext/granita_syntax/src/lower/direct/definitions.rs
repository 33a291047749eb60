//! Classes, modules, methods and aliases. Each rule starts after its keyword, which is at `start`.

use super::super::{alias_call, empty, untyped};
use super::{MAX_LIST, PLACEHOLDER, Place, Reader, is_reserved};
use crate::Name;
use crate::tree::{
    ClassDef, ClassKind, Expr, ExprKind, Local, MethodDef, MethodOrigin, Parameter, ParameterKind, build,
};

/// Where a parameter stands in a valid list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Leading,
    Optional,
    Rest,
    Trailing,
    Keyword,
    KeywordRest,
    Block,
}

impl Reader<'_> {
    pub(super) fn class(&mut self, start: usize) -> Option<Expr> {
        self.skip_spaces().then_some(())?;
        if self.skip(b"<<") {
            self.skip_spaces().then_some(())?;
            let subject = self.at;
            self.skip_keyword(b"self").then_some(())?;
            let name = Expr::new(self.since(subject), ExprKind::SelfValue);
            return self.class_body(start, ClassKind::Singleton, name, None);
        }
        let name = self.constant()?;
        self.skip_spaces();
        let superclass = if self.skip(b"< ") { Some(self.within(Place::Command, Self::operand)?) } else { None };
        self.class_body(start, ClassKind::Class, name, superclass)
    }

    pub(super) fn module(&mut self, start: usize) -> Option<Expr> {
        self.skip_spaces().then_some(())?;
        let name = self.constant()?;
        self.class_body(start, ClassKind::Module, name, None)
    }

    fn class_body(&mut self, start: usize, kind: ClassKind, name: Expr, superclass: Option<Expr>) -> Option<Expr> {
        let header = self.since(start).at_start().cover(superclass.as_ref().unwrap_or(&name).span);
        self.terminator()?;
        let body = self.within(self.place, Self::statements)?;
        self.expect(b"end")?;
        Some(Expr::new(self.since(start), ExprKind::Class(Box::new(ClassDef { kind, header, name, superclass, body }))))
    }

    pub(super) fn alias(&mut self, start: usize) -> Option<Expr> {
        let keyword = self.since(start);
        let mut symbol = || {
            self.skip_spaces().then_some(())?;
            let start = self.at;
            self.skip(b":");
            self.method_name().map(|name| build::symbol(self.since(start), name))
        };
        let names = vec![symbol()?, symbol()?];
        Some(alias_call(self.since(start), keyword, names))
    }

    pub(super) fn method(&mut self, start: usize) -> Option<Expr> {
        self.skip_spaces().then_some(())?;
        let is_singleton = self.skip(b"self.");
        let name = self.method_name()?;
        let parameters = if self.skip(b"(") { self.parameters()? } else { Vec::new() };
        let header = self.since(start);
        if !self.skip_keyword(b"; end") {
            self.terminator()?;
            self.skip_blanks()?;
            self.skip_keyword(b"end").then_some(())?;
        }
        let (span, origin) = (self.since(start), MethodOrigin::Written);
        Some(MethodDef { name, header, is_singleton, origin, parameters, uses_block: None, body: empty(span) }.at(span))
    }

    /// After the opening parenthesis, and through the closing one.
    fn parameters(&mut self) -> Option<Vec<Parameter>> {
        self.skip_blanks()?;
        let mut last = Rank::Leading;
        while self.peek() != b')' || !self.parameters.is_empty() {
            let start = self.at;
            if last <= Rank::Optional && self.skip(b"...") {
                let forwarded = super::super::parameters::forwarded(self.since(start));
                self.parameters.extend(forwarded);
                break;
            }
            let rank = rank(self.parameter()?, last);
            let may_follow =
                last < rank || (last == rank && !matches!(rank, Rank::Rest | Rank::KeywordRest | Rank::Block));
            (may_follow && self.parameters.len() <= MAX_LIST).then_some(())?;
            last = rank;
            if !self.skip(b",") {
                break;
            }
            self.skip_blanks()?;
        }
        self.skip_blanks()?;
        self.expect(b")").map(|()| self.parameters.drain(..).collect())
    }

    /// Adds one to `parameters`.
    fn parameter(&mut self) -> Option<ParameterKind> {
        let mark = self.at;
        let marked = match self.peek() {
            b'*' if self.skip(b"**") => Some(ParameterKind::KeywordRest),
            b'*' if self.skip(b"*") => Some(ParameterKind::Rest),
            b'&' if self.skip(b"&") => Some(ParameterKind::Block),
            _ => None,
        };
        if let (Some(kind), b',' | b')') = (marked, self.peek()) {
            self.parameters.push(build::parameter(
                self.since(mark),
                Name::from_bytes(&self.source[mark..self.at]),
                kind,
            ));
            return Some(kind);
        }
        let start = self.at;
        let word = self.identifier().filter(|word| !word[0].is_ascii_uppercase())?;
        let is_keyword = marked.is_none() && self.skip(b":");
        let (local, span) = (Local::Named(Name::from_bytes(word)), self.since(start));
        let may_repeat = word[0] == b'_' && !is_keyword;
        let is_new = may_repeat || self.parameters.iter().all(|other| other.local != local);
        (is_new && (is_keyword || !is_reserved(word))).then_some(())?;

        let has_default =
            marked.is_none() && if is_keyword { self.skip(b" ") } else { self.skip(b" = ") || self.skip(b"=") };
        let kind = match (marked, is_keyword, has_default) {
            (Some(kind), ..) => kind,
            (None, true, true) => ParameterKind::OptionalKeyword,
            (None, true, false) => ParameterKind::Keyword,
            (None, false, true) => ParameterKind::Optional,
            (None, false, false) => ParameterKind::Required,
        };
        self.parameters.push(Parameter { local, kind, span, default: None });
        if has_default {
            let default = Box::new(self.default_value()?);
            self.parameters.last_mut()?.default = Some(default);
        }
        Some(kind)
    }

    fn default_value(&mut self) -> Option<Expr> {
        let start = self.at;
        if self.skip(PLACEHOLDER) {
            Some(untyped(self.since(start)))
        } else {
            self.within(Place::Default, Self::operand)
        }
    }
}

fn rank(kind: ParameterKind, last: Rank) -> Rank {
    match kind {
        ParameterKind::Required if last == Rank::Leading => Rank::Leading,
        ParameterKind::Required => Rank::Trailing,
        ParameterKind::Optional => Rank::Optional,
        ParameterKind::Rest => Rank::Rest,
        ParameterKind::Keyword | ParameterKind::OptionalKeyword => Rank::Keyword,
        ParameterKind::KeywordRest => Rank::KeywordRest,
        ParameterKind::Block | ParameterKind::BlockLocal => Rank::Block,
    }
}
