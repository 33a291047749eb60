//! Types as they are written.

use crate::{CoreClass, Kind, Type, Universe};

/// How a universe spells what its types mention.
pub trait Names: Universe {
    /// `None` for an anonymous class, which unions and intersections leave out.
    fn class_name(&self, class: Self::Class) -> Option<String>;

    /// What comes before the brackets of an applied generic, such as `T::Array`.
    fn generic_name(&self, class: Self::Class) -> Option<String> {
        self.class_name(class)
    }

    /// What `T.class_of` encloses.
    fn attached_name(&self, class: Self::Class) -> Option<String> {
        self.class_name(class)
    }

    /// The whole text of a type that the universe spells in its own way.
    fn spelling(&self, _ty: Type) -> Option<String> {
        None
    }

    /// A literal, a variable, an opaque type or the parameter of a proc.
    fn text(&self, name: Self::Name) -> Option<String>;

    /// A key of a shape, with the colon or arrow that follows it.
    fn label(&self, key: Self::Name) -> String;
}

/// The order in which the members of unions and intersections are shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberOrder {
    AsWritten,
    /// Sorted, with one member for each name, so that the text does not depend on how the type was made.
    ByName,
}

/// The source text of a type, or `None` if it is an anonymous class.
pub fn display<U: Names>(universe: &U, ty: Type, order: MemberOrder) -> Option<String> {
    Printer { universe, order }.name(ty)
}

struct Printer<'a, U> {
    universe: &'a U,
    order: MemberOrder,
}

impl<U: Names> Printer<'_, U> {
    fn name(&self, ty: Type) -> Option<String> {
        let universe = self.universe;
        if let Some(spelling) = universe.spelling(ty) {
            return Some(spelling);
        }
        Some(match universe.kind(ty) {
            Kind::Untyped => "T.untyped".into(),
            Kind::Anything => "T.anything".into(),
            Kind::NoReturn => "T.noreturn".into(),
            Kind::Void => "<VOID>".into(),
            Kind::SelfType => "T.self_type".into(),
            Kind::AttachedClass => "T.attached_class".into(),
            Kind::Class(class) => universe.class_name(*class)?,
            Kind::Literal(_, name) | Kind::Variable(name) | Kind::Unknown(name) | Kind::Opaque { name, .. } => {
                universe.text(*name)?
            }
            Kind::Applied(class, arguments) => {
                format!("{}[{}]", universe.generic_name(*class).unwrap_or_default(), self.list(arguments))
            }
            Kind::ClassOf(class) => format!("T.class_of({})", universe.attached_name(*class).unwrap_or_default()),
            Kind::Union(members) => self.union(members)?,
            Kind::Intersection(members) => format!("T.all({})", self.members(members, None).join(", ")),
            Kind::Tuple(elements) => format!("[{}]", self.list(elements)),
            Kind::Shape(fields) => {
                format!("{{{}}}", commas(fields, |&(key, ty)| format!("{} {}", self.label(key), self.part(ty))))
            }
            Kind::OptionalKey(key) => format!("?{}", self.part(*key)),
            Kind::Proc { parameters, returns } => {
                let parameter =
                    |&(name, ty): &_| format!("{}: {}", universe.text(name).unwrap_or_default(), self.part(ty));
                format!("T.proc.params({}).returns({})", commas(parameters, parameter), self.part(*returns))
            }
        })
    }

    fn union(&self, members: &[Type]) -> Option<String> {
        if let [only] = members {
            return self.name(*only);
        }
        let find = |core| {
            let class = Kind::Class(self.universe.core_class(core));
            members.iter().copied().find(|&member| *self.universe.kind(member) == class)
        };
        let without = |dropped: &[Type]| members.iter().copied().filter(|m| !dropped.contains(m)).collect::<Vec<_>>();

        if let Some(nil) = find(CoreClass::Nil) {
            return Some(format!("T.nilable({})", self.union(&without(&[nil])).unwrap_or_default()));
        }
        let (names, count) = match (find(CoreClass::True), find(CoreClass::False)) {
            (Some(yes), Some(no)) => (self.members(&without(&[yes, no]), Some("T::Boolean")), members.len() - 1),
            _ => (self.members(members, None), members.len()),
        };
        let all_alike = names.len() == 1 && (count == 1 || members.iter().all(|&member| self.name(member).is_some()));
        Some(if all_alike { names.concat() } else { format!("T.any({})", names.join(", ")) })
    }

    fn members(&self, members: &[Type], first: Option<&str>) -> Vec<String> {
        let mut names = Vec::from_iter(first.map(String::from));
        names.extend(members.iter().filter_map(|&member| self.name(member)));
        if self.order == MemberOrder::ByName {
            names.sort_unstable();
            names.dedup();
        }
        names
    }

    fn label(&self, key: Type) -> String {
        match self.universe.kind(key) {
            Kind::Literal(_, name) => self.universe.label(*name),
            Kind::OptionalKey(key) => format!("?{}", self.label(*key)),
            _ => format!("{} =>", self.part(key)),
        }
    }

    fn list(&self, types: &[Type]) -> String {
        commas(types, |&ty| self.part(ty))
    }

    fn part(&self, ty: Type) -> String {
        self.name(ty).unwrap_or_default()
    }
}

fn commas<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(", ")
}
