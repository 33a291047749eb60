//! The kinds of parameter, as Ruby and every notation have them.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParameterKind {
    Required,
    Optional,
    Rest,
    Keyword,
    OptionalKeyword,
    KeywordRest,
    Block,
    /// The `b` of `|a; b|`.
    BlockLocal,
}

impl ParameterKind {
    pub const fn is_positional(self) -> bool {
        matches!(self, Self::Required | Self::Optional | Self::Rest)
    }

    pub const fn is_keyword(self) -> bool {
        matches!(self, Self::Keyword | Self::OptionalKeyword | Self::KeywordRest)
    }
}
