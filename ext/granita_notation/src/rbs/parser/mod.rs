//! A recursive-descent parser of RBS, which reads the bytes of the source where they lie.

mod declarations;
mod functions;
#[cfg(test)]
mod tests;
mod types;

use std::fmt;

use super::syntax::{Path, Word};
use crate::Span;

/// Far more than anybody writes, and far less than a stack holds.
const MAX_DEPTH: u32 = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// What was found instead. It is empty at the end of the text.
    pub span: Span,
    pub expected: &'static str,
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "expected {}", self.expected)
    }
}

pub(crate) type Parsed<T> = Result<T, SyntaxError>;

/// Between calls it stands at the start of a token, or at the end of the text.
#[derive(Clone)]
pub struct Parser<'s, 'p> {
    source: &'s [u8],
    /// The position of `source` in its file.
    origin: u32,
    /// The unread part of the current piece.
    rest: Span,
    later_pieces: &'p [Span],
    /// Where the last token ended.
    last_end: u32,
    depth: u32,
}

impl<'s, 'p> Parser<'s, 'p> {
    /// Reads `first` and then `later_pieces` as the lines of one text, as a comment with continuations needs.
    pub fn new(source: &'s [u8], first: Span, later_pieces: &'p [Span]) -> Self {
        Self::start(source, 0, first, later_pieces)
    }

    /// Reads all of `text`, which stands at `origin` in its file.
    pub fn excerpt(text: &'s [u8], origin: u32) -> Self {
        let end = u32::try_from(text.len()).map_or(u32::MAX, |length| origin.saturating_add(length));
        Self::start(text, origin, Span::new(origin, end), &[])
    }

    fn start(source: &'s [u8], origin: u32, first: Span, later_pieces: &'p [Span]) -> Self {
        let mut parser = Self { source, origin, rest: first, later_pieces, last_end: first.start, depth: 0 };
        parser.skip_blanks();
        parser
    }

    /// Parses all that is left with `rule`.
    pub fn whole<T>(mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let value = rule(&mut self)?;
        if self.is_at_end() { Ok(value) } else { self.fail("nothing more") }
    }

    pub fn is_at_end(&self) -> bool {
        self.rest.is_empty()
    }

    /// Skips `symbol` if it is next.
    pub fn eat(&mut self, symbol: &str) -> bool {
        let is_next = self.sees(symbol);
        if is_next {
            self.take(symbol.len());
        }
        is_next
    }

    /// Skips `keyword` if it is the whole of the next word.
    pub fn eat_keyword(&mut self, keyword: &str) -> Option<Word<'s>> {
        (self.sees(keyword) && word_length(self.unread()) == keyword.len()).then(|| self.take(keyword.len()))
    }

    pub(crate) fn unread(&self) -> &'s [u8] {
        self.source
            .get((self.rest.start - self.origin) as usize..(self.rest.end - self.origin) as usize)
            .unwrap_or_default()
    }

    pub(crate) fn sees(&self, symbol: &str) -> bool {
        self.unread().starts_with(symbol.as_bytes())
    }

    pub(crate) fn expect(&mut self, symbol: &str, expected: &'static str) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { self.fail(expected) }
    }

    /// Makes a token of the next `length` bytes.
    pub(crate) fn take(&mut self, length: usize) -> Word<'s> {
        let bytes = self.unread().get(..length).unwrap_or_default();
        let span = Span::new(self.rest.start, self.rest.start + bytes.len() as u32);
        (self.rest.start, self.last_end) = (span.end, span.end);
        self.skip_blanks();
        Word { span, text: str::from_utf8(bytes).unwrap_or("\u{fffd}") }
    }

    fn skip_blanks(&mut self) {
        loop {
            let mut text = self.unread().trim_ascii_start();
            while let [b'#', ..] = text {
                text = memchr::memchr(b'\n', text).map_or(&[], |end| text[end..].trim_ascii_start());
            }
            self.rest.start = self.rest.end - text.len() as u32;
            match self.later_pieces {
                [next, later @ ..] if text.is_empty() => (self.rest, self.later_pieces) = (*next, later),
                _ => return,
            }
        }
    }

    pub(crate) fn position(&self) -> u32 {
        self.rest.start
    }

    pub(crate) fn span_from(&self, start: u32) -> Span {
        Span::new(start, self.last_end)
    }

    pub(crate) fn fail<T>(&self, expected: &'static str) -> Parsed<T> {
        let length = match self.unread() {
            [] => 0,
            [b'-', b'>', ..] => 2,
            text => word_length(text).max(1),
        };
        Err(SyntaxError { span: Span::new(self.position(), self.position() + length as u32), expected })
    }

    pub(crate) fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == MAX_DEPTH {
            return self.fail("less nesting");
        }
        self.depth += 1;
        let value = rule(self);
        self.depth -= 1;
        value
    }

    /// Items with commas between them and perhaps after the last, up to and including `close`.
    fn list<T>(&mut self, close: Closer, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close.symbol) {
            items.push(item(self)?);
            if !self.eat(",") && !self.sees(close.symbol) {
                return self.fail(close.expected);
            }
        }
        Ok(items)
    }

    pub(crate) fn path(&mut self, expected: &'static str) -> Parsed<Path<'s>> {
        let text = self.unread();
        let mut end = if text.starts_with(b"::") { 2 } else { 0 };
        loop {
            let name = &text[end..];
            if !name.first().is_some_and(|first| first.is_ascii_alphabetic() || *first == b'_') {
                return self.fail(expected);
            }
            end += word_length(name);
            if !(name[0].is_ascii_uppercase() && text[end..].starts_with(b"::")) {
                let Word { span, text } = self.take(end);
                return Ok(Path { span, text });
            }
            end += 2;
        }
    }

    /// What lies between two like quotes, the first of which is `offset` bytes ahead.
    fn quoted(&mut self, offset: usize) -> Parsed<Word<'s>> {
        let Some(length) = self.unread().get(offset..).and_then(quoted_length) else {
            return self.fail("a closing quote");
        };
        let word = self.take(offset + length);
        Ok(Word { text: word.text.get(offset + 1..offset + length - 1).unwrap_or(word.text), ..word })
    }
}

#[derive(Clone, Copy)]
struct Closer {
    symbol: &'static str,
    expected: &'static str,
}

const PARENTHESIS: Closer = Closer { symbol: ")", expected: "`,` or `)`" };
const BRACKET: Closer = Closer { symbol: "]", expected: "`,` or `]`" };
const BRACE: Closer = Closer { symbol: "}", expected: "`,` or `}`" };

pub(crate) fn word_length(text: &[u8]) -> usize {
    let is_in_word = |byte: &u8| byte.is_ascii_alphanumeric() || *byte == b'_' || !byte.is_ascii();
    text.iter().position(|byte| !is_in_word(byte)).unwrap_or(text.len())
}

/// The length of the quotation that `text` starts with, quotes included.
fn quoted_length(text: &[u8]) -> Option<usize> {
    let quote = *text.first()?;
    let mut index = 1;
    while *text.get(index)? != quote {
        index += if text[index] == b'\\' { 2 } else { 1 };
    }
    Some(index + 1)
}

/// The length of the method name, word or operator, that `text` starts with.
pub(crate) fn method_name_length(text: &[u8]) -> usize {
    const OPERATORS: [&str; 30] = [
        "[]=", "===", "<=>", "[]", "==", "=~", "!=", "!~", "<=", ">=", "<<", ">>", "**", "+@", "-@", "~@", "!@", "+",
        "-", "*", "/", "%", "&", "|", "^", "<", ">", "~", "!", "`",
    ];
    match word_length(text) {
        0 => OPERATORS.iter().find(|operator| text.starts_with(operator.as_bytes())).map_or(0, |found| found.len()),
        length => match text[length..] {
            [b'=', b'>', ..] => length,
            [b'?' | b'!' | b'=', ..] => length + 1,
            _ => length,
        },
    }
}
