//! A file's bytes, and the positions that an editor has for them.

use std::sync::OnceLock;

use granita_syntax::Span;

use crate::protocol::{Position, Range};

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

/// What a position's `character` counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16,
}

#[derive(Default)]
pub struct Text {
    pub bytes: Vec<u8>,
    line_starts: OnceLock<Box<[u32]>>,
}

impl Text {
    pub fn new(bytes: Vec<u8>) -> Self {
        Self { bytes, line_starts: OnceLock::new() }
    }

    /// Whatever lies beyond its line or the text stands for their end.
    pub fn offset(&self, position: Position, encoding: Encoding) -> u32 {
        let Some(&start) = self.line_starts().get(position.line as usize) else { return self.bytes.len() as u32 };
        let rest = &self.bytes[start as usize..];
        let line = &rest[..memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len())];
        let mut units = 0;
        let before = characters(line, encoding).take_while(|&(_, width)| {
            units += width;
            units <= position.character
        });
        start + before.map(|(bytes, _)| bytes).sum::<u32>()
    }

    pub fn position(&self, offset: u32, encoding: Encoding) -> Position {
        let (starts, offset) = (self.line_starts(), offset.min(self.bytes.len() as u32));
        let line = starts.partition_point(|&start| start <= offset).saturating_sub(1);
        let before = &self.bytes[starts[line].min(offset) as usize..offset as usize];
        let before = before.strip_suffix(b"\r").unwrap_or(before);
        let character = match before.is_ascii() {
            true => before.len() as u32,
            false => characters(before, encoding).map(|(_, width)| width).sum(),
        };
        Position { line: line as u32, character }
    }

    pub fn span(&self, range: Range, encoding: Encoding) -> Span {
        let (start, end) = (self.offset(range.start, encoding), self.offset(range.end, encoding));
        Span::new(start.min(end), start.max(end))
    }

    pub fn range(&self, span: Span, encoding: Encoding) -> Range {
        Range { start: self.position(span.start, encoding), end: self.position(span.end, encoding) }
    }

    pub fn replaced(&self, span: Span, new: &[u8]) -> Self {
        Self::new([&self.bytes[..span.start as usize], new, &self.bytes[span.end as usize..]].concat())
    }

    /// The part of this text that `old` does not have at its start or its end, and what `old` has there.
    pub fn difference<'a>(&self, old: &'a Self) -> (Span, &'a [u8]) {
        let (new, old) = (&self.bytes, &old.bytes);
        let start = new.iter().zip(old).take_while(|(new, old)| new == old).count();
        let ends = new[start..].iter().rev().zip(old[start..].iter().rev());
        let end = ends.take_while(|(new, old)| new == old).count();
        (Span::new(start as u32, (new.len() - end) as u32), &old[start..old.len() - end])
    }

    /// An editor hides a byte-order mark, and ends a line at a lone carriage return too.
    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let bytes = &self.bytes;
            let first = if bytes.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 };
            let ends = memchr::memchr2_iter(b'\n', b'\r', bytes).filter(|&end| !bytes[end..].starts_with(b"\r\n"));
            std::iter::once(first).chain(ends.map(|end| end + 1)).map(|start| start as u32).collect()
        })
    }
}

/// The bytes and the width of each. A byte that is not UTF-8 is one character.
fn characters(bytes: &[u8], encoding: Encoding) -> impl Iterator<Item = (u32, u32)> {
    bytes.utf8_chunks().flat_map(move |chunk| {
        let width = move |it: char| if encoding == Encoding::Utf8 { it.len_utf8() } else { it.len_utf16() };
        let valid = chunk.valid().chars().map(move |it| (it.len_utf8() as u32, width(it) as u32));
        valid.chain(chunk.invalid().iter().map(|_| (1, 1)))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn at(line: u32, character: u32) -> Position {
        Position { line, character }
    }

    #[test]
    fn counts_in_either_encoding_after_any_line_ending() {
        let text = Text::new("\u{FEFF}a\r\né🍧b\rc\n".into());
        for (offset, utf8, utf16) in [(3, at(0, 0), at(0, 0)), (12, at(1, 6), at(1, 3)), (14, at(2, 0), at(2, 0))] {
            for (position, encoding) in [(utf8, Encoding::Utf8), (utf16, Encoding::Utf16)] {
                assert_eq!(text.position(offset, encoding), position);
                assert_eq!(text.offset(position, encoding), offset);
            }
        }
    }

    #[test]
    fn keeps_a_position_within_its_line_and_out_of_a_character() {
        let text = Text::new("🍧\r\nb".into());
        assert_eq!([at(0, 1), at(0, 9), at(7, 0)].map(|it| text.offset(it, Encoding::Utf16)), [0, 4, 7]);
        assert_eq!(text.position(5, Encoding::Utf16), at(0, 2));
    }

    #[test]
    fn counts_each_byte_that_is_not_utf8() {
        assert_eq!(Text::new(b"\xE9\xE9a".into()).position(3, Encoding::Utf16), at(0, 3));
    }
}
