//! Reads a line such as `def self.cut(size, at: T.unsafe(nil)); end`, as generators write it. Any other form, and any
//! that Ruby would refuse, is left to Prism.

use super::{empty, untyped};
use crate::tree::{Expr, Local, MethodDef, MethodOrigin, Parameter, ParameterKind};
use crate::{Name, Span};

pub(super) const PLACEHOLDER: &[u8] = b"T.unsafe(nil)";
const ENDING: &[u8] = b"; end";

/// `start` is the offset of the line's first character.
pub(super) fn read(line: &[u8], start: u32) -> Option<Expr> {
    let mut reader = Reader { rest: line.strip_prefix(b"def ")?.strip_suffix(ENDING)?, at: start + 4 };
    let is_singleton = reader.skip(b"self.");
    let named = reader.rest;
    let length = reader.word()?.len() + usize::from([b"?", b"!", b"="].into_iter().any(|mark| reader.skip(mark)));
    let parameters = if reader.skip(b"(") { reader.parameters()? } else { Vec::new() };
    reader.rest.is_empty().then(|| {
        let (span, header) = (Span::new(start, start + line.len() as u32), Span::new(start, reader.at));
        let (name, origin) = (Name::from_bytes(&named[..length]), MethodOrigin::Written);
        MethodDef { name, header, is_singleton, origin, parameters, uses_block: None, body: empty(span) }.at(span)
    })
}

struct Reader<'s> {
    rest: &'s [u8],
    at: u32,
}

impl<'s> Reader<'s> {
    fn take(&mut self, length: usize) -> &'s [u8] {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.at += length as u32;
        taken
    }

    fn skip(&mut self, text: &[u8]) -> bool {
        self.rest.starts_with(text) && !self.take(text.len()).is_empty()
    }

    fn word(&mut self) -> Option<&'s [u8]> {
        let length = self.rest.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
        Some(self.take(length)).filter(|word| !matches!(word, [] | [b'0'..=b'9', ..] | [b'_', b'1'..=b'9']))
    }

    fn parameters(&mut self) -> Option<Vec<Parameter>> {
        let mut list: Vec<Parameter> = Vec::with_capacity(1 + self.rest.iter().filter(|&&byte| byte == b',').count());
        loop {
            let next = self.parameter()?;
            let may_repeat =
                !matches!(next.kind, ParameterKind::Rest | ParameterKind::KeywordRest | ParameterKind::Block);
            let follows = |last: &Parameter| rank(last.kind) < rank(next.kind) + u8::from(may_repeat);
            if !list.last().is_none_or(follows) || list.iter().any(|other| other.local == next.local) {
                return None;
            }
            list.push(next);
            if !self.skip(b", ") {
                return self.skip(b")").then_some(list);
            }
        }
    }

    fn parameter(&mut self) -> Option<Parameter> {
        let marks =
            [(&b"**"[..], ParameterKind::KeywordRest), (b"*", ParameterKind::Rest), (b"&", ParameterKind::Block)];
        let marked = marks.into_iter().find(|(mark, _)| self.skip(mark));
        let start = self.at;
        if let (Some((mark, kind)), Some(b',' | b')')) = (marked, self.rest.first()) {
            let (local, span) = (Local::Named(Name::from_bytes(mark)), Span::new(start - mark.len() as u32, start));
            return Some(Parameter { local, kind, span, default: None });
        }
        let word = self.word().filter(|word| !word[0].is_ascii_uppercase() && !is_reserved(word))?;
        let is_keyword = marked.is_none() && self.skip(b":");
        let span = Span::new(start, self.at);
        let has_default = marked.is_none() && self.skip(if is_keyword { b" " } else { b" = " });
        let default = match (has_default, self.at) {
            (true, from) => Some(self.skip(PLACEHOLDER).then(|| Box::new(untyped(Span::new(from, self.at))))?),
            (false, _) => None,
        };
        let kind = match (marked, is_keyword, has_default) {
            (Some((_, kind)), ..) => kind,
            (None, true, true) => ParameterKind::OptionalKeyword,
            (None, true, false) => ParameterKind::Keyword,
            (None, false, true) => ParameterKind::Optional,
            (None, false, false) => ParameterKind::Required,
        };
        Some(Parameter { local: Local::Named(Name::from_bytes(word)), kind, span, default })
    }
}

const fn rank(kind: ParameterKind) -> u8 {
    match kind {
        ParameterKind::Required => 0,
        ParameterKind::Optional => 1,
        ParameterKind::Rest => 2,
        ParameterKind::Keyword | ParameterKind::OptionalKeyword => 3,
        ParameterKind::KeywordRest => 4,
        ParameterKind::Block | ParameterKind::BlockLocal => 5,
    }
}

/// Whether Ruby keeps the word from being the name of a variable.
#[rustfmt::skip]
pub const fn is_reserved(word: &[u8]) -> bool {
    matches!(
        word,
        b"__ENCODING__" | b"__FILE__" | b"__LINE__" | b"alias" | b"and" | b"begin" | b"break" | b"case" | b"class"
            | b"def" | b"do" | b"else" | b"elsif" | b"end" | b"ensure" | b"false" | b"for" | b"if" | b"in" | b"module"
            | b"next" | b"nil" | b"not" | b"or" | b"redo" | b"rescue" | b"retry" | b"return" | b"self" | b"super"
            | b"then" | b"true" | b"undef" | b"unless" | b"until" | b"when" | b"while" | b"yield"
    )
}
