//! A file's declarations, lifted out of its tree into flat lists.

use crate::Span;
use crate::tree::{ClassKind, Expr, MethodDef};

#[derive(Debug, Default)]
pub struct Outline {
    /// The first is the top level. A scope comes after the one around it.
    pub scopes: Vec<Scope>,
    /// In the order of the source.
    pub methods: Vec<Method>,
    /// Each `sig` call, whole.
    pub sigs: Vec<Expr>,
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
    pub superclass: Option<Expr>,
    /// The code that runs when the scope is loaded.
    pub body: Expr,
}

#[derive(Debug)]
pub struct Method {
    /// Where its constants are looked up.
    pub scope: u32,
    pub span: Span,
    pub definition: MethodDef,
    /// Indices of [`Outline::sigs`].
    pub sigs: std::ops::Range<u32>,
}
