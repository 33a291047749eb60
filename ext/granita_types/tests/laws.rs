//! The laws of subtyping, normal forms and display, on generated types.

mod support;

use granita_types::{Kind, MemberOrder, Universe, display, intersection, is_equivalent, is_subtype, join, meet, union};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use support::{World, gradual, sound};

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn building_a_type_twice_gives_one_handle(a in gradual()) {
        let world = World::default();
        prop_assert_eq!(world.build(&a), world.build(&a));
    }

    #[test]
    fn subtyping_is_reflexive_whatever_the_order_of_members(a in gradual()) {
        let world = World::default();
        prop_assert!(is_equivalent(&world, world.build(&a), world.build(&a.reversed())));
    }

    #[test]
    fn subtyping_is_transitive(recipes in vec(sound(), 16)) {
        let world = World::default();
        let types: Vec<_> = recipes.iter().map(|recipe| world.build(recipe)).collect();
        for &middle in &types {
            for &sub in types.iter().filter(|&&sub| is_subtype(&world, sub, middle)) {
                for &sup in types.iter().filter(|&&sup| is_subtype(&world, middle, sup)) {
                    prop_assert!(is_subtype(&world, sub, sup), "{:?}", [sub, middle, sup].map(|ty| world.show(ty)));
                }
            }
        }
    }

    #[test]
    fn every_type_lies_between_the_extremes(a in gradual()) {
        let world = World::default();
        let a = world.build(&a);
        prop_assert!(is_subtype(&world, world.intern(Kind::NoReturn), a));
        prop_assert!(is_subtype(&world, a, world.intern(Kind::Anything)));
        prop_assert!(is_equivalent(&world, a, world.intern(Kind::Untyped)));
    }

    #[test]
    fn a_union_is_the_least_upper_bound(a in sound(), b in sound(), c in sound()) {
        let world = World::default();
        let [a, b, c] = [a, b, c].map(|recipe| world.build(&recipe));
        let bound = union(&world, [a, b]);
        prop_assert!(is_subtype(&world, a, bound) && is_subtype(&world, b, bound));
        prop_assert_eq!(is_subtype(&world, bound, c), is_subtype(&world, a, c) && is_subtype(&world, b, c));
    }

    #[test]
    fn an_intersection_is_the_greatest_lower_bound(a in sound(), b in sound(), c in sound()) {
        let world = World::default();
        let [a, b, c] = [a, b, c].map(|recipe| world.build(&recipe));
        let bound = intersection(&world, [a, b]);
        prop_assert!(is_subtype(&world, bound, a) && is_subtype(&world, bound, b));
        prop_assert_eq!(is_subtype(&world, c, bound), is_subtype(&world, c, a) && is_subtype(&world, c, b));
    }

    #[test]
    fn a_join_is_an_upper_bound_and_a_meet_a_lower_one(a in sound(), b in sound()) {
        let world = World::default();
        let [a, b] = [a, b].map(|recipe| world.build(&recipe));
        let (above, below) = (join(&world, a, b), meet(&world, a, b));
        let shown = [a, b, above, below].map(|ty| world.show(ty));
        prop_assert!(is_subtype(&world, a, above) && is_subtype(&world, b, above), "{shown:?}");
        prop_assert!(is_subtype(&world, below, a) && is_subtype(&world, below, b), "{shown:?}");
    }

    #[test]
    fn normal_forms_are_idempotent_and_associative(a in gradual(), b in gradual(), c in gradual()) {
        let world = World::default();
        let [a, b, c] = [a, b, c].map(|recipe| world.build(&recipe));
        for connect in [|world, pair: [_; 2]| union(world, pair), |world, pair: [_; 2]| intersection(world, pair)] {
            let both = |left, right| connect(&world, [left, right]);
            prop_assert_eq!(both(a, a), a);
            prop_assert_eq!(both(both(a, b), c), both(a, both(b, c)));
        }
    }

    #[test]
    fn unions_are_flat_and_without_repeats(recipes in vec(gradual(), 0..6)) {
        let world = World::default();
        if let Kind::Union(members) = world.kind(union(&world, recipes.iter().map(|recipe| world.build(recipe)))) {
            prop_assert!(members.len() > 1);
            for (index, member) in members.iter().enumerate() {
                prop_assert!(!matches!(world.kind(*member), Kind::Union(_)) && !members[..index].contains(member));
            }
        }
    }

    #[test]
    fn a_sorted_name_ignores_the_order_of_members(a in gradual()) {
        let world = World::default();
        let name = |recipe| display(&world, world.build(recipe), MemberOrder::ByName);
        let reversed = a.reversed();
        prop_assert_eq!(name(&a), name(&reversed));
    }
}
