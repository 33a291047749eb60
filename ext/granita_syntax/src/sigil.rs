//! Reading a file's `# typed:` comment.

use memchr::{memchr, memmem, memrchr};

use crate::{Span, Strictness};

const LABEL: &[u8] = b"typed:";

/// What a file says of itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sigil {
    Missing,
    Valid(Strictness),
    /// The span is that of the one word after the label.
    Misspelt(Span),
}

impl Sigil {
    /// The first valid sigil counts, on whatever line.
    pub(crate) fn read(source: &[u8]) -> Self {
        let mut found = Self::Missing;
        for label in memmem::find_iter(source, LABEL) {
            let Some(before) = source[..label].trim_ascii_end().strip_suffix(b"#") else { continue };
            let line_start = memrchr(b'\n', &source[..label]).map_or(0, |newline| newline + 1);
            let Some(indent) = before.get(line_start..) else { continue };

            let rest = &source[label + LABEL.len()..];
            let rest = &rest[..memchr(b'\n', rest).unwrap_or(rest.len())];
            let text = rest.trim_ascii_start();
            let word = text.split(u8::is_ascii_whitespace).next().unwrap_or_default();
            if let Some(strictness) = str::from_utf8(word).ok().and_then(Strictness::from_word) {
                return Self::Valid(strictness);
            }

            let stands_alone = indent.is_empty() && !word.is_empty() && word == text.trim_ascii_end();
            if found == Self::Missing && stands_alone {
                let start = (label + LABEL.len() + rest.len() - text.len()) as u32;
                found = Self::Misspelt(Span::new(start, start + word.len() as u32));
            }
        }
        found
    }

    pub(crate) fn strictness(self) -> Option<Strictness> {
        match self {
            Self::Valid(strictness) => Some(strictness),
            Self::Missing | Self::Misspelt(_) => None,
        }
    }
}
