//! Which errors are reported.

use granita_syntax::code::{self, Code};

#[derive(Debug, Default)]
pub struct Filter {
    pub isolated: Vec<u16>,
    pub suppressed: Vec<u16>,
    pub quiet: bool,
    pub last_phase: Phase,
}

impl Filter {
    pub fn is_contradictory(&self) -> bool {
        !self.isolated.is_empty() && !self.suppressed.is_empty()
    }

    /// Nothing hides an internal error, since the verdict is then incomplete.
    pub fn admits(&self, code: Code) -> bool {
        code == code::INTERNAL_ERROR
            || !self.quiet
                && Phase::of(code) <= self.last_phase
                && !self.suppressed.contains(&code.number)
                && (self.isolated.is_empty() || self.isolated.contains(&code.number))
    }
}

/// The phases of `--stop-after`. They are Sorbet's, and each owns a range of codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Phase {
    Init,
    Parser,
    Rbs,
    Desugarer,
    Rewriter,
    Namer,
    Resolver,
    Cfg,
    #[default]
    Inferencer,
}

impl Phase {
    pub const WORDS: &str = "`init`, `parser`, `rbs`, `desugarer`, `rewriter`, `local-vars`, `namer`, `resolver`, \
                             `cfg` or `inferencer`";

    pub fn from_word(word: &str) -> Option<Self> {
        Some(match word {
            "init" => Self::Init,
            "parser" => Self::Parser,
            "rbs" => Self::Rbs,
            "desugarer" => Self::Desugarer,
            "rewriter" | "local-vars" => Self::Rewriter,
            "namer" => Self::Namer,
            "resolver" => Self::Resolver,
            "cfg" => Self::Cfg,
            "inferencer" => Self::Inferencer,
            _ => return None,
        })
    }

    fn of(code: Code) -> Self {
        match code.number {
            ..3000 => Self::Parser,
            3000..3500 => Self::Desugarer,
            3500..3550 => Self::Rewriter,
            3550..4000 => Self::Rbs,
            4000..5000 => Self::Namer,
            5000..6000 => Self::Resolver,
            6000..7000 => Self::Cfg,
            7000.. => Self::Inferencer,
        }
    }
}
