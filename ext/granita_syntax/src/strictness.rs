//! The `# typed:` sigils.

/// How much is reported in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Strictness {
    Ignore,
    False,
    True,
    Strict,
    Strong,
}

impl Strictness {
    pub const ALL: [Self; 5] = [Self::Ignore, Self::False, Self::True, Self::Strict, Self::Strong];

    pub fn from_word(word: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|strictness| strictness.word() == word)
    }

    pub const fn word(self) -> &'static str {
        match self {
            Self::Ignore => "ignore",
            Self::False => "false",
            Self::True => "true",
            Self::Strict => "strict",
            Self::Strong => "strong",
        }
    }
}
