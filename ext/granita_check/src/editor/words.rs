//! Finding names in source text. The tree knows only the spans around most of them.

use granita_syntax::Span;
use granita_syntax::outline::Method;
use granita_syntax::tree::MethodOrigin;

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// A name without the `@` of a field, and the `=` of a writer.
pub fn stem(name: &str) -> &str {
    let name = name.trim_start_matches('@');
    name.strip_suffix('=').filter(|stem| stem.bytes().last().is_some_and(is_word_byte)).unwrap_or(name)
}

/// How well a name matches what was typed, if it has those letters in order. Less is better.
pub fn closeness(typed: &str, name: &str) -> Option<u8> {
    let (typed, name) = (typed.as_bytes(), name.as_bytes());
    let mut rest = name.iter();
    if !typed.iter().all(|letter| rest.any(|other| other.eq_ignore_ascii_case(letter))) {
        return None;
    }
    let has_it_at = |start: usize| name[start..start + typed.len()].eq_ignore_ascii_case(typed);
    let tests = [name == typed, name.starts_with(typed), has_it_at(0), (0..=name.len() - typed.len()).any(has_it_at)];
    Some(tests.into_iter().position(|holds| holds).unwrap_or(tests.len()) as u8)
}

pub(super) fn text(source: &[u8], span: Span) -> &[u8] {
    source.get(span.start as usize..span.end as usize).unwrap_or_default()
}

/// Each place in `within` where `word` stands whole.
pub(super) fn words<'a>(source: &'a [u8], within: Span, word: &'a str) -> impl Iterator<Item = Span> + 'a {
    let (text, word) = (text(source, within), word.as_bytes());
    let is_whole = move |&start: &usize| {
        let joins = |own: Option<&u8>, next: Option<&u8>| {
            own.zip(next).is_some_and(|(&a, &b)| is_word_byte(a) && is_word_byte(b))
        };
        !word.is_empty()
            && text[start..].starts_with(word)
            && !joins(word.first(), text[..start].last())
            && !joins(word.last(), text.get(start + word.len()))
    };
    let span = move |start: usize| Span::new(within.start + start as u32, within.start + (start + word.len()) as u32);
    (0..text.len()).filter(is_whole).map(span)
}

pub fn find_word(source: &[u8], within: Span, word: &str) -> Option<Span> {
    words(source, within, word).next()
}

/// Nothing for a method whose name a DSL has made up.
pub fn name_of_method(source: &[u8], method: &Method) -> Option<Span> {
    let (header, name) = (method.definition.header, stem(method.definition.name.as_str()));
    let mut found = words(source, header, name).peekable();
    let first = *found.peek()?;
    // What stands first is the keyword or the DSL, unless the header is the name alone.
    let is_symbol = |span: &Span| span.start > 0 && b":\"'".contains(&source[span.start as usize - 1]);
    match method.definition.origin {
        MethodOrigin::Written => found.find(|span| span.start > header.start),
        _ if first == header || text(source, header).starts_with(b"def ") => Some(first),
        _ => found.find(is_symbol),
    }
}
