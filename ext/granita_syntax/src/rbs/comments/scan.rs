//! Picks the comments that mean something out of all the comments of a file.

use crate::Span;
use crate::rbs::Parser;

/// A `#:` comment after code.
#[derive(Debug)]
pub(super) struct Trailing {
    pub span: Span,
    /// It is about nothing that ends here or earlier: the start of its line, or of an assigned value.
    pub floor: u32,
    pub claim: Claim,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Claim {
    Open,
    /// For the node with this span, once it is lowered.
    Reserved(Span),
    /// No node may have it.
    Barred,
    Settled,
}

/// A comment on a line of its own, with the `#|` lines that continue it.
#[derive(Debug)]
pub(super) struct Leading {
    pub kind: LeadingKind,
    pub span: Span,
    /// The text after each `#|`.
    pub continuations: Vec<Span>,
    /// Where the next code starts.
    pub target: u32,
    pub is_used: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum LeadingKind {
    /// Of a method or an attribute, or the type parameters of a class.
    Signature,
    /// `#: type name = Type`
    Alias,
    /// `#: self as Type`
    Bind,
    /// A `#|` with no `#:` before it.
    Stray,
    Annotation(Annotation),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Annotation {
    Abstract,
    Final,
    Interface,
    Overridable,
    Override(Option<Incompatibility>),
    /// The span is that of the ancestor.
    RequiresAncestor(Span),
    Sealed,
}

/// The value of `allow_incompatible:`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Incompatibility {
    Any,
    None,
    Visibility,
}

impl Leading {
    pub fn parser<'s>(&self, source: &'s [u8]) -> Parser<'s, '_> {
        Parser::new(source, content(self.span), &self.continuations)
    }

    pub fn full_span(&self) -> Span {
        self.continuations.last().map_or(self.span, |last| self.span.cover(*last))
    }
}

/// What follows the `#:` or `#|` of a comment.
pub(super) const fn content(comment: Span) -> Span {
    Span::new(comment.start + 2, comment.end)
}

/// Both lists are in the order of the source.
pub(super) fn scan(source: &[u8], comments: impl Iterator<Item = Span>) -> (Vec<Leading>, Vec<Trailing>) {
    let mut marked: Vec<_> = comments.filter_map(|span| mark(source, span)).collect();
    // Prism reads a heredoc, and the comments in it, before the rest of the line that opens it.
    marked.sort_unstable_by_key(|(span, _)| *span);

    let (mut leading, mut trailing) = (Vec::<Leading>::new(), Vec::new());
    for (span, kind) in marked {
        let before = &source[..span.start as usize];
        let line_start = memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1);
        let code = before[line_start..].trim_ascii_end();
        if !code.is_empty() {
            if kind == LeadingKind::Signature {
                let claim = if opens_group(code) { Claim::Barred } else { Claim::Open };
                trailing.push(Trailing { span, floor: line_start as u32, claim });
            }
            continue;
        }
        let shared_target = leading.last().map(|last| last.target).filter(|target| *target > span.start);
        let target = shared_target.unwrap_or_else(|| next_code(source, span.end));
        if kind == LeadingKind::Stray {
            let mut group = leading.iter_mut().rev().take_while(|other| other.target == target);
            if let Some(start) = group.find(|other| !matches!(other.kind, LeadingKind::Annotation(_))) {
                start.continuations.push(content(span));
                continue;
            }
        }
        let kind = if kind == LeadingKind::Signature { kind_of_start(source, span) } else { kind };
        leading.push(Leading { kind, span, continuations: Vec::new(), target, is_used: false });
    }
    (leading, trailing)
}

/// Whether a comment could mean something, wherever it stands.
pub(crate) fn may_be_rbs(comment: &[u8]) -> bool {
    mark(comment, Span::new(0, comment.len() as u32)).is_some()
}

/// What a comment is, going by its first characters, and its span without the blanks at its end.
fn mark(source: &[u8], span: Span) -> Option<(Span, LeadingKind)> {
    let text = source.get(span.start as usize..span.end as usize)?;
    if !matches!(text, [b'#', b':' | b'|', ..] | [b'#', b' ', b'@', ..]) {
        return None;
    }
    let text = text.trim_ascii_end();
    let span = Span::new(span.start, span.start + text.len() as u32);
    match text {
        [b'#', b':', rest @ ..] => (!is_rdoc_directive(rest)).then_some((span, LeadingKind::Signature)),
        [b'#', b'|', ..] => Some((span, LeadingKind::Stray)),
        _ => Some((span, LeadingKind::Annotation(annotation(&text[3..], span)?))),
    }
}

/// As in `#:nodoc:` and `#:call-seq:`.
fn is_rdoc_directive(text: &[u8]) -> bool {
    let length = text.iter().take_while(|byte| matches!(byte, b'a'..=b'z' | b'-' | b'_')).count();
    length > 0 && text[length..].starts_with(b":")
}

/// The text must be exact, for YARD has tags of the same names, with prose after them.
fn annotation(text: &[u8], span: Span) -> Option<Annotation> {
    Some(match text {
        b"abstract" => Annotation::Abstract,
        b"final" => Annotation::Final,
        b"interface" => Annotation::Interface,
        b"overridable" => Annotation::Overridable,
        b"override" => Annotation::Override(None),
        b"override(allow_incompatible: true)" => Annotation::Override(Some(Incompatibility::Any)),
        b"override(allow_incompatible: false)" => Annotation::Override(Some(Incompatibility::None)),
        b"override(allow_incompatible: :visibility)" => Annotation::Override(Some(Incompatibility::Visibility)),
        b"sealed" => Annotation::Sealed,
        _ => {
            let ancestor = text.strip_prefix(b"requires_ancestor:")?;
            Annotation::RequiresAncestor(Span::new(span.end - ancestor.len() as u32, span.end))
        }
    })
}

fn kind_of_start(source: &[u8], span: Span) -> LeadingKind {
    let mut parser = Parser::new(source, content(span), &[]);
    if parser.eat_keyword("type").is_some() && source[span.start as usize..span.end as usize].contains(&b'=') {
        LeadingKind::Alias
    } else if parser.eat_keyword("self").is_some() && parser.eat_keyword("as").is_some() {
        LeadingKind::Bind
    } else {
        LeadingKind::Signature
    }
}

/// Whether a line ends in a `(` that groups, rather than one that starts a call's arguments.
fn opens_group(code: &[u8]) -> bool {
    code.ends_with(b" (")
}

/// The start of the first line at or after `from` that is neither blank nor a comment, past its indentation.
fn next_code(source: &[u8], from: u32) -> u32 {
    let mut rest = source[from as usize..].trim_ascii_start();
    loop {
        let last_line = match rest {
            [b'#', ..] => rest,
            _ if rest.starts_with(b"=begin") => {
                memchr::memmem::find(rest, b"\n=end").map_or(&[][..], |end| &rest[end + 1..])
            }
            _ => return (source.len() - rest.len()) as u32,
        };
        rest = memchr::memchr(b'\n', last_line).map_or(&[], |end| last_line[end..].trim_ascii_start());
    }
}
