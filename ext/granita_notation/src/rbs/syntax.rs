//! RBS as it is written. Text is borrowed from the source, so parsing interns no name.

use crate::ParameterKind;
use crate::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Type<'s> {
    pub span: Span,
    pub kind: TypeKind<'s>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeKind<'s> {
    Base(Base),
    /// A class, an interface, an alias or a type variable, with its type arguments.
    Named(Path<'s>, Vec<Type<'s>>),
    Singleton(Path<'s>, Vec<Type<'s>>),
    Literal(Literal<'s>),
    Union(Vec<Type<'s>>),
    Intersection(Vec<Type<'s>>),
    Optional(Box<Type<'s>>),
    Tuple(Vec<Type<'s>>),
    Record(Vec<Field<'s>>),
    Proc(Box<Function<'s>>),
    /// The `?`, `? < Upper` and `? > Lower` of `ts`: some type argument within the bounds.
    Wildcard {
        lower: Option<Box<Type<'s>>>,
        upper: Option<Box<Type<'s>>>,
    },
}

/// The types that are keywords.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Base {
    Bool,
    Bot,
    Class,
    False,
    Instance,
    Nil,
    SelfType,
    Top,
    True,
    Untyped,
    Void,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Literal<'s> {
    /// `None` beyond 64 bits.
    Integer(Option<i64>),
    /// Without its quotes, and with its escapes as written.
    String(&'s str),
    Symbol(&'s str),
}

/// The text of a [`Literal`], with its escapes read.
pub fn unescape(written: &str) -> String {
    let mut text = String::with_capacity(written.len());
    let mut characters = written.chars();
    while let Some(character) = characters.next() {
        text.push(match (character == '\\').then(|| characters.next()).flatten() {
            Some('e') => '\x1b',
            Some('n') => '\n',
            Some('r') => '\r',
            Some('s') => ' ',
            Some('t') => '\t',
            escaped => escaped.unwrap_or(character),
        });
    }
    text
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field<'s> {
    pub is_optional: bool,
    /// `a:` is the symbol `:a`.
    pub key: Type<'s>,
    pub value: Type<'s>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word<'s> {
    pub span: Span,
    pub text: &'s str,
}

/// `a`, `A::B` or `::A::_C`
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path<'s> {
    pub span: Span,
    pub text: &'s str,
}

/// What the first character of a path's last name says it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathKind {
    /// Or a type variable.
    Class,
    Interface,
    Alias,
}

impl<'s> Path<'s> {
    pub fn is_absolute(self) -> bool {
        self.text.starts_with(':')
    }

    /// The text without a leading `::`.
    pub fn relative(self) -> &'s str {
        self.text.trim_start_matches(':')
    }

    pub fn last(self) -> &'s str {
        self.text.rsplit(':').next().unwrap_or_default()
    }

    pub fn kind(self) -> PathKind {
        match self.last().as_bytes() {
            [b'A'..=b'Z', ..] => PathKind::Class,
            [b'_', ..] => PathKind::Interface,
            _ => PathKind::Alias,
        }
    }
}

/// What a method, a proc or a block takes and gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Function<'s> {
    pub span: Span,
    /// In the order written, without the block. `None` for `(?)`.
    pub parameters: Option<Vec<Parameter<'s>>>,
    /// The type of `[self: Type]`.
    pub receiver: Option<Type<'s>>,
    pub block: Option<Box<Block<'s>>>,
    pub result: Type<'s>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter<'s> {
    pub span: Span,
    pub kind: ParameterKind,
    /// The keyword, or else the name after the type.
    pub name: Option<Word<'s>>,
    pub ty: Type<'s>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Block<'s> {
    pub span: Span,
    pub is_optional: bool,
    pub function: Function<'s>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MethodType<'s> {
    pub type_parameters: Vec<TypeParameter<'s>>,
    pub function: Function<'s>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter<'s> {
    pub span: Span,
    pub name: Word<'s>,
    pub is_unchecked: bool,
    /// `in` or `out`.
    pub variance: Option<Word<'s>>,
    pub upper: Option<Type<'s>>,
    pub lower: Option<Type<'s>>,
    pub default: Option<Type<'s>>,
}

/// An entry of a file, or of a class, module or interface.
#[derive(Clone, Debug, PartialEq)]
pub enum Declaration<'s> {
    Namespace(Namespace<'s>),
    /// `class A = B` or `module A = B`
    ClassAlias {
        name: Path<'s>,
        target: Path<'s>,
    },
    TypeAlias {
        name: Path<'s>,
        type_parameters: Vec<TypeParameter<'s>>,
        ty: Type<'s>,
    },
    Constant {
        name: Path<'s>,
        ty: Type<'s>,
    },
    /// A global, instance or class variable.
    Variable {
        name: Word<'s>,
        side: Side,
        ty: Type<'s>,
    },
    Method(Method<'s>),
    Attribute(Attribute<'s>),
    /// The keyword is `include`, `extend` or `prepend`.
    Mixin {
        keyword: Word<'s>,
        module: Path<'s>,
        arguments: Vec<Type<'s>>,
    },
    Alias {
        side: Side,
        name: Word<'s>,
        original: Word<'s>,
    },
    /// Each path, which may end in `*`, with the name after its `as`.
    Use(Vec<(Path<'s>, Option<Path<'s>>)>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Namespace<'s> {
    pub kind: NamespaceKind,
    pub name: Path<'s>,
    pub type_parameters: Vec<TypeParameter<'s>>,
    pub superclass: Option<Path<'s>>,
    pub superclass_arguments: Vec<Type<'s>>,
    /// What a module says that its includers are.
    pub self_types: Vec<Path<'s>>,
    pub members: Vec<Declaration<'s>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NamespaceKind {
    Class,
    Module,
    Interface,
}

/// Whether a method belongs to the instances, to the class itself, or (`self?.`) to both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Instance,
    Singleton,
    Both,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Method<'s> {
    pub name: Word<'s>,
    pub side: Side,
    /// `%a{pure}`: two calls give the same.
    pub is_pure: bool,
    /// What follows the colon, and where. [`Method::overloads`] parses it.
    pub(super) text: &'s [u8],
    pub(super) origin: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Overloads<'s> {
    pub types: Vec<MethodType<'s>>,
    /// It ends in `...`: another declaration has more overloads.
    pub is_partial: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Attribute<'s> {
    pub name: Word<'s>,
    pub side: Side,
    pub reads: bool,
    pub writes: bool,
    /// Whether parentheses name another instance variable than its own, or none.
    pub has_other_variable: bool,
    pub ty: Type<'s>,
}
