//! Interned text.

pub mod mentions;
mod recent;
mod records;

use std::fmt;
use std::hash::Hasher;
use std::num::NonZero;

use rustc_hash::FxHasher;

use crate::Handles;

static NAMES: Handles = Handles::new();

/// A handle to a string that lives as long as the process.
///
/// Handles are numbered in the order in which threads happen to meet them, so nothing that is printed may
/// depend on the numbers, or on the order of a hash map that has names for keys.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(NonZero<u32>);

/// The [`Name`] of a string literal, interned once.
#[macro_export]
macro_rules! name {
    ($text:literal) => {{
        static NAME: std::sync::OnceLock<$crate::Name> = std::sync::OnceLock::new();
        $crate::mentions::note(*NAME.get_or_init(|| $crate::Name::new($text)))
    }};
}

impl Name {
    pub fn new(text: &str) -> Self {
        Self::from_bytes(text.as_bytes())
    }

    /// Bytes that are not UTF-8 are spelt `\xNN`.
    pub fn from_bytes(bytes: &[u8]) -> Self {
        mentions::note(recent::name_of(bytes, Self::intern))
    }

    /// The name of `text`, if anything has made one.
    pub fn find(text: &str) -> Option<Self> {
        NAMES.find(hash(text.as_bytes()), spells(text.as_bytes())).map(Self::numbered)
    }

    #[inline]
    pub fn as_str(self) -> &'static str {
        records::text(self)
    }

    /// This name with `suffix` added, as in a writer's `=`.
    pub fn with_suffix(self, suffix: &str) -> Self {
        Self::new(&[self.as_str(), suffix].concat())
    }

    /// This name with `prefix` added, as in an instance variable's `@`.
    pub fn with_prefix(self, prefix: &str) -> Self {
        Self::new(&[prefix, self.as_str()].concat())
    }

    fn numbered(number: u32) -> Self {
        Self(NonZero::new(number).expect("chunks are numbered from one"))
    }

    #[inline(never)]
    fn intern(bytes: &[u8]) -> Self {
        let hash = hash(bytes);
        NAMES.find(hash, spells(bytes)).map_or_else(|| Self::add(bytes, hash), Self::numbered)
    }

    #[inline(never)]
    fn add(bytes: &[u8], hash: u64) -> Self {
        match str::from_utf8(bytes) {
            Ok(text) => Self::numbered(NAMES.add(
                hash,
                text,
                |_, handle| spells(bytes)(handle),
                |text| records::add(text, mentions::now()).0.get(),
            )),
            Err(_) => Self::new(&bytes.escape_ascii().to_string()),
        }
    }
}

fn hash(bytes: &[u8]) -> u64 {
    let mut hasher = FxHasher::default();
    hasher.write(bytes);
    hasher.finish()
}

fn spells(bytes: &[u8]) -> impl Fn(u32) -> bool {
    move |handle| Name::numbered(handle).as_str().as_bytes() == bytes
}

impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.as_str())
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_texts_of_any_length() {
        let lengths = (0..600).chain([262_135, 262_136, 262_137, 1, 1_000_000, 2]);
        let texts: Vec<_> = lengths.zip(0..).map(|(length, seed)| ["a", "b", "c"][seed % 3].repeat(length)).collect();
        let names: Vec<_> = texts.iter().map(|text| Name::new(text)).collect();
        for (name, text) in names.into_iter().zip(&texts) {
            assert!(name.as_str() == text && Name::find(text) == Some(name), "{}", text.len());
        }
    }

    #[test]
    fn spells_out_invalid_bytes() {
        assert_eq!(Name::from_bytes(b"a\xff"), Name::new("a\\xff"));
    }
}
