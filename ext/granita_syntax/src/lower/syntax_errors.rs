//! Which of Prism's errors are reported.

use ruby_prism::ParseResult;

use super::span_of;
use crate::{Reporter, Span, code, report};

/// After a few, errors are mostly echoes of the first.
const MOST_REPORTED: usize = 3;

/// Parts of messages about code that parses, and that is either harmless or reported under a code of its own.
const TOLERATED: &[&str] = &[
    "Invalid break",
    "Invalid next",
    "Invalid redo",
    "Invalid retry",
    "Invalid yield",
    "unexpected void value expression",
    "BEGIN blocks allowed only at toplevel",
    "parameter is also used within block",
    "invalid multibyte escape",
    "symbol literal with interpolation is not allowed",
    "variable capture in alternative pattern",
    "unexpected block arg given in index assignment",
    "unexpected keyword arg given in index assignment",
];

/// Gives the places of all of them. A line gets one error at most.
pub(super) fn report(parsed: &ParseResult<'_>, reporter: &mut Reporter) -> Vec<Span> {
    let (mut faults, mut lines) = (Vec::new(), Vec::new());
    for error in parsed.errors() {
        let (message, span) = (String::from_utf8_lossy(error.message()), span_of(&error.location()));
        if TOLERATED.iter().any(|part| message.contains(part)) {
            continue;
        }
        faults.push(span);
        if lines.len() < MOST_REPORTED && !lines.contains(&error.location().start_line()) {
            lines.push(error.location().start_line());
            let first_line = message.lines().next().unwrap_or_default();
            report!(reporter, code::SYNTAX_ERROR, span, "Syntax error: {first_line}");
        }
    }
    faults
}

/// Without their line breaks.
pub(crate) fn lines_of(source: &[u8], faults: &[Span]) -> Vec<Span> {
    let mut offsets: Vec<_> =
        faults.iter().flat_map(|fault| [fault.start, fault.end.saturating_sub(1).max(fault.start)]).collect();
    offsets.sort_unstable();
    let mut lines: Vec<Span> = Vec::new();
    for offset in offsets.into_iter().map(|offset| source.len().min(offset as usize)) {
        if lines.last().is_none_or(|line| offset > line.end as usize) {
            let start = memchr::memrchr(b'\n', &source[..offset]).map_or(0, |newline| newline + 1);
            let end = memchr::memchr(b'\n', &source[offset..]).map_or(source.len(), |length| offset + length);
            lines.push(Span::new(start as u32, end as u32));
        }
    }
    lines
}
