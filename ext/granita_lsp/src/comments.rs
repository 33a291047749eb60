//! The comment above a definition.

/// How the comments start that are for tools.
const DIRECTIVES: [&str; 8] =
    ["typed:", "frozen_string_literal:", "encoding:", "rubocop:", "source://", "pkg:gem/", "<!--", "@override"];

/// Without its `#`s. `start` is in the definition's first line.
pub fn above(source: &[u8], start: u32) -> String {
    let lines = source[..source.len().min(start as usize)].rsplit(|&byte| byte == b'\n').skip(1);
    let comments = lines.map_while(|line| line.trim_ascii().strip_prefix(b"#"));
    let mut lines: Vec<_> = comments.filter(|line| is_prose(line)).map(String::from_utf8_lossy).collect();
    lines.reverse();
    let lines: Vec<_> = lines.iter().map(|line| line.strip_prefix(' ').unwrap_or(line)).collect();
    lines.join("\n").trim().to_owned()
}

/// Neither a directive nor a part of an RBS comment.
fn is_prose(comment: &[u8]) -> bool {
    let text = comment.trim_ascii_start();
    !matches!(comment.first(), Some(b':' | b'|' | b'!')) && !DIRECTIVES.iter().any(|it| text.starts_with(it.as_bytes()))
}
