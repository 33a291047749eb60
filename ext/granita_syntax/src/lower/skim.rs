//! Most lines of an RBI file are comments and empty methods, on which Prism would spend most of a check's time.
//!
//! One pass reads those methods itself, and leaves Prism a text of the same length without either. That is only a
//! guess at what the lines are: lowering confirms that each method stood among the statements of a class, and parses
//! the real text if one did not.

use std::collections::VecDeque;

use super::stub;
use crate::tree::Expr;

/// Magic comments stand before this, and a shorter file is not worth a copy.
const UNTOUCHED_BYTES: usize = 512;
/// Starts a comment on which Prism gives up soonest, when it looks for a magic comment.
const FILLER: &[u8] = b"# x x";

pub(super) struct Skimmed {
    /// Each run of skipped lines is one comment. That would also change a string that has such lines, which matters in
    /// an RBI only if it ends in one of them. The text then fails to parse.
    pub text: Vec<u8>,
    /// In the order of the source.
    pub methods: VecDeque<Expr>,
}

pub(super) fn skim(source: &[u8], keeps_rbs: bool) -> Option<Skimmed> {
    source.get(UNTOUCHED_BYTES)?;
    let (mut text, mut methods) = (Vec::with_capacity(source.len()), VecDeque::new());
    let (mut start, mut follows_rbs, mut is_plain) = (0, false, true);
    for end in memchr::memchr_iter(b'\n', source) {
        let line = source[start..end].trim_ascii_start();
        let is_skipped = match line.first() {
            None => true,
            Some(b'#') => {
                let is_rbs = keeps_rbs && crate::rbs::may_be_rbs(line);
                follows_rbs |= is_rbs;
                !is_rbs
            }
            Some(_) => {
                let is_free = is_plain && !std::mem::take(&mut follows_rbs) && start > UNTOUCHED_BYTES;
                let method = is_free.then(|| stub::read(line.trim_ascii_end(), (end - line.len()) as u32)).flatten();
                is_plain &= method.is_some() || !may_hide_lines(line.trim_ascii_end());
                method.map(|method| methods.push_back(method)).is_some()
            }
        };
        if !is_skipped || start <= UNTOUCHED_BYTES {
            fill(&mut text, &source[..start]);
            text.extend_from_slice(&source[start..=end]);
        }
        start = end + 1;
    }
    fill(&mut text, &source[..start]);
    text.extend_from_slice(&source[start..]);
    Some(Skimmed { text, methods })
}

/// Brings `text` to the length of `source`, whose further lines are all skipped.
fn fill(text: &mut Vec<u8>, source: &[u8]) {
    if source.len() - text.len() > FILLER.len() {
        text.extend_from_slice(FILLER);
        text.resize(source.len() - 1, b'x');
    }
    text.extend_from_slice(&source[text.len()..]);
}

/// Whether later lines may be something other than code, though they lie outside every statement's span.
fn may_hide_lines(line: &[u8]) -> bool {
    let opens_heredoc = |at: usize| line[at..].starts_with(b"<<") && !line[at..].starts_with(b"<< ");
    let is_marker = line.starts_with(b"=begin") || line.starts_with(b"__END__") || line.ends_with(b"\\");
    is_marker || (!line.starts_with(b"def <<(") && memchr::memchr_iter(b'<', line).any(opens_heredoc))
}

#[cfg(test)]
mod tests {
    use super::super::{Text, lower, lower_text};
    use super::*;
    use crate::{FileKind, ParseOptions, Reporter, Strictness};

    const LINES: &str = "class A|class B < A|module M|class << self|end|end|end|end||# prose|#: -> void|private|x =|.foo|\
        sig { void }|if x|foo do|X = [|]|X = <<~TEXT|TEXT|=begin|=end|__END__|\"|x \\|rescue|attr_reader :a|\
        def a; end|def a; end|  def self.b?(c, d = T.unsafe(nil), *e, f:, g: T.unsafe(nil), **h, &i); end\r|\
        def c=(_arg0); end|def D(*, **, &); end|def <<(a); end|def a(b, b); end|def a(&b, c); end|def a(end); end|\
        def a(*b, *c); end|def a(*b, c); end|def a(_1); end|def _1; end|def a(B); end|def a(b:, c); end|def a(); end|\
        def a?=; end|def self.; end|def 1a; end|def a(b,); end|def a(in:); end|def a(b = 1); end|def a; end; end";

    #[test]
    fn changes_neither_the_tree_nor_the_errors() {
        let lines: Vec<_> = LINES.split('|').collect();
        let options = ParseOptions { rbs_comments: true, ..ParseOptions::default() };
        let (mut state, mut skimmed) = (1u64, 0);
        let mut pick = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
            lines[(state >> 33) as usize % lines.len()]
        };
        for round in 0..20_000 {
            let body: Vec<_> = (0..=round % 5).map(|_| pick()).collect();
            let source = format!("#{}\nclass Top\n{}\nend\n", " ".repeat(UNTOUCHED_BYTES), body.join("\n"));
            let (source, [mut quick, mut plain]) =
                (source.as_bytes(), [(); 2].map(|()| Reporter::new(Strictness::True)));
            let found = lower(source, FileKind::Rbi, &options, &mut quick).statements;
            let expected = lower_text(source, Text::Whole, FileKind::Rbi, &options, &mut plain).unwrap().statements;
            // The prose within a string is no loss.
            if !body.iter().any(|line| line.contains(['"', '~']))
                || !body.iter().any(|it| it.is_empty() || *it == "# prose")
            {
                assert_eq!(found, expected, "{body:?}");
            }
            assert_eq!(format!("{quick:?}"), format!("{plain:?}"), "{body:?}");
            skimmed += skim(source, true).unwrap().methods.len();
        }
        assert!(skimmed > 1000);
    }
}
