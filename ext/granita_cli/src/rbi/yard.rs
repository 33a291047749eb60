//! The types in YARD's `@param` and `@return` tags.

use granita_check::Program;
use granita_check::symbols::ClassId;
use granita_check::types::{BOOLEAN, NIL, SELF_TYPE, Type, UNTYPED, VOID};

use crate::library::{self, TOP_LEVEL};

/// Deeper than anyone writes, and shallow enough for the stack.
const DEEPEST: usize = 16;

/// The comment above a method.
pub struct Tags<'a> {
    pub program: &'a Program,
    /// The class in which names are looked up.
    pub owner: &'a str,
    pub comment: &'a str,
}

impl Tags<'_> {
    /// Both `@param name [Type]` and `@param [Type] name` are in use.
    pub fn parameter(&self, name: &str) -> Option<Type> {
        self.joined("@param", |before, after| {
            let word = if before.is_empty() { after.split_whitespace().next().unwrap_or("") } else { before };
            word.trim_matches(['*', '&', ':']) == name
        })
    }

    pub fn result(&self) -> Option<Type> {
        self.joined("@return", |before, _| before.is_empty())
    }

    /// Of the tags that `applies` accepts, given the text before and after their brackets.
    fn joined(&self, tag: &str, applies: impl Fn(&str, &str) -> bool) -> Option<Type> {
        // These have tags of their own, which describe something else.
        if self.comment.contains("@overload") || self.comment.contains("@!") {
            return None;
        }
        let read = |line: &str| {
            let (before, rest) = line.trim().strip_prefix(tag)?.split_once('[')?;
            let (list, after) = rest.split_once(']')?;
            applies(before.trim(), after).then(|| self.union(list, 0))
        };
        let types: Vec<_> = self.comment.lines().filter_map(read).collect();
        (!types.is_empty()).then(|| self.program.join_all(types))
    }

    fn union(&self, list: &str, depth: usize) -> Type {
        let members: Vec<_> = split(list, ",").into_iter().map(|it| self.single(it.trim(), depth + 1)).collect();
        match members[..] {
            [Some(VOID)] if depth == 0 => VOID,
            _ if members.iter().any(|it| matches!(it, None | Some(VOID | UNTYPED))) => UNTYPED,
            _ => self.program.join_all(members.into_iter().flatten()),
        }
    }

    /// Nothing for a duck type, or a name that is not known.
    fn single(&self, text: &str, depth: usize) -> Option<Type> {
        let program = Some(self.program).filter(|_| depth < DEEPEST)?;
        let (name, rest) = text.split_at(text.find(['<', '{', '(']).unwrap_or(text.len()));
        let inner = rest.get(1..rest.len().saturating_sub(1)).unwrap_or("");
        let each = |parts: Vec<&str>| parts.into_iter().map(|part| self.union(part, depth)).collect::<Vec<_>>();
        Some(match (name.trim(), rest.chars().next()) {
            ("void", None) => VOID,
            ("nil", None) => NIL,
            ("self", None) if depth == 1 => SELF_TYPE,
            ("Boolean" | "true" | "false", None) => BOOLEAN,
            ("Object" | "BasicObject", _) => return None,
            ("Array" | "", Some('<')) => program.array_of(self.union(inner, depth)),
            ("Array" | "", Some('(')) => program.tuple(each(split(inner, ","))),
            ("Hash" | "", Some(open)) => match each(split(inner, if open == '{' { "=>" } else { "," }))[..] {
                [key, value] => program.hash_of(key, value),
                _ => program.instance_type(ClassId::HASH),
            },
            ("Set", Some('<')) => program.applied(ClassId::SET, &[self.union(inner, depth)]),
            (name, _) if name.starts_with(':') && !name.starts_with("::") => program.instance_type(ClassId::SYMBOL),
            (name, _) => program.instance_type(self.class(name)?),
        })
    }

    fn class(&self, name: &str) -> Option<ClassId> {
        let mut owner = if name.starts_with("::") { TOP_LEVEL } else { self.owner };
        loop {
            if let Some(class) = self.program.class_named(&library::join(owner, name)) {
                return Some(class);
            }
            owner = (owner != TOP_LEVEL).then(|| library::split(owner).0)?;
        }
    }
}

/// At each `separator` that no bracket encloses.
fn split<'a>(text: &'a str, separator: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, character) in text.char_indices() {
        match character {
            '<' | '{' | '(' => depth += 1,
            '>' if text[..at].ends_with('=') => {}
            '>' | '}' | ')' => depth = depth.saturating_sub(1),
            _ if depth == 0 && at >= start && text[at..].starts_with(separator) => {
                parts.push(&text[start..at]);
                start = at + separator.len();
            }
            _ => {}
        }
    }
    parts.push(&text[start..]);
    parts
}
