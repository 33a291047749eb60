//! Making a half-typed line parse, so that there is a tree to ask.

use granita_check::editor::is_word_byte;
use granita_syntax::{ParsedFile, Span};

use crate::text::Text;

pub struct Mended {
    pub source: Vec<u8>,
    pub parsed: ParsedFile,
    /// Where the placeholder stands.
    pub placeholder: Span,
}

/// The part of a name that stands before the cursor.
pub fn typed_before(source: &[u8], cursor: u32) -> Span {
    let before = &source[..cursor as usize];
    let is_marked = matches!(before, [.., last, b'?' | b'!'] if is_word_byte(*last));
    let rest = &before[..before.len() - usize::from(is_marked)];
    let letters = rest.iter().rev().take_while(|&&byte| is_word_byte(byte)).count();
    let sigils = rest[..rest.len() - letters].iter().rev().take(2).take_while(|&&byte| byte == b'@').count();
    Span::new((rest.len() - letters - sigils) as u32, cursor)
}

/// A name of the kind that is being typed, which no program has and which is no keyword.
pub fn placeholder_for(source: &[u8], typed: Span) -> &'static str {
    let before = &source[..typed.start as usize];
    let is_after_dot = before.ends_with(b".") && !before.ends_with(b"..");
    match source[typed.start as usize..typed.end as usize] {
        [b'@', b'@', ..] => "@@granita_cursor",
        [b'@', ..] => "@granita_cursor",
        [] if before.ends_with(b"::") => "GranitaCursor",
        [b'A'..=b'Z', ..] if !is_after_dot => "GranitaCursor",
        _ => "granita_cursor",
    }
}

/// Puts `placeholder` for `span`. Prism recovers well from a missing `end`, but a bracket that the line leaves open
/// takes in what follows, so that is closed if it helps.
pub fn mend(text: &Text, span: Span, placeholder: &str, parse: impl Fn(&[u8]) -> ParsedFile) -> Mended {
    let source = text.replaced(span, placeholder.as_bytes()).bytes;
    let placeholder = Span::new(span.start, span.start + placeholder.len() as u32);
    let (before, after) = source.split_at(placeholder.end as usize);
    let start = memchr::memrchr(b'\n', before).map_or(0, |end| end + 1);
    let end = before.len() + memchr::memchr2(b'\n', b'\r', after).unwrap_or(after.len());
    let (length, closers) = closers(&source[start..end]);
    let code_end = (start + length).max(before.len());
    let closed = (!closers.is_empty()).then(|| [&source[..code_end], &closers, &source[code_end..]].concat());

    let attempt = |source: Vec<u8>| Mended { parsed: parse(&source), source, placeholder };
    match closed.map(attempt) {
        Some(closed) if closed.parsed.faults.is_empty() => closed,
        closed => {
            closed.into_iter().chain([attempt(source)]).min_by_key(|it| it.parsed.faults.len()).expect("not empty")
        }
    }
}

/// The length of a line without its comment, and what would close the brackets and strings that it leaves open.
fn closers(line: &[u8]) -> (usize, Vec<u8>) {
    let (mut open, mut index) = (Vec::new(), 0);
    while let Some(&byte) = line.get(index) {
        match (open.last().copied(), byte) {
            (Some(closer), _) if closer == byte => _ = open.pop(),
            (Some(b'"' | b'\''), b'\\') => index += 1,
            (Some(b'"'), b'{') if line[index - 1] == b'#' => open.push(b'}'),
            (Some(b'"' | b'\''), _) => {}
            (_, b'#') => break,
            (_, b'"' | b'\'') => open.push(byte),
            (_, b'(') => open.push(b')'),
            (_, b'[') => open.push(b']'),
            (_, b'{') => open.push(b'}'),
            _ => {}
        }
        index += 1;
    }
    open.reverse();
    (index.min(line.len()), open)
}
