//! What names and type annotations mean.

use granita_syntax::tree::Expr;
use granita_syntax::{FileId, Reporter};
use granita_types::Type;

use crate::Program;
use crate::symbols::{ClassId, ConstantId, FieldId, MethodId, Signature, Symbol};

/// Where a constant is written: a scope of a file's outline.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexical {
    pub file: FileId,
    pub scope: u32,
}

impl Program {
    /// What a `Constant` expression names, with aliases followed. Reports why not, and a private constant.
    pub(crate) fn resolve_constant(
        &self,
        _lexical: Lexical,
        _constant: &Expr,
        _reporter: &mut Reporter,
    ) -> Option<Symbol> {
        todo!()
    }

    /// The type of a cast in the body of `method`, or of a class if there is none, whose `self` is a `self_class`.
    /// Type parameters come back as [`Atom::Parameter`](crate::types::Atom::Parameter)s. A fault gives `T.untyped`.
    pub(crate) fn read_cast_type(
        &self,
        _lexical: Lexical,
        _self_class: ClassId,
        _method: Option<MethodId>,
        _annotation: &Expr,
        _reporter: &mut Reporter,
    ) -> Type {
        todo!()
    }

    /// One, or one for each overload. `method` is not an alias.
    pub fn signatures(&self, _method: MethodId) -> &[Signature] {
        todo!()
    }

    /// The declared or evident type of a [`ConstantKind::Value`](crate::symbols::ConstantKind::Value).
    pub fn constant_type(&self, _constant: ConstantId) -> Option<Type> {
        todo!()
    }

    pub fn field_type(&self, _field: FieldId) -> Type {
        todo!()
    }
}
