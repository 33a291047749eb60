//! The small language that all of Ruby is lowered to.
//!
//! `&&`, `case`, `&.`, `+=`, `for`, multiple assignment and pattern matching are spelt out as [`If`]s,
//! [`Call`]s and assignments to temporaries. What no Ruby method can express is a [`Builtin`].

pub mod build;

mod preload;
mod walk;

pub use granita_notation::ParameterKind;
pub(crate) use preload::preload;
/// A vector that takes one word in its owner.
pub use thin_vec::ThinVec as List;

use crate::outline::Hoisted;
use crate::rbs::syntax::Base;
use crate::{Name, Span};

// Trees are most of a check's memory.
const _: () = assert!(size_of::<Expr>() <= 24 && size_of::<Call>() <= 80);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Expr {
    pub span: Span,
    pub kind: ExprKind,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum ExprKind {
    /// No code, as in a missing `else`. It gives `nil`, and is never reported as unreachable.
    #[default]
    Empty,
    Literal(Literal),
    SelfValue,
    Local(Local),
    /// The block of the enclosing method, named or not. `yield x` is `<this>.call(x)`.
    MethodBlock,
    /// The name keeps its `@`, `@@` or `$`.
    Field(FieldKind, Name),
    /// [`Expr::as_constant`] reads it. The parts are inline, so that a plain name takes no memory of its own.
    Constant {
        name: Name,
        is_under_root: bool,
        base: Option<Box<Expr>>,
    },
    /// The target is a `Local`, a `Field` or a `Constant`.
    Assign(Box<Assign>),
    Call(Box<Call>),
    Builtin(Builtin, List<Expr>),
    Cast(Box<Cast>),
    /// Without splats: see [`Builtin::Splat`].
    Array(List<Expr>),
    /// Without `**`: see [`Builtin::MergeHashes`].
    Hash(List<Pair>),
    /// Gives the value of the last. Never empty.
    Sequence(List<Expr>),
    If(Box<If>),
    While(Box<While>),
    Rescue(Box<Rescue>),
    Return(Box<Expr>),
    Break(Box<Expr>),
    Next(Box<Expr>),
    Retry,
    /// Only before the outline is made.
    Class(Box<ClassDef>),
    /// Only before the outline is made.
    Method(Box<MethodDef>),
    /// What the outline leaves in the place of a declaration.
    Hoisted(Hoisted),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Literal {
    Nil,
    True,
    False,
    Integer(Packed<i64>),
    Float(Packed<f64>),
    String(Name),
    Symbol(Name),
}

/// A number that is aligned as a name is, which saves every expression a word.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(Rust, packed(4))]
pub struct Packed<T: Copy>(pub T);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Local {
    /// Scoped as in Ruby: one first assigned in a block ends with the block.
    Named(Name),
    /// Made by lowering. The number is unique in its file.
    Temporary(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FieldKind {
    Instance,
    Class,
    Global,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConstantPath<'a> {
    pub base: ConstantBase<&'a Expr>,
    pub name: Name,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ConstantBase<Base> {
    /// `A`
    Lexical,
    /// `::A`
    Root,
    /// `B::A`, or `anything::A`
    Under(Base),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Assign {
    pub target: Expr,
    pub value: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Call {
    /// `SelfValue` with an empty span when none is written.
    pub receiver: Expr,
    pub method: Name,
    /// Empty when the source does not name the method, as for the `===` of a `when`.
    pub method_span: Span,
    pub form: CallForm,
    /// Positional. A call with a splat has exactly one, the array of them all, and the form [`CallForm::SPLAT`].
    pub arguments: Box<[Expr]>,
    pub keywords: Keywords,
    pub block: Option<Box<BlockArgument>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CallForm(pub u8);

impl CallForm {
    pub const PLAIN: Self = Self(0);
    /// `super`. The method is named `<super>`.
    pub const SUPER: Self = Self(1);
    /// With `SUPER`: bare `super`, which passes the method's parameters on.
    pub const FORWARDS: Self = Self(2);
    /// The only positional argument is an array of all of them.
    pub const SPLAT: Self = Self(4);
    /// The receiver is `self` in the source, though a temporary holds it: private methods may be called.
    pub const ON_SELF: Self = Self(8);
    /// The head of the right side of `a.b && a.b.c`, where the left side made the very call that is its receiver.
    pub const REPEATS_CONDITION: Self = Self(16);
    /// Made by a DSL, rather than written.
    pub const GENERATED: Self = Self(32);
    /// The body of `&:name`. Its arguments are whatever the block is given after the receiver.
    pub const FROM_SYMBOL: Self = Self(64);

    pub const fn has(self, flag: Self) -> bool {
        self.0 & flag.0 != 0
    }

    pub const fn with(self, flag: Self) -> Self {
        Self(self.0 | flag.0)
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Keywords {
    #[default]
    None,
    /// `a: 1, "b" => 2`, without braces.
    Pairs(List<Pair>),
    /// Keywords with a `**` among them, as the one [`Builtin::MergeHashes`] that they make.
    Splat(Box<Expr>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pair {
    pub key: Expr,
    pub value: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub enum BlockArgument {
    /// Also `&:name`, as `{ |temporary| temporary.name }`.
    Literal(Block),
    /// `&value`
    Pass(Expr),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Block {
    /// From `do` or `{` to the end.
    pub span: Span,
    pub parameters: Box<[Parameter]>,
    pub body: Expr,
}

/// A destructuring parameter is a temporary, which the start of the body takes apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// An anonymous one is named `*`, `**` or `&`; `...` is all three.
    pub local: Local,
    pub kind: ParameterKind,
    pub span: Span,
    pub default: Option<Box<Expr>>,
}

/// An operation with a typing rule of its own. Each says what its operands are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Builtin {
    /// Any operands, which are checked. Gives `T.untyped`.
    Untyped,
    /// No operands: the body of a generated method. Gives `T.untyped` as far as flow goes, and is never an error.
    Unimplemented,
    /// The parts of `"a#{b}"`. Gives `String`.
    Interpolate,
    /// The two ends, `Empty` if left out.
    Range,
    /// No operands: `defined?`, and `$&` and its kin. Gives `T.nilable(String)`.
    Defined,
    /// `when *patterns`: the subject's variable and a [`Splat`](Self::Splat). Gives `T::Boolean`. A tuple of classes
    /// narrows the subject.
    MatchesAny,
    /// `*value`: the array that one operand spreads into. `[a, *b]` is `[a].concat(<Splat>(b))`.
    Splat,
    /// One operand, as a tuple for `a, b, *c, d = value`, with at least `before + after` elements.
    Destructure { before: u16, after: u16 },
    /// The one operand of a `**`, converted with `to_hash`.
    ToHash,
    /// `Hash` literals and `ToHash`es, merged from left to right.
    MergeHashes,
    /// The `nil` that `a&.b` gives. The operand is the receiver's variable; the span is that of the `&.`.
    SafeNavigationNil,
    /// `subject in pattern`, where the subject is a variable. Gives `T::Boolean`.
    Match,
    /// Only in a [`Match`](Self::Match). There an `Assign` binds what its value matches, and other code is
    /// compared with `===`.
    Pattern(PatternForm),
    /// Raises, since no pattern has matched. Its operand, if any, is a subject that some pattern must match.
    Unmatched,
    /// A type of RBS or `ts`, where a cast or a declaration has its type. It is never evaluated.
    Type(TypeForm),
    /// `Array.(Integer)` in `ts`: the call, and then each argument as a [`Type`](Self::Type).
    Instantiate,
}

/// Each says what its operands are, unless they are just types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeForm {
    Base(Base),
    /// A class, an interface or an alias: a `Constant` or a [`FirstOf`](Self::FirstOf), and then its type arguments.
    Named,
    /// A `Constant` in `ts`, where a type variable may be declared in another file.
    NameOrVariable,
    /// The `Constant`s that `use` directives let one name stand for.
    FirstOf,
    /// A name, as in [`Named`](Self::Named).
    Singleton,
    /// The type parameter at this position of the class, the interface or the alias.
    Member(u8),
    /// The symbol of one of the method's type parameters.
    Parameter,
    /// A `Literal`.
    Literal,
    Union,
    Intersection,
    Tuple,
    /// Each key, and then its value.
    Record,
    OptionalKey,
    /// The result, and then the parameters.
    Proc,
    /// The lower and the upper bound, either of which may be `Empty`.
    Wildcard,
    /// The type of a `Literal`, or of a `Local` that is a parameter of `initialize`.
    Initial,
}

/// A collection's first operand is the constant before its brackets, or [`Anything`](Self::Anything).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PatternForm {
    Anything,
    /// `a | b`
    Either,
    /// `[a, *b, c]`, with the index of the splat among the elements.
    Array {
        rest: Option<u16>,
    },
    /// `[*a, b, *c]`, whose first and last elements are splats.
    Find,
    /// `{a: b, **c}`: the splat, and then each key and its pattern. It is closed by `**nil`, or by having no keys.
    Hash {
        is_closed: bool,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Cast {
    pub kind: CastKind,
    pub value: Expr,
    /// In Sorbet's type syntax.
    pub ty: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CastKind {
    Let,
    Cast,
    AssertType,
    Bind,
    /// A `T.let` that a DSL made, whose value is not compared with the type.
    UncheckedLet,
    /// A `T.bind` that a DSL made, which is never redundant.
    GeneratedBind,
    /// The `A` of `X = A.new`, which inference must confirm.
    Assume,
}

#[derive(Clone, Debug, PartialEq)]
pub struct If {
    pub condition: Expr,
    pub then: Expr,
    pub otherwise: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct While {
    pub condition: Expr,
    pub body: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rescue {
    pub body: Expr,
    pub clauses: Vec<RescueClause>,
    pub otherwise: Expr,
    pub ensure: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RescueClause {
    pub span: Span,
    /// None stands for `StandardError`.
    pub exceptions: Vec<Expr>,
    /// A `Local`. For any other target it is a temporary, which the start of the body assigns from.
    pub variable: Expr,
    pub body: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassDef {
    pub kind: ClassKind,
    /// From `class` to the end of the superclass.
    pub header: Span,
    /// A `Constant`, or `SelfValue` for `class << self`.
    pub name: Expr,
    pub superclass: Option<Expr>,
    pub body: Vec<Expr>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ClassKind {
    Class,
    Module,
    /// `class << self`
    Singleton,
}

#[derive(Clone, Debug, PartialEq)]
pub struct MethodDef {
    pub name: Name,
    /// From `def` to the end of the parameters.
    pub header: Span,
    /// `def self.name`
    pub is_singleton: bool,
    pub origin: MethodOrigin,
    pub parameters: Vec<Parameter>,
    /// The first `yield` or `block_given?`.
    pub uses_block: Option<Span>,
    pub body: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MethodOrigin {
    Written,
    /// By `attr_reader` and its kin. It needs a sig in a strict file, as a written one does.
    Attribute,
    /// By another DSL. It needs no sig.
    Generated,
}

impl Expr {
    pub const fn new(span: Span, kind: ExprKind) -> Self {
        Self { span, kind }
    }

    pub fn is_empty(&self) -> bool {
        matches!(self.kind, ExprKind::Empty)
    }

    /// The expression that gives a sequence its value, and any other itself.
    pub fn last(&self) -> &Self {
        let mut value = self;
        while let ExprKind::Sequence(statements) = &value.kind
            && let Some(last) = statements.last()
        {
            value = last;
        }
        value
    }

    pub fn as_call(&self) -> Option<&Call> {
        match &self.kind {
            ExprKind::Call(call) => Some(call),
            _ => None,
        }
    }

    pub fn as_constant(&self) -> Option<ConstantPath<'_>> {
        let ExprKind::Constant { name, is_under_root, ref base } = self.kind else { return None };
        let top = if is_under_root { ConstantBase::Root } else { ConstantBase::Lexical };
        Some(ConstantPath { base: base.as_deref().map_or(top, ConstantBase::Under), name })
    }

    pub fn as_symbol(&self) -> Option<Name> {
        match self.kind {
            ExprKind::Literal(Literal::Symbol(name)) => Some(name),
            _ => None,
        }
    }

    /// Whether this is the top-level constant `name`, with or without its leading `::`, going by syntax alone.
    pub fn is_top_level(&self, name: &str) -> bool {
        self.as_constant()
            .is_some_and(|path| !matches!(path.base, ConstantBase::Under(_)) && path.name.as_str() == name)
    }
}

impl Call {
    pub fn is_on_self(&self) -> bool {
        matches!(self.receiver.kind, ExprKind::SelfValue) || self.form.has(CallForm::ON_SELF)
    }

    pub fn literal_block(&self) -> Option<&Block> {
        match self.block.as_deref() {
            Some(BlockArgument::Literal(block)) => Some(block),
            _ => None,
        }
    }

    /// The keywords, unless there is a `**` among them.
    pub fn pairs(&self) -> &[Pair] {
        match &self.keywords {
            Keywords::Pairs(pairs) => pairs,
            _ => &[],
        }
    }
}
