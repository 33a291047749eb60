//! Particular types, with their names and relations.

mod support;

use granita_types::{Kind, MemberOrder, Store, display, is_subtype, join, meet};
use support::Recipe::{self, All, Any, Applied, Leaf, Proc, Shape, Tuple};
use support::World;

fn class(name: &'static str) -> Recipe {
    Leaf(Kind::Class(name))
}

fn generic(name: &'static str, argument: &'static str) -> Recipe {
    Applied(name, class(argument).into())
}

fn holds(sub: Recipe, sup: Recipe) -> bool {
    let world = World::default();
    is_subtype(&world, world.build(&sub), world.build(&sup))
}

#[test]
fn members_are_shown_as_written_or_by_name() {
    let world = World::default();
    let ty = world.build(&Any(["String", "NilClass", "TrueClass", "Integer", "FalseClass"].map(class).into()));
    assert_eq!(world.show(ty), "T.nilable(T.any(T::Boolean, String, Integer))");
    assert_eq!(display(&world, ty, MemberOrder::ByName).unwrap(), "T.nilable(T.any(Integer, String, T::Boolean))");
}

#[test]
fn compound_types_are_shown_as_source() {
    let world = World::default();
    let parts = vec![
        generic("Array", "String"),
        Shape(class("Integer").into()),
        Proc(class("Integer").into(), Leaf(Kind::ClassOf("String")).into()),
        All(vec![class("Comparable"), class("Numeric")]),
    ];
    assert_eq!(
        world.show(world.build(&Tuple(parts))),
        "[Array[String], {key: Integer}, T.proc.params(x: Integer).returns(T.class_of(String)), T.all(Comparable, Numeric)]"
    );
}

#[test]
fn arguments_follow_their_variance() {
    let both_ways = |name| {
        let (narrow, wide) = (generic(name, "Integer"), generic(name, "Numeric"));
        (holds(narrow.clone(), wide.clone()), holds(wide, narrow))
    };
    assert_eq!(["Array", "Sink", "Cell"].map(both_ways), [(true, false), (false, true), (false, false)]);
}

#[test]
fn a_tuple_is_an_array_of_its_elements() {
    assert!(holds(Tuple(vec![class("Integer"), class("Numeric")]), generic("Array", "Numeric")));
    assert!(!holds(Tuple(vec![class("Integer"), class("String")]), generic("Array", "Numeric")));
}

#[test]
fn a_variable_lies_between_its_bounds() {
    let variable = || Leaf(Kind::Variable("Elem"));
    assert!(holds(class("Integer"), variable()) && holds(variable(), class("Numeric")));
    assert!(!holds(class("Numeric"), variable()) && !holds(variable(), class("Integer")));
}

#[test]
fn join_and_meet_drop_redundant_members() {
    let world = World::default();
    let [integer, numeric, untyped] =
        [class("Integer"), class("Numeric"), Leaf(Kind::Untyped)].map(|r| world.build(&r));
    assert_eq!([join(&world, integer, numeric), meet(&world, numeric, integer)], [numeric, integer]);
    assert_eq!([join(&world, integer, untyped), meet(&world, untyped, integer)], [untyped, integer]);
}

#[test]
fn a_kind_stays_in_place_while_the_store_grows() {
    let store = Store::<u32, ()>::default();
    let first = store.kind(store.intern(Kind::Class(0)));
    for class in 0..1000 {
        assert_eq!(store.kind(store.intern(Kind::Class(class))), &Kind::Class(class));
    }
    assert_eq!(first, &Kind::Class(0));
}
