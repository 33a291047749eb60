//! What is left of a type after a test.

use granita_types::Universe;

use super::{ANYTHING, FALSE, FALSY, Kind, NIL, NO_RETURN, Type, UNTYPED};
use crate::Program;
use crate::symbols::{ClassId, Rarities};

const FALSY_CLASSES: [ClassId; 2] = [ClassId::NIL, ClassId::FALSE];

impl Program {
    /// `ty` without the instances of `classes`. A sealed class is taken apart if that removes something.
    pub fn without_instances(&self, ty: Type, classes: &[ClassId]) -> Type {
        match self.kind(ty) {
            Kind::Union(members) => {
                let shortcut = if let &[class] = classes { self.without_leaf(ty, class) } else { None };
                shortcut.unwrap_or_else(|| self.filter_union(ty, members, |it| self.without_instances(it, classes)))
            }
            Kind::Intersection(members) => {
                let left = || members.iter().map(|&member| self.without_instances(member, classes));
                if left().eq(members.iter().copied()) {
                    ty
                } else {
                    left().fold(ANYTHING, |all, ty| self.meet(all, ty))
                }
            }
            Kind::Variable(variable) => {
                let upper = self.bounds(*variable).upper;
                let left = self.without_instances(upper, classes);
                if left == upper { ty } else { self.meet(ty, left) }
            }
            _ => match self.class_of(ty) {
                Some(class) if classes.iter().any(|&dropped| self.derives_from(class, dropped)) => NO_RETURN,
                Some(class) => self.sealed_cases(class).map_or(ty, |cases| {
                    let left = self.without_instances(cases, classes);
                    match self.kind(ty) {
                        _ if left == cases => ty,
                        Kind::Applied(..) => {
                            self.join_all(self.alternatives(&left).iter().map(|&case| self.meet(case, ty)))
                        }
                        _ => left,
                    }
                }),
                None => ty,
            },
        }
    }

    /// The union of a sealed class's children, if its instances are all theirs.
    pub fn sealed_cases(&self, class: ClassId) -> Option<Type> {
        let (flags, Rarities { sealed_children, cases, .. }) =
            (self.symbols[class].flags, self.symbols[class].rarities());
        let is_exhaustive = flags.is_sealed && (flags.is_abstract || flags.is_module);
        let union = || granita_types::union(self, sealed_children.iter().map(|&child| self.instance_type(child)));
        (is_exhaustive && !sealed_children.is_empty()).then(|| *cases.get_or_init(union))
    }

    /// `ty` without the values of `removed`, as far as classes can tell.
    pub fn subtract(&self, ty: Type, removed: Type) -> Type {
        match self.kind(removed) {
            Kind::Class(class) | Kind::Applied(class, _) => self.without_instances(ty, &[*class]),
            Kind::Union(members) => members.iter().fold(ty, |left, &member| self.subtract(left, member)),
            Kind::Literal(..) if self.is_declared_literal(removed) => self.filter_union(
                ty,
                self.alternatives(&ty),
                |member| if member == removed { NO_RETURN } else { member },
            ),
            _ => ty,
        }
    }

    pub fn without_nil(&self, ty: Type) -> Type {
        self.without_instances(ty, &[ClassId::NIL])
    }

    pub fn truthy_part(&self, ty: Type) -> Type {
        self.without_instances(ty, &FALSY_CLASSES)
    }

    pub fn falsy_part(&self, ty: Type) -> Type {
        self.meet(ty, FALSY)
    }

    pub fn can_be_truthy(&self, ty: Type) -> bool {
        self.truthy_part(ty) != NO_RETURN
    }

    pub fn can_be_falsy(&self, ty: Type) -> bool {
        match self.kind(ty) {
            Kind::Variable(variable) => self.can_be_falsy(self.bounds(*variable).upper),
            Kind::Intersection(members) => members.iter().all(|&member| self.can_be_falsy(member)),
            Kind::Union(members) => members.iter().any(|&member| self.can_be_falsy(member)),
            _ => ty == UNTYPED || self.is_subtype(NIL, ty) || self.is_subtype(FALSE, ty),
        }
    }

    /// Such as `nil`, one value of an enum, or a literal that is declared as a type.
    pub fn has_one_value(&self, ty: Type) -> bool {
        let symbols = &self.symbols;
        let (Kind::Class(class) | Kind::Applied(class, _)) = *self.kind(ty) else {
            return self.is_declared_literal(ty);
        };
        let flags = symbols[class].flags;
        [ClassId::NIL, ClassId::TRUE, ClassId::FALSE].contains(&class)
            || flags.is_enum_value
            || (flags.is_final && symbols.derives_from(class, ClassId::SINGLETON))
    }

    fn filter_union(&self, whole: Type, members: &[Type], filter: impl Fn(Type) -> Type) -> Type {
        let left: smallvec::SmallVec<[Type; 4]> = members.iter().map(|&member| filter(member)).collect();
        if *left == *members {
            whole
        } else {
            granita_types::union(self, left.into_iter().filter(|&ty| ty != NO_RETURN))
        }
    }
}
