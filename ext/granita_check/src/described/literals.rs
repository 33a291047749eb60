//! Literal types. Inference widens a literal to its class wherever values meet, unless a declared type mentions it.

use crate::Program;
use crate::types::{Kind, Type};

impl Program {
    pub(crate) fn is_declared_literal(&self, ty: Type) -> bool {
        self.described.is_used && self.described.literals.contains(&ty)
    }

    pub(crate) fn drop_undeclared_literal(&self, ty: Type) -> Type {
        if self.is_declared_literal(ty) { ty } else { self.drop_literal(ty) }
    }

    /// As [`drop_literal`](Self::drop_literal), for each member of a union too.
    pub(crate) fn drop_literals(&self, ty: Type) -> Type {
        match self.kind(ty) {
            Kind::Union(members) if members.iter().any(|&member| self.is_declared_literal(member)) => {
                self.join_all(members.iter().map(|&member| self.drop_literal(member)))
            }
            _ => self.drop_literal(ty),
        }
    }
}
