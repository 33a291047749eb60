//! The last layer: the names in `rbi/index/`, as RBI text without types.

use std::fmt::Write;

use granita_syntax::mentions::includes as is_mentioned;
use granita_syntax::{Name, ParsedFile};
use rayon::prelude::*;

use super::claims::{Claim, Claims};
use crate::source::Source;

const TEXTS: [&str; 2] =
    [include_str!("../../../../rbi/index/reflected.txt"), include_str!("../../../../rbi/index/other_rubies.txt")];

/// A class or module, by its paragraph.
struct Entry {
    /// `class A::B < C`, or `module A::B`.
    header: &'static str,
    path: &'static str,
    /// The first segment of the path.
    root: &'static str,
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
        // A library's classes stand together, and most libraries go unmentioned.
        let mut last_root = ("", false);
        self.needed.extend(self.unneeded.extract_if(.., |entry| {
            if last_root.0 != entry.root {
                last_root = (entry.root, is_mentioned(entry.root));
            }
            last_root.1 && segments(&entry.path[entry.root.len()..]).all(is_mentioned)
        }));
        for segment in self.needed[picked..].iter().flat_map(Entry::references).flat_map(segments) {
            Name::new(segment);
        }
        self.needed.len() > picked
    }

    /// The classes that were picked, less what the `earlier` files declare, with a file for each top-level constant.
    pub fn into_sources<'a>(mut self, earlier: impl Iterator<Item = &'a ParsedFile>) -> Vec<Source> {
        let top_level = self.needed.iter().filter(|entry| entry.path == "Object").flat_map(Entry::constants);
        let roots = self.needed.iter().map(|entry| entry.root).chain(top_level).filter_map(Name::find);
        let claims = Claims::of(earlier, roots.collect());
        self.needed.retain(|entry| !entry.clashes_with(&claims));
        self.needed.sort_by_key(|entry| (entry.root, entry.path));
        let libraries = self.needed.par_chunk_by(|left, right| left.root == right.root).map(|entries| {
            let mut text = String::from("# typed: true\n");
            entries.iter().for_each(|entry| entry.write(&claims, &mut text));
            Source::in_memory(format!("<granita>/untyped/{}.rbi", entries[0].root), text.into_bytes())
        });
        libraries.collect()
    }
}

impl Entry {
    fn read(paragraph: &'static str) -> Option<Self> {
        let (header, lists) = paragraph.split_once('\n').unwrap_or((paragraph, ""));
        let path = header.strip_prefix("class ").or_else(|| header.strip_prefix("module "))?.split(' ').next()?;
        Some(Self { header, path, root: segments(path).next()?, lists })
    }

    fn superclass(&self) -> Option<&'static str> {
        self.header.split_once(" < ").map(|(_, superclass)| superclass)
    }

    fn list(&self, keyword: &'static str) -> impl Iterator<Item = &'static str> {
        let words = move |line: &'static str| line.trim_ascii_start().strip_prefix(keyword)?.strip_prefix(' ');
        self.lists.lines().filter_map(words).flat_map(str::split_ascii_whitespace)
    }

    fn aliases(&self) -> impl Iterator<Item = (&'static str, &'static str)> {
        self.list("alias").filter_map(|alias| alias.split_once('=')).filter(|alias| is_mentioned(alias.0))
    }

    /// The classes that must be declared along with this one.
    fn references(&self) -> impl Iterator<Item = &'static str> {
        let mixins = self.list("include").chain(self.list("extend"));
        mixins.chain(self.superclass()).chain(self.aliases().map(|alias| alias.1))
    }

    fn constants(&self) -> impl Iterator<Item = &'static str> {
        self.list("const").chain(self.aliases().map(|alias| alias.0))
    }

    /// Whether the program means something else by this name, as it may if it never requires the library.
    fn clashes_with(&self, claims: &Claims) -> bool {
        let is_class = self.header.starts_with("class");
        let mut owners = self.path.match_indices("::").filter_map(|(end, _)| claims.get(&self.path[..end]));
        let is_other = |claim: &Claim| claim.is_assigned || if is_class { claim.is_module } else { claim.is_class };
        owners.any(|claim| claim.is_assigned) || claims.get(self.path).is_some_and(is_other)
    }

    fn write(&self, claims: &Claims, text: &mut String) {
        let mut line = |line: std::fmt::Arguments<'_>| {
            let _ = writeln!(text, "{line}");
        };
        let claim = claims.get(self.path);
        let owner = if self.path == "Object" { "" } else { self.path };
        let is_free = |name: &&str| claims.get(format!("{owner}::{name}").trim_start_matches(':')).is_none();

        match self.header.split_once(" < ") {
            Some((header, _)) if claim.is_some_and(|claim| claim.has_superclass) => line(format_args!("{header}")),
            _ => line(format_args!("{}", self.header)),
        }
        for keyword in ["include", "extend"] {
            self.list(keyword).for_each(|mixin| line(format_args!("  {keyword} ::{mixin}")));
        }
        for member in self.list("generic").filter(is_free) {
            line(format_args!("  {member} = type_member(:out) {{ {{ fixed: ::T.untyped }} }}"));
        }
        let scope = if owner.is_empty() { "::" } else { "" };
        for (alias, target) in self.aliases().filter(|alias| is_free(&alias.0)) {
            line(format_args!("  {scope}{alias} = ::{target}"));
        }
        for constant in self.list("const").filter(|constant| is_mentioned(constant)).filter(is_free) {
            line(format_args!("  {scope}{constant} = ::T.let(::T.unsafe(nil), ::T.untyped)"));
        }
        for (list, receiver) in [("self", "self."), ("def", "")] {
            let is_free = |name: &&str| !claim.is_some_and(|claim| claim.has_method(list == "self", name));
            self.list(list).filter(is_free).for_each(|name| line(format_args!("  def {receiver}{name}(*args); end")));
        }
        line(format_args!("end"));
    }
}

/// Every word that may be a part of a constant's path.
pub fn constants() -> impl Iterator<Item = &'static str> {
    let words = TEXTS.into_iter().flat_map(|text| text.split([' ', '\n', ':', '=']));
    words.filter(|word| word.starts_with(char::is_uppercase))
}

/// With repeats.
pub fn roots() -> impl Iterator<Item = &'static str> {
    Index::read().unneeded.into_iter().map(|entry| entry.root)
}

fn segments(path: &'static str) -> impl Iterator<Item = &'static str> {
    path.split([':']).filter(|segment| !segment.is_empty())
}

fn paragraphs(text: &'static str) -> impl Iterator<Item = &'static str> {
    let mut start = 0;
    memchr::memmem::find_iter(text.as_bytes(), b"\n\n").chain([text.len()]).map(move |end| {
        let paragraph = &text[start.min(end)..end];
        start = end + 2;
        paragraph
    })
}
