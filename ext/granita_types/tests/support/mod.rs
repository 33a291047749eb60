//! A small program, and generators of its types.

#![allow(dead_code, reason = "each test binary uses a part")]

use granita_types::{
    Bounds, CoreClass, Hierarchy, Kind, KindOf, MemberOrder, Names, Store, Type, Universe, Variance, display,
    intersection, union,
};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

type Name = &'static str;

/// Every class also derives from `Object`.
const PARENTS: [(Name, Name); 5] = [
    ("Integer", "Numeric"),
    ("Numeric", "Comparable"),
    ("String", "Comparable"),
    ("Array", "Enumerable"),
    ("#Integer", "#Numeric"),
];

#[derive(Default)]
pub struct World(Store<Name, Name>);

/// A type before it is interned.
#[derive(Clone, Debug)]
pub enum Recipe {
    Leaf(KindOf<World>),
    Applied(Name, Box<Recipe>),
    Any(Vec<Recipe>),
    All(Vec<Recipe>),
    Tuple(Vec<Recipe>),
    Shape(Box<Recipe>),
    Proc(Box<Recipe>, Box<Recipe>),
}

impl Recipe {
    /// The same type, with the members of each union and intersection in the opposite order.
    pub fn reversed(&self) -> Self {
        match self {
            Self::Leaf(_) => self.clone(),
            Self::Applied(class, argument) => Self::Applied(class, argument.reversed().into()),
            Self::Any(members) => Self::Any(members.iter().rev().map(Self::reversed).collect()),
            Self::All(members) => Self::All(members.iter().rev().map(Self::reversed).collect()),
            Self::Tuple(elements) => Self::Tuple(elements.iter().map(Self::reversed).collect()),
            Self::Shape(value) => Self::Shape(value.reversed().into()),
            Self::Proc(parameter, returns) => Self::Proc(parameter.reversed().into(), returns.reversed().into()),
        }
    }
}

/// Types that do not mention `T.untyped`.
pub fn sound() -> impl Strategy<Value = Recipe> {
    recipes(&[])
}

pub fn gradual() -> impl Strategy<Value = Recipe> {
    recipes(&[Kind::Untyped])
}

fn recipes(extra: &[KindOf<World>]) -> impl Strategy<Value = Recipe> + use<> {
    let classes = ["Object", "Comparable", "Numeric", "Integer", "String", "NilClass", "TrueClass", "FalseClass"];
    let mut leaves = Vec::from(classes.map(Kind::Class));
    leaves.extend([Kind::Anything, Kind::NoReturn, Kind::Void, Kind::Variable("Elem"), Kind::Literal("Integer", "1")]);
    leaves.extend([Kind::ClassOf("Integer"), Kind::ClassOf("Numeric")]);
    leaves.extend_from_slice(extra);
    select(leaves).prop_map(Recipe::Leaf).prop_recursive(3, 12, 3, |part| {
        let generic = select(&["Array", "Enumerable", "Sink", "Cell"][..]);
        prop_oneof![
            (generic, part.clone()).prop_map(|(class, argument)| Recipe::Applied(class, argument.into())),
            vec(part.clone(), 2..4).prop_map(Recipe::Any),
            vec(part.clone(), 2..4).prop_map(Recipe::All),
            vec(part.clone(), 0..3).prop_map(Recipe::Tuple),
            part.clone().prop_map(|value| Recipe::Shape(value.into())),
            (part.clone(), part).prop_map(|(parameter, returns)| Recipe::Proc(parameter.into(), returns.into())),
        ]
    })
}

impl World {
    pub fn build(&self, recipe: &Recipe) -> Type {
        let each = |recipes: &[Recipe]| recipes.iter().map(|recipe| self.build(recipe)).collect::<Vec<_>>();
        self.intern(match recipe {
            Recipe::Any(members) => return union(self, each(members)),
            Recipe::All(members) => return intersection(self, each(members)),
            Recipe::Leaf(kind) => kind.clone(),
            Recipe::Applied(class, argument) => Kind::Applied(class, [self.build(argument)].into()),
            Recipe::Tuple(elements) => Kind::Tuple(each(elements).into()),
            Recipe::Shape(value) => {
                Kind::Shape([(self.intern(Kind::Literal("Symbol", "key")), self.build(value))].into())
            }
            Recipe::Proc(parameter, returns) => {
                Kind::Proc { parameters: [("x", self.build(parameter))].into(), returns: self.build(returns) }
            }
        })
    }

    pub fn show(&self, ty: Type) -> String {
        display(self, ty, MemberOrder::AsWritten).expect("no class is anonymous")
    }
}

impl Universe for World {
    type Class = Name;
    type Name = Name;

    fn kind(&self, ty: Type) -> &KindOf<Self> {
        self.0.kind(ty)
    }

    fn intern(&self, kind: KindOf<Self>) -> Type {
        self.0.intern(kind)
    }

    fn core_class(&self, class: CoreClass) -> Name {
        match class {
            CoreClass::Nil => "NilClass",
            CoreClass::True => "TrueClass",
            CoreClass::False => "FalseClass",
            CoreClass::Array => "Array",
            CoreClass::Hash => "Hash",
            CoreClass::Proc => "Proc",
        }
    }

    fn singleton_class(&self, class: Name) -> Name {
        if class == "Integer" { "#Integer" } else { "#Numeric" }
    }

    fn derives_from(&self, class: Name, ancestor: Name) -> bool {
        let through_parent = |&(child, parent): &(Name, Name)| child == class && self.derives_from(parent, ancestor);
        class == ancestor || ancestor == "Object" || PARENTS.iter().any(through_parent)
    }

    fn inherited_arguments(&self, _class: Name, arguments: &[Type], _ancestor: Name) -> Vec<Type> {
        arguments.to_vec()
    }

    fn variance(&self, class: Name, _parameter: usize) -> Variance {
        match class {
            "Sink" => Variance::Contravariant,
            "Cell" => Variance::Invariant,
            _ => Variance::Covariant,
        }
    }

    fn bounds(&self, _variable: Name) -> Bounds {
        Bounds { lower: self.intern(Kind::Class("Integer")), upper: self.intern(Kind::Class("Numeric")) }
    }
}

impl Hierarchy for World {
    fn are_disjoint(&self, left: Name, right: Name) -> bool {
        ![left, right].iter().any(|class| ["Comparable", "Enumerable"].contains(class))
    }

    fn inherited_position(&self, _class: Name, _ancestor: Name, parameter: usize) -> Option<usize> {
        Some(parameter)
    }
}

impl Names for World {
    fn class_name(&self, class: Name) -> Option<String> {
        Some(class.into())
    }

    fn text(&self, name: Name) -> Option<String> {
        Some(name.into())
    }

    fn label(&self, key: Name) -> String {
        format!("{key}:")
    }
}
