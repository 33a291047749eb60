//! The last layer: the names in `rbi/index/`, as RBI text without types.

use std::fmt::Write;

use granita_syntax::Name;

use crate::source::Source;

const TEXTS: [&str; 2] =
    [include_str!("../../../../rbi/index/reflected.txt"), include_str!("../../../../rbi/index/other_rubies.txt")];

/// A class or module, by its paragraph.
struct Entry {
    /// `class A::B < C`, or `module A::B`.
    header: &'static str,
    path: &'static str,
    lists: &'static str,
}

pub struct Index {
    unneeded: Vec<Entry>,
    needed: Vec<Entry>,
}

impl Index {
    pub fn read() -> Self {
        Self { unneeded: TEXTS.into_iter().flat_map(paragraphs).filter_map(Entry::read).collect(), needed: Vec::new() }
    }

    /// Picks the classes that some file read so far may refer to, and tells whether there were any. Nothing
    /// here has a type, so a class that no file names is out of every program's reach.
    pub fn pick_needed(&mut self) -> bool {
        let picked = self.needed.len();
        self.needed.extend(self.unneeded.extract_if(.., |entry| entry.path.split("::").all(is_mentioned)));
        for segment in self.needed[picked..].iter().flat_map(Entry::references).flat_map(|path| path.split("::")) {
            Name::new(segment);
        }
        self.needed.len() > picked
    }

    /// The classes that were picked, with a file for each top-level constant.
    pub fn into_sources(mut self) -> Vec<Source> {
        self.needed.sort_by_key(|entry| (entry.root(), entry.path));
        let libraries = self.needed.chunk_by(|left, right| left.root() == right.root()).map(|entries| {
            let mut text = String::from("# typed: true\n");
            entries.iter().for_each(|entry| entry.write(&mut text));
            Source::in_memory(format!("<granita>/untyped/{}.rbi", entries[0].root()), text.into_bytes())
        });
        libraries.collect()
    }
}

impl Entry {
    fn read(paragraph: &'static str) -> Option<Self> {
        let (header, lists) = paragraph.split_once('\n').unwrap_or((paragraph, ""));
        let path = header.strip_prefix("class ").or_else(|| header.strip_prefix("module "))?.split(' ').next()?;
        Some(Self { header, path, lists })
    }

    fn root(&self) -> &'static str {
        self.path.split(':').next().unwrap_or(self.path)
    }

    fn superclass(&self) -> Option<&'static str> {
        self.header.split_once(" < ").map(|(_, superclass)| superclass)
    }

    fn list(&self, keyword: &'static str) -> impl Iterator<Item = &'static str> {
        let lines = self.lists.lines().filter_map(|line| line.trim_start().split_once(' '));
        lines.filter(move |line| line.0 == keyword).flat_map(|line| line.1.split(' '))
    }

    fn aliases(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.list("alias").filter_map(|alias| alias.split_once('=')).filter(|alias| is_mentioned(alias.0))
    }

    /// The classes that must be declared along with this one.
    fn references(&self) -> impl Iterator<Item = &'static str> {
        let mixins = self.list("include").chain(self.list("extend"));
        mixins.chain(self.superclass()).chain(self.aliases().map(|alias| alias.1))
    }

    fn write(&self, text: &mut String) {
        let mut line = |line: std::fmt::Arguments<'_>| {
            let _ = writeln!(text, "{line}");
        };
        let owner = if self.path == "Object" { "::" } else { "" };
        line(format_args!("{}", self.header));
        for keyword in ["include", "extend"] {
            self.list(keyword).for_each(|mixin| line(format_args!("  {keyword} ::{mixin}")));
        }
        for member in self.list("generic") {
            line(format_args!("  {member} = type_member(:out) {{ {{ fixed: ::T.untyped }} }}"));
        }
        for (alias, target) in self.aliases() {
            line(format_args!("  {owner}{alias} = ::{target}"));
        }
        for constant in self.list("const").filter(|constant| is_mentioned(constant)) {
            line(format_args!("  {owner}{constant} = ::T.let(::T.unsafe(nil), ::T.untyped)"));
        }
        self.list("self").for_each(|method| line(format_args!("  def self.{method}(*args); end")));
        self.list("def").for_each(|method| line(format_args!("  def {method}(*args); end")));
        line(format_args!("end"));
    }
}

fn paragraphs(text: &'static str) -> impl Iterator<Item = &'static str> {
    let mut start = 0;
    memchr::memmem::find_iter(text.as_bytes(), b"\n\n").chain([text.len()]).map(move |end| {
        let paragraph = &text[start.min(end)..end];
        start = end + 2;
        paragraph
    })
}

fn is_mentioned(constant: &str) -> bool {
    Name::find(constant).is_some()
}
