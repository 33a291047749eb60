//! What the shared algorithms ask about a program.

use granita_types::{Bounds, CoreClass, Hierarchy, Universe, Variance, plain_key, union};

use super::{ANYTHING, Atom, Kind, NO_RETURN, Type, UNTYPED};
use crate::Program;
use crate::symbols::ClassId;

impl Universe for Program {
    type Class = ClassId;
    type Name = Atom;

    const ALLOWS_EXTRA_ELEMENTS: bool = true;

    #[inline]
    fn kind(&self, ty: Type) -> &Kind {
        self.types.kind(ty)
    }

    fn intern(&self, kind: Kind) -> Type {
        Self::intern(self, kind)
    }

    fn core_class(&self, class: CoreClass) -> ClassId {
        match class {
            CoreClass::Nil => ClassId::NIL,
            CoreClass::True => ClassId::TRUE,
            CoreClass::False => ClassId::FALSE,
            CoreClass::Array => ClassId::ARRAY,
            CoreClass::Hash => ClassId::HASH,
            CoreClass::Proc => ClassId::PROC,
        }
    }

    fn singleton_class(&self, class: ClassId) -> ClassId {
        self.symbols.singleton_of(class)
    }

    fn derives_from(&self, class: ClassId, ancestor: ClassId) -> bool {
        self.symbols.derives_from(class, ancestor)
    }

    fn holds_everything(&self, class: ClassId) -> bool {
        class == ClassId::VOID
    }

    fn inherited_arguments(&self, class: ClassId, arguments: &[Type], ancestor: ClassId) -> Vec<Type> {
        let argument = |parameter| self.inherited_position(class, ancestor, parameter).and_then(|at| arguments.get(at));
        let members = self.symbols[ancestor].type_members.iter().enumerate();
        let given = members
            .map(|(at, &member)| argument(at).copied().or_else(|| self.given_argument(class, arguments, member)));
        given.map(|argument| argument.unwrap_or(UNTYPED)).collect()
    }

    fn variance(&self, class: ClassId, parameter: usize) -> Variance {
        let member = self.symbols[class].type_members.get(parameter);
        member.map_or(Variance::Erased, |&member| self.symbols[member].variance)
    }

    fn bounds(&self, variable: Atom) -> Bounds {
        match variable {
            Atom::Member(member) => self.bounds_of(member),
            _ => Bounds { lower: NO_RETURN, upper: ANYTHING },
        }
    }

    fn tuple_element(&self, elements: &[Type]) -> Type {
        if elements.is_empty() { UNTYPED } else { self.drop_literals(self.join_all(elements.iter().copied())) }
    }

    fn shape_arguments(&self, _fields: &[(Type, Type)]) -> Vec<Type> {
        vec![UNTYPED; self.symbols[ClassId::HASH].type_members.len()]
    }

    fn exact_arguments(&self, kind: &Kind) -> Option<Vec<Type>> {
        match kind {
            Kind::Shape(fields) if self.options.precise && !fields.is_empty() => {
                let pairs = || fields.iter().map(|&(key, value)| [plain_key(self, key), value]);
                let [keys, values] = [0, 1].map(|side| union(self, pairs().map(|pair| pair[side])));
                Some(vec![keys, values, union(self, pairs().map(|pair| self.tuple(pair)))])
            }
            // With an unknown to solve, the elements are joined all the same.
            Kind::Tuple(elements) if self.described.is_used && !elements.is_empty() && !elements.contains(&UNTYPED) => {
                Some(vec![union(self, elements.iter().copied())])
            }
            _ => None,
        }
    }

    #[inline]
    fn is_indirect(&self, sub: Type, sup: Type) -> bool {
        self.described.is_used && self.needs_unfolding_or_methods(sub, sup)
    }

    fn holds_indirectly(&self, sub: Type, sup: Type, holds: &mut dyn FnMut(Type, Type) -> bool) -> bool {
        self.holds_by_unfolding_or_methods(sub, sup, holds)
    }

    fn opaque_is_subtype(&self, opaque: Atom, sup: Type) -> bool {
        match (opaque, self.kind(sup)) {
            (Atom::Meta(ty), Kind::Opaque { name: Atom::Meta(other), .. }) => self.is_equivalent(ty, *other),
            (_, Kind::Class(class)) => self.derives_from(ClassId::T_TYPES_BASE, *class),
            _ => false,
        }
    }
}

impl Hierarchy for Program {
    fn stays_exact(&self, ty: Type) -> bool {
        self.described.is_used && (self.is_declared_literal(ty) || matches!(self.kind(ty), Kind::Shape(_)))
    }

    fn join_with_union(&self, other: Type, union: Type) -> Option<Type> {
        self.join_with_wide(other, union)
    }

    fn are_disjoint(&self, left: ClassId, right: ClassId) -> bool {
        let (left, right) = (self.symbols[left].flags, self.symbols[right].flags);
        left.is_final || right.is_final || (!left.is_module && !right.is_module)
    }

    fn inherited_position(&self, class: ClassId, ancestor: ClassId, parameter: usize) -> Option<usize> {
        if class == ancestor {
            return Some(parameter);
        }
        let member = *self.symbols[ancestor].type_members.get(parameter)?;
        self.symbols.type_member_index(class, self.symbols[member].name)
    }
}
