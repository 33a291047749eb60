//! What one file says. Its constants are still as they were written.

use granita_syntax::outline::Visibility;
use granita_syntax::tree::ParameterKind;
use rustc_hash::FxHashSet;

use super::Constant;

/// Stands in a name for a part that is only known at run time.
pub const HOLE: &str = "__hole__";

#[derive(Default)]
pub struct Facts {
    /// The first is the top level. A scope comes after the one around it.
    pub(super) scopes: Vec<Scope>,
    pub(super) list: Vec<Fact>,
    /// Its symbols, and the strings that could be names.
    pub words: FxHashSet<String>,
    pub has_syntax_error: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Class,
    Module,
}

pub(super) struct Scope {
    pub parent: usize,
    pub name: String,
    /// Missing if the name only refers to a class, as the receiver of `class_eval` does.
    pub kind: Option<Kind>,
    pub superclass: Option<String>,
}

/// What a declaration is made on.
#[derive(Clone, Copy, Default)]
pub(super) struct Target {
    pub scope: usize,
    pub is_singleton: bool,
    /// It is made on whatever includes the scope's module.
    pub is_includer: bool,
}

pub(super) struct Fact {
    pub target: Target,
    /// The scope in which its constants are looked up.
    pub lexical: usize,
    pub kind: FactKind,
}

pub(super) enum FactKind {
    Method(String, Method),
    Alias { name: String, original: String },
    Visibility(String, Visibility),
    ModuleFunction(String),
    Mixin(String),
    ClassMethods(String),
    Constant(String, Constant),
    Statement(String),
    EnumValue(String),
    Unseen(Unseen),
}

#[derive(Clone, Debug)]
pub struct Method {
    pub parameters: Vec<Parameter>,
    pub visibility: Visibility,
    /// Its `sig`s, or the lines of its RBS comment.
    pub sigs: Vec<String>,
    /// The comment above it, without the `#`s.
    pub comment: String,
    /// It yields, or passes its block on, without naming it.
    pub uses_block: bool,
    /// It is defined in a branch, as a stand-in for a newer Ruby's method is.
    pub is_conditional: bool,
    /// The method of the same class whose types it has.
    pub same_as: Option<(bool, String)>,
    /// The index of its file, and its line.
    pub source: Option<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub kind: ParameterKind,
    /// Empty for an anonymous one.
    pub name: String,
    /// The type of its default, if that is a literal.
    pub default: Option<&'static str>,
}

/// Methods or constants that the code may define, under names that cannot be read off it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unseen {
    /// The known parts of the name, between which anything may stand.
    Pattern(Vec<String>),
    /// A macro was given this name.
    Argument(String),
    /// It has an ancestor that is computed.
    Anything,
    Constants,
}

impl Method {
    pub fn taking(parameters: Vec<Parameter>) -> Self {
        Self {
            parameters,
            visibility: Visibility::Public,
            sigs: Vec::new(),
            comment: String::new(),
            uses_block: false,
            is_conditional: false,
            same_as: None,
            source: None,
        }
    }

    pub fn taking_anything() -> Self {
        Self::taking(vec![Parameter::new(ParameterKind::Rest, "args"), Parameter::new(ParameterKind::Block, "block")])
    }

    /// Whether the same calls fit both.
    pub(super) fn has_shape_of(&self, other: &Self) -> bool {
        self.shape().eq(other.shape())
    }

    fn shape(&self) -> impl Iterator<Item = (ParameterKind, &str)> {
        self.parameters.iter().filter(|it| it.kind != ParameterKind::Block).map(|it| match it.kind {
            ParameterKind::Keyword | ParameterKind::OptionalKeyword => (it.kind, it.name.as_str()),
            kind => (kind, ""),
        })
    }
}

impl Parameter {
    pub fn new(kind: ParameterKind, name: &str) -> Self {
        Self { kind, name: name.to_owned(), default: None }
    }
}

impl Unseen {
    pub(super) fn of_name(name: &str) -> Self {
        Self::Pattern(name.split(HOLE).map(str::to_owned).collect())
    }
}
