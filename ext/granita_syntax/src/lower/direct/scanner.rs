//! Blanks, comments, words and other tokens.

use super::{Place, Reader};
use crate::{Name, Span, rbs};

/// Each comes before any that it starts with.
#[rustfmt::skip]
const OPERATORS: &[&[u8]] = &[
    b"[]=", b"[]", b"<=>", b"<<", b"<=", b"<", b">>", b">=", b">", b"===", b"==", b"=~", b"!=", b"!~", b"!", b"**", b"*",
    b"+@", b"+", b"-@", b"-", b"/", b"%", b"&", b"|", b"^", b"~", b"`",
];

const IS_IN_WORD: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0u8);
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
        byte += 1;
    }
    table
};

impl<'s> Reader<'s> {
    pub(super) fn rest(&self) -> &'s [u8] {
        &self.source[self.at..]
    }

    /// Zero at the end of the file, which no rule takes.
    pub(super) fn peek(&self) -> u8 {
        self.source.get(self.at).copied().unwrap_or(0)
    }

    pub(super) const fn since(&self, start: usize) -> Span {
        Span::new(start as u32, self.at as u32)
    }

    #[inline]
    pub(super) fn skip(&mut self, text: &[u8]) -> bool {
        let is_next = self.rest().starts_with(text);
        self.at += if is_next { text.len() } else { 0 };
        is_next
    }

    #[inline]
    pub(super) fn expect(&mut self, text: &[u8]) -> Option<()> {
        self.skip(text).then_some(())
    }

    /// Whether there were any.
    pub(super) fn skip_spaces(&mut self) -> bool {
        let start = self.at;
        while matches!(self.peek(), b' ' | b'\t') {
            self.at += 1;
        }
        self.at > start
    }

    pub(super) fn skip_newline(&mut self) -> bool {
        self.skip(b"\n") || self.skip(b"\r\n")
    }

    /// Spaces, line breaks, and comments that are not RBS.
    pub(super) fn skip_blanks(&mut self) -> Option<()> {
        loop {
            self.skip_spaces();
            if self.peek() == b'#' {
                self.comment().is_none().then_some(())?;
            } else if !self.skip_newline() {
                return Some(());
            }
        }
    }

    pub(super) fn skip_between_statements(&mut self) -> Option<()> {
        let mut starts_line = self.at == 0 || self.source[self.at - 1] == b'\n';
        loop {
            self.skip_spaces();
            if self.peek() == b'#' {
                if let Some(comment) = self.comment() {
                    self.rbs.as_mut().filter(|_| starts_line && self.place == Place::Class)?.push(comment);
                }
                self.skip(b"\n");
            } else if !self.skip_newline() {
                return Some(());
            }
            starts_line = true;
        }
    }

    /// Reads a comment, and gives its span if it may be RBS.
    fn comment(&mut self) -> Option<Span> {
        let (start, rest) = (self.at, self.rest());
        let text = &rest[..memchr::memchr(b'\n', rest).unwrap_or(rest.len())];
        self.at += text.len();
        (self.rbs.is_some() && rbs::may_be_rbs(text)).then(|| self.since(start))
    }

    /// A `;` or the end of a line. A comment is left unread.
    pub(super) fn terminator(&mut self) -> Option<()> {
        self.skip_spaces();
        (self.skip_newline() || self.skip(b";") || self.peek() == b'#').then_some(())
    }

    pub(super) fn is_at_closer(&self) -> bool {
        matches!(self.rest(), [] | [b'}', ..]) || self.is_at_keyword(b"end")
    }

    fn is_at_keyword(&self, keyword: &[u8]) -> bool {
        let is_part = |&byte: &u8| IS_IN_WORD[usize::from(byte)] || matches!(byte, b'?' | b'!' | b':');
        self.rest().strip_prefix(keyword).is_some_and(|rest| !rest.first().is_some_and(is_part))
    }

    pub(super) fn skip_keyword(&mut self, keyword: &[u8]) -> bool {
        self.is_at_keyword(keyword) && self.skip(keyword)
    }

    /// Letters, digits and underscores, of which there may be none.
    pub(super) fn word(&mut self) -> &'s [u8] {
        let rest = self.rest();
        let length = rest.iter().position(|&byte| !IS_IN_WORD[usize::from(byte)]).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// A word that is not a number, a numbered parameter or the end of the code.
    pub(super) fn identifier(&mut self) -> Option<&'s [u8]> {
        Some(self.word()).filter(|word| !matches!(*word, [] | [b'0'..=b'9', ..] | [b'_', b'1'..=b'9'] | b"__END__"))
    }

    /// An identifier, with any `?` or `!`.
    pub(super) fn called_name(&mut self) -> Option<&'s [u8]> {
        let start = self.at;
        self.identifier()?;
        self.at += usize::from(matches!(self.peek(), b'?' | b'!'));
        Some(&self.source[start..self.at])
    }

    /// As after `def` or the colon of a symbol: also a writer or an operator.
    pub(super) fn method_name(&mut self) -> Option<Name> {
        let start = self.at;
        if IS_IN_WORD[usize::from(self.peek())] {
            self.identifier()?;
            match self.rest() {
                [b'=', b'>' | b'=' | b'~', ..] | [b'?' | b'!', b'=', ..] => return None,
                [b'?' | b'!' | b'=', ..] => self.at += 1,
                _ => {}
            }
        } else {
            OPERATORS.iter().find(|operator| self.skip(operator))?;
        }
        Some(Name::from_bytes(&self.source[start..self.at]))
    }

    /// What is between two quotes on one line, if it is printable ASCII that stands for itself.
    pub(super) fn quoted(&mut self) -> Option<&'s [u8]> {
        let (&quote, rest) = self.rest().split_first().filter(|(quote, _)| matches!(quote, b'"' | b'\''))?;
        let length =
            rest.iter().position(|&byte| byte == quote || !matches!(byte, b' '..=b'~') || b"\\#".contains(&byte))?;
        self.at += 1 + length;
        self.expect(&[quote]).map(|()| &rest[..length])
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
