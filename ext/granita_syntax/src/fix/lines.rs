//! Edits that add whole lines, with the indentation and the line ends of those around them.

use memchr::{memchr, memmem, memrchr};

use super::{Order, Splice};
use crate::sigil::{BYTE_ORDER_MARK, Sigil};
use crate::{Span, Strictness};

/// What may stand before a `def` on its line.
const MODIFIERS: [&[u8]; 6] =
    [b"private", b"protected", b"public", b"private_class_method", b"public_class_method", b"module_function"];

pub(super) fn above(source: &[u8], statement: usize, text: &str) -> Option<Splice> {
    let start = line_start(source, statement.min(source.len()));
    let before = source.get(start..statement)?.trim_ascii();
    (before.is_empty() || MODIFIERS.contains(&before))
        .then(|| Splice::insert(start, indented(source, text, indentation(source, start)), Order::Line))
}

pub(super) fn at_start(source: &[u8], header: Span, text: &str) -> Option<Splice> {
    let head = source.get(header.start as usize..header.end as usize)?;
    if !head.starts_with(b"class") && !head.starts_with(b"module") {
        return None;
    }
    let next = next_line(source, header.end as usize);
    Some(match source[header.end as usize..next].trim_ascii() {
        [] | [b'#', ..] => {
            let indent = inner_indentation(source, line_start(source, header.start as usize));
            let is_spaced = source[next..next_line(source, next)].trim_ascii().is_empty();
            let text = format!("{text}{}", if is_spaced { "" } else { "\n" });
            Splice::insert(next, indented(source, &text, &indent), Order::ClassHead)
        }
        _ => Splice::insert(header.end as usize, format!("; {text}"), Order::ClassHead),
    })
}

pub(super) fn at_end(source: &[u8], class: Span, text: &str) -> Option<Splice> {
    let whole = source.get(class.start as usize..class.end as usize).filter(|text| text.ends_with(b"end"))?;
    if !whole.starts_with(b"class") && !whole.starts_with(b"module") {
        return None;
    }
    let (first, end) = (line_start(source, class.start as usize), class.end as usize - "end".len());
    let (last, indent) = (line_start(source, end), inner_indentation(source, first));
    if !source[last..end].trim_ascii().is_empty() {
        let lines = indented(source, &format!("\n{text}"), &indent);
        let blanks = source[..end].len() - source[..end].trim_ascii_end().len();
        let span = Span::new((end - blanks) as u32, end as u32);
        return Some(Splice::replace(span, lines + indentation(source, first)));
    }
    let gap = if next_line(source, first) == last { "" } else { "\n" };
    Some(Splice::insert(last, indented(source, &format!("{gap}{text}"), &indent), Order::Line))
}

/// A new sigil goes after the lines that must be first: a shebang, and a comment that names the encoding.
pub(super) fn sigil(source: &[u8], strictness: Strictness) -> Splice {
    if let (_, Some(word)) = Sigil::find(source) {
        return Splice::replace(word, strictness.word());
    }
    let mut start = line_start(source, 0);
    if source[start..].starts_with(b"#!") {
        start = next_line(source, start);
    }
    let line = &source[start..next_line(source, start)];
    if line.trim_ascii_start().starts_with(b"#") && memmem::find(&line.to_ascii_lowercase(), b"coding").is_some() {
        start = next_line(source, start);
    }
    let is_unended = start > line_start(source, 0) && source[start - 1] != b'\n';
    let text = format!("{}# typed: {}", if is_unended { "\n" } else { "" }, strictness.word());
    Splice::insert(start, indented(source, &text, ""), Order::FileHead)
}

/// After the magic comments, and before the comment that belongs to the first statement.
pub(super) fn preamble(source: &[u8], text: &str) -> Option<Splice> {
    let mut start = line_start(source, 0);
    let mut place = start;
    while start < source.len() {
        let next = next_line(source, start);
        let line = source[start..next].trim_ascii();
        let is_magic = |word: &[u8]| memmem::find(line, word).is_some();
        match line {
            [] | [b'#', b'!', ..] => place = next,
            [b'#', ..] if [&b"typed:"[..], b"coding", b"frozen"].into_iter().any(is_magic) => place = next,
            [b'#', ..] => {}
            _ => return Some(Splice::insert(place, indented(source, &format!("{text}\n"), ""), Order::FileHead)),
        }
        start = next;
    }
    None
}

fn line_start(source: &[u8], offset: usize) -> usize {
    let first = if source.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
    memrchr(b'\n', &source[..offset]).map_or(first, |newline| newline + 1)
}

fn next_line(source: &[u8], offset: usize) -> usize {
    memchr(b'\n', &source[offset..]).map_or(source.len(), |newline| offset + newline + 1)
}

fn indentation(source: &[u8], line: usize) -> &str {
    let length = source[line..].iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count();
    str::from_utf8(&source[line..line + length]).unwrap_or_default()
}

/// That of the body which `line` opens.
fn inner_indentation(source: &[u8], line: usize) -> String {
    let (outer, next) = (indentation(source, line), next_line(source, line));
    let code = source.len() - source[next..].trim_ascii_start().len();
    let inner = indentation(source, line_start(source, code));
    if inner.len() > outer.len() { inner.to_owned() } else { format!("{outer}  ") }
}

/// Each line of `text`, with its end.
fn indented(source: &[u8], text: &str, indent: &str) -> String {
    let end = if source[..next_line(source, 0)].ends_with(b"\r\n") { "\r\n" } else { "\n" };
    text.split('\n').flat_map(|line| [if line.is_empty() { "" } else { indent }, line, end]).collect()
}
