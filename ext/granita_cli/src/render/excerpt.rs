//! Cuts the lines of a span out of a source, and finds the columns that it takes on a terminal.

use std::borrow::Cow;
use std::ops::Range;

use granita_syntax::Span;
use unicode_width::UnicodeWidthStr;

use crate::text::UTF8_MARK;

/// A longer span shows its first and last lines.
const MAX_ROWS: usize = 7;
/// How many bytes of a line are shown before, within and after a span. Generated code has very long lines.
const MAX_PART: usize = 160;
const TAB: &str = "    ";
const ELLIPSIS: &str = "...";

pub struct Lines<'a> {
    text: Cow<'a, [u8]>,
    starts: Vec<usize>,
}

pub struct Excerpt {
    pub rows: Vec<Row>,
    /// The columns of a span that lies in one row.
    pub underline: Option<Range<usize>>,
}

pub struct Row {
    /// The line's number, or a sign that lines are left out.
    pub gutter: String,
    pub text: String,
}

impl<'a> Lines<'a> {
    pub fn new(text: Cow<'a, [u8]>) -> Self {
        let first = if text.starts_with(UTF8_MARK) { UTF8_MARK.len() } else { 0 };
        let starts = [first].into_iter().chain(memchr::memchr_iter(b'\n', &text).map(|end| end + 1)).collect();
        Self { text, starts }
    }

    /// From 1.
    pub fn number_at(&self, offset: u32) -> usize {
        self.starts.partition_point(|&start| start <= offset as usize).max(1)
    }

    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// The line and the column, both from 1. Columns count characters.
    pub fn position(&self, offset: u32) -> (usize, usize) {
        let number = self.number_at(offset);
        let before = self.text.get(self.starts[number - 1]..offset as usize).unwrap_or_default();
        (number, 1 + before.iter().filter(|&&byte| starts_character(byte)).count())
    }

    /// The start of the line at `offset`, without the white space around it.
    pub fn trimmed_at(&self, offset: u32) -> String {
        head(self.text[self.bounds(self.number_at(offset))].trim_ascii())
    }

    /// The file may have changed since it was parsed, so the span is not trusted to fit.
    pub fn excerpt(&self, span: Span) -> Excerpt {
        let first = self.number_at(span.start);
        let last = self.number_at(span.end.saturating_sub(1)).max(first);
        if first == last {
            return self.underlined(first, span);
        }
        let row = |number: usize| Row { gutter: number.to_string(), text: head(&self.text[self.bounds(number)]) };
        let rows = if last - first < MAX_ROWS {
            (first..=last).map(row).collect()
        } else {
            let gap = Row { gutter: ELLIPSIS.to_owned(), text: String::new() };
            let kept = MAX_ROWS / 2;
            (first..first + kept).map(row).chain([gap]).chain((last + 1 - kept..=last).map(row)).collect()
        };
        Excerpt { rows, underline: None }
    }

    fn underlined(&self, number: usize, span: Span) -> Excerpt {
        let line = self.bounds(number);
        let start = (span.start as usize).clamp(line.start, line.end);
        let end = (span.end as usize).clamp(start, line.end);
        let before = tail(&self.text[line.start..start]);
        let within = head(&self.text[start..end]);
        let underline = before.width()..before.width() + within.width().max(1);
        let text = [before, within, head(&self.text[end..line.end])].concat();
        Excerpt { rows: vec![Row { gutter: number.to_string(), text }], underline: Some(underline) }
    }

    /// Without the line's ending.
    fn bounds(&self, number: usize) -> Range<usize> {
        let start = self.starts[number - 1];
        let end = self.starts.get(number).map_or(self.text.len(), |next| next - 1);
        start..end - usize::from(self.text[start..end].ends_with(b"\r"))
    }
}

fn head(bytes: &[u8]) -> String {
    match (MAX_PART..bytes.len()).take(4).find(|&index| starts_character(bytes[index])) {
        Some(cut) => shown(&bytes[..cut]) + ELLIPSIS,
        None => shown(&bytes[..bytes.len().min(MAX_PART + 4)]),
    }
}

fn tail(bytes: &[u8]) -> String {
    match bytes.len().saturating_sub(MAX_PART) {
        0 => shown(bytes),
        least => {
            let cut = (least..bytes.len()).find(|&index| starts_character(bytes[index])).unwrap_or(least);
            format!("{ELLIPSIS}{}", shown(&bytes[cut..]))
        }
    }
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

/// Bytes that are not UTF-8, and characters that would act on the terminal, become a replacement character.
fn shown(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).replace('\t', TAB).replace(char::is_control, "\u{FFFD}")
}
