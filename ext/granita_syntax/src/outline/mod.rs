//! A file's declarations, lifted out of its tree into flat lists.

mod constants;
mod directives;
mod hoist;

use std::ops::Range;

pub(crate) use hoist::outline;

use crate::described::Descriptions;
use crate::tree::{self, CastKind, ClassKind, Expr, FieldKind, MethodDef};
use crate::{Name, Span};

/// Each list is in the order of the source.
#[derive(Debug, Default)]
pub struct Outline {
    /// The first is the top level. A scope comes after the one around it.
    pub scopes: Vec<Scope>,
    pub methods: Vec<Method>,
    /// Each `sig` call, whole.
    pub sigs: Vec<Expr>,
    /// Each run of sigs that no method follows, with its scope.
    pub stray_sigs: Vec<(Range<u32>, u32)>,
    /// The assignments themselves stay in the bodies, as do those of `fields` and the calls of `directives`.
    pub constants: Vec<Constant>,
    pub fields: Vec<Field>,
    pub directives: Vec<Directive>,
    pub descriptions: Descriptions,
}

impl Outline {
    /// Makes the passes over its code that follow at once faster, if it was made long ago.
    pub fn preload(&self) {
        let bodies = self.methods.iter().map(|method| &method.definition.body);
        tree::preload(self.sigs.iter().chain(self.scopes.iter().map(|scope| &scope.body)).chain(bodies));
    }

    /// From its first sig to its end.
    pub fn extent_of(&self, method: &Method) -> Span {
        method.sigs.clone().fold(method.span, |all, sig| all.cover(self.sigs[sig as usize].span))
    }
}

/// Stands in the tree for a declaration, by its index in the [`Outline`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hoisted {
    Scope(u32),
    /// Gives the method's name as a symbol.
    Method(u32),
    Sig(u32),
}

/// The top level, or the body of one `class` or `module`.
#[derive(Debug)]
pub struct Scope {
    pub parent: Option<u32>,
    pub kind: ClassKind,
    pub span: Span,
    pub header: Span,
    pub name: Expr,
    /// A `Constant` or `SelfValue`, and `Empty` in the place of anything else.
    pub superclass: Option<Expr>,
    /// The code that runs when the scope is loaded.
    pub body: Expr,
    /// It does more than hold other classes and constants.
    pub has_behavior: bool,
}

#[derive(Debug)]
pub struct Method {
    /// Where its constants are looked up.
    pub scope: u32,
    pub span: Span,
    pub definition: MethodDef,
    /// Indices of [`Outline::sigs`].
    pub sigs: Range<u32>,
    /// It belongs to the singleton of the scope's class.
    pub is_singleton: bool,
    /// A block may define it on any class.
    pub is_in_block: bool,
    /// What a bare `private`, or one of its kin, has made the default.
    pub visibility: Option<Visibility>,
    /// Equal for two definitions whose parameters differ at most in the names of positional ones, and in the block.
    pub shape: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visibility {
    Public,
    Protected,
    Private,
}

/// An assignment to a constant.
#[derive(Debug)]
pub struct Constant {
    pub scope: u32,
    pub span: Span,
    /// A `Constant` expression.
    pub target: Expr,
    pub value_span: Span,
    pub value: ConstantValue,
}

#[derive(Debug)]
pub enum ConstantValue {
    /// Only inference could tell its type.
    Unknown,
    /// A literal, or an array that may prove to hold only evident values.
    Evident(Expr),
    /// The type of a cast.
    Declared(CastKind, Expr),
    /// Another constant.
    Alias(Expr),
    /// The body of the block, if there is one.
    TypeAlias(Option<Expr>),
    TypeMember(Box<TypeMember>),
    /// `new`, in a `T::Enum`.
    EnumValue,
}

/// A `type_member`, a `type_template` or `has_attached_class!`.
#[derive(Debug, Default)]
pub struct TypeMember {
    pub is_template: bool,
    /// `in` or `out`.
    pub variance: Option<Name>,
    pub fixed: Option<Expr>,
    pub lower: Option<Expr>,
    pub upper: Option<Expr>,
}

/// An assignment of a cast to an instance or class variable.
#[derive(Debug)]
pub struct Field {
    pub scope: u32,
    /// The method that it stands in.
    pub method: Option<u32>,
    pub is_in_block: bool,
    pub kind: FieldKind,
    pub name: Name,
    pub span: Span,
    pub cast: CastKind,
    pub ty: Expr,
}

/// A call that says something about its class.
#[derive(Debug)]
pub struct Directive {
    pub scope: u32,
    pub span: Span,
    pub kind: DirectiveKind,
}

#[derive(Debug)]
pub enum DirectiveKind {
    /// A `Constant`, or `SelfValue`.
    Include(Expr),
    Extend(Expr),
    /// Sorbet ignores it.
    Prepend(Expr),
    Abstract,
    Interface,
    Final,
    Sealed,
    MixesInClassMethods(Expr),
    /// The whole call.
    RequiresAncestor(Expr),
    Visibility {
        method: Name,
        is_singleton: bool,
        visibility: Visibility,
    },
    PrivateConstant(Name),
    AliasMethod {
        alias: Name,
        original: Name,
    },
}
