//! Edits within a line. Prism is asked whether a piece of code keeps its meaning in a new place.

use std::cmp::Reverse;

use ruby_prism::CallNode;

use super::{Order, Splice, text_of};
use crate::Span;

pub(super) fn wrap(source: &[u8], span: Span, method: &str, more: &str) -> Option<Vec<Splice>> {
    let text = text_of(source, span).filter(|text| !matches!(text, [] | [b'*' | b'&', ..]))?;
    let length = text.len() as u32;
    let around = |before: String, after: String| {
        let open = Splice::insert(span.start as usize, before, Order::Open(Reverse(length)));
        vec![open, Splice::insert(span.end as usize, after, Order::Close(length))]
    };
    if let Some(name) = shorthand_keyword(text) {
        return Some(around(String::new(), format!(" {method}({name}{more})")));
    }
    // The rest of a heredoc lies outside the span.
    if text.starts_with(b"<<") && !text.contains(&b'\n') || is_one_argument(text) {
        return Some(around(format!("{method}("), format!("{more})")));
    }
    is_one_argument(&[b"(", text, b")"].concat()).then(|| around(format!("{method}(("), format!("){more})")))
}

pub(super) fn declare(source: &[u8], value: Span, ty: &str) -> Option<Vec<Splice>> {
    let target = source.get(..value.start as usize)?.trim_ascii_end().strip_suffix(b"=")?;
    let is_plain = target.last().is_some_and(|&last| !last.is_ascii_punctuation() || last == b'_');
    (is_plain || target.ends_with(b"||")).then(|| wrap(source, value, "T.let", &format!(", {ty}")))?
}

pub(super) fn unwrap(source: &[u8], call: Span, argument: Span) -> Option<Vec<Splice>> {
    let (head, tail) = (Span::new(call.start, argument.start), Span::new(argument.end, call.end));
    let (before, text, after) = (text_of(source, head)?, text_of(source, argument)?, text_of(source, tail)?);
    let has_heredoc = memchr::memmem::find(text, b"<<").is_some() && after.contains(&b'\n');
    let is_call = before.starts_with(b"T.") || before.starts_with(b"::T.");
    if !is_call || text.is_empty() || has_heredoc || before.contains(&b'#') || after.contains(&b'#') {
        return None;
    }
    let (open, close) = if is_primary(text) { ("", "") } else { ("(", ")") };
    Some(vec![Splice::replace(head, open), Splice::replace(tail, close)])
}

pub(super) fn add_parameter(source: &[u8], header: Span, parameter: &str) -> Option<Splice> {
    let text = text_of(source, header)?;
    let (end, text) = match text.strip_suffix(b")").filter(|_| has_parentheses(text)).map(<[u8]>::trim_ascii_end) {
        Some(open) if open.ends_with(b"(") => (open.len(), parameter.to_owned()),
        Some(list) if list.rsplit(|&byte| byte == b'\n').next()?.contains(&b'#') => return None,
        Some(list) => (list.len(), format!(", {parameter}")),
        None if text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty()).count() == 2 => {
            (text.len(), format!("({parameter})"))
        }
        None => (text.len(), format!(", {parameter}")),
    };
    Some(Splice::insert(header.start as usize + end, text, Order::Line))
}

/// Whether the first thing after the method's name is `(`.
fn has_parentheses(header: &[u8]) -> bool {
    let named = header.get("def".len()..).unwrap_or_default().trim_ascii_start();
    let name = named.iter().take_while(|&&byte| byte != b'(' && !byte.is_ascii_whitespace()).count();
    named[name..].trim_ascii_start().starts_with(b"(")
}

/// The `a` of `f(a:)`.
fn shorthand_keyword(text: &[u8]) -> Option<&str> {
    let name = str::from_utf8(text.strip_suffix(b":")?).ok()?;
    (!name.is_empty() && name.chars().all(|it| it.is_alphanumeric() || it == '_')).then_some(name)
}

fn is_one_argument(text: &[u8]) -> bool {
    is_call(&[b"f(", text, b", nil)"].concat(), |call| call.arguments().is_some_and(|it| it.arguments().len() == 2))
}

/// Whether the code needs no parentheses as a receiver, or as the first argument of a call without them.
fn is_primary(text: &[u8]) -> bool {
    let is_receiver =
        |call: &CallNode<'_>| call.receiver().is_some_and(|it| it.location().end() as usize == text.len());
    !matches!(text, [b'{' | b'[' | b'-' | b'+' | b'/' | b'%', ..]) && is_call(&[text, b".f"].concat(), is_receiver)
}

fn is_call(code: &[u8], test: impl Fn(&CallNode<'_>) -> bool) -> bool {
    let options = ruby_prism::Options::default().partial_script(true).build();
    let parsed = ruby_prism::parse_with_options(code, &options);
    let statements = parsed.node().as_program_node().map(|program| program.statements().body());
    let only = statements.filter(|all| all.len() == 1).and_then(|all| all.first()?.as_call_node());
    parsed.errors().next().is_none() && only.is_some_and(|call| test(&call))
}
