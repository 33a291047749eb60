//! What `.rbs` files and `ts` annotations say.
//!
//! A sig belongs to the `def` after it. A description names its method, which may be defined in any file or in none,
//! so it is kept beside the outline, and the two are matched once the whole program is known.

mod deal;
mod file;
mod ts;
mod types;

pub use deal::{Dealt, Misfit};
pub(crate) use file::outline_of_rbs;
pub use granita_notation::ts::is_variable;
pub(crate) use ts::{is_annotated, read_annotations};
pub(crate) use types::{form, literal};

use crate::tree::{Expr, FieldKind, ParameterKind};
use crate::{Name, Span};

/// The words of `granita/ts`.
pub const TS_PRELUDE: &str = include_str!("ts.rbs");

/// Types are [`Builtin::Type`](crate::tree::Builtin::Type)s.
#[derive(Debug, Default)]
pub struct Descriptions {
    pub classes: Vec<ClassDescription>,
    pub aliases: Vec<AliasDescription>,
    pub methods: Vec<MethodDescription>,
    pub fields: Vec<FieldDescription>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Rbs,
    Ts,
}

/// The class that a description is about.
#[derive(Clone, Debug)]
pub struct Subject {
    /// Where constants are looked up. Its class is the subject, unless there is a `path`.
    pub scope: u32,
    pub path: Option<Expr>,
    pub is_singleton: bool,
}

#[derive(Debug)]
pub struct ClassDescription {
    pub subject: Subject,
    pub is_interface: bool,
    /// In `ts`, some may prove to be classes, as in `type Sum[Integer]`.
    pub variables: Vec<Variable>,
    pub parents: Vec<Parent>,
    /// The constants that name what a module's includers are.
    pub self_types: Vec<Expr>,
}

/// An ancestor, with its type arguments.
#[derive(Debug)]
pub struct Parent {
    pub constant: Expr,
    pub arguments: Vec<Expr>,
    pub is_extended: bool,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Name,
    pub span: Span,
    /// `in` or `out`.
    pub variance: Option<Name>,
    pub lower: Option<Expr>,
    pub upper: Option<Expr>,
}

#[derive(Debug)]
pub struct AliasDescription {
    pub scope: u32,
    /// The constant `type a`.
    pub target: Expr,
    pub variables: Vec<Variable>,
    pub ty: Expr,
}

#[derive(Debug)]
pub struct MethodDescription {
    pub subject: Subject,
    pub name: Name,
    pub span: Span,
    /// None, if all that is known is that the method exists.
    pub overloads: Vec<Overload>,
    /// It ends in `...`, and so adds to the method's other signatures.
    pub is_partial: bool,
}

#[derive(Clone, Debug)]
pub struct Overload {
    pub span: Span,
    pub notation: Notation,
    /// A reader, or `%a{pure}`: a second call is taken to give what the first did.
    pub is_pure: bool,
    pub variables: Vec<Variable>,
    /// Without the block. `None` for `(?)`.
    pub parameters: Option<Vec<DescribedParameter>>,
    pub block: Option<Expr>,
    pub block_self: Option<Expr>,
    pub result: Expr,
}

#[derive(Clone, Debug)]
pub struct DescribedParameter {
    pub span: Span,
    pub kind: ParameterKind,
    pub name: Option<Name>,
    pub ty: Expr,
}

#[derive(Debug)]
pub struct FieldDescription {
    pub subject: Subject,
    pub kind: FieldKind,
    pub name: Name,
    pub span: Span,
    pub ty: Expr,
}

impl Descriptions {
    pub fn is_empty(&self) -> bool {
        self.classes.is_empty() && self.aliases.is_empty() && self.methods.is_empty() && self.fields.is_empty()
    }

    /// Those of values. Bounds and the arguments of ancestors are left out.
    pub fn types(&self) -> impl Iterator<Item = &Expr> {
        let in_methods = self.methods.iter().flat_map(|method| &method.overloads).flat_map(|overload| {
            let parameters = overload.parameters.iter().flatten().map(|parameter| &parameter.ty);
            parameters.chain(&overload.block).chain([&overload.result])
        });
        in_methods.chain(self.aliases.iter().map(|alias| &alias.ty)).chain(self.fields.iter().map(|field| &field.ty))
    }
}

impl FieldDescription {
    fn new(subject: Subject, name: &str, span: Span, ty: Expr) -> Self {
        let kind = match name.as_bytes() {
            [b'$', ..] => FieldKind::Global,
            [b'@', b'@', ..] => FieldKind::Class,
            _ => FieldKind::Instance,
        };
        Self { subject, kind, name: Name::new(name), span, ty }
    }
}
