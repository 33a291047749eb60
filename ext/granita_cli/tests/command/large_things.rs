//! Programs in which one thing is large enough for the checker to take a shortcut.

use crate::bad_input::check;

#[test]
fn a_case_over_a_large_enum_is_checked_for_each_value() {
    let each = |line: fn(usize) -> String| (0..300).map(line).collect::<String>();
    let (values, arms) = (each(|n| format!("C{n} = new\n")), each(|n| format!("when Code::C{n} then code\n")));
    let program = |arms: &str| {
        format!(
            "# typed: true\nclass Code < T::Enum\nenums do\n{values}end\nend\ncode = T.let(Code::C0, Code)\n\
             same = case code\n{arms}else T.absurd(code)\nend\nT.let(same, Code)\n"
        )
    };
    check(&program(&arms)).assert_errors(&[]);
    check(&program(&arms.replace("Code::C7 ", "Code::C8 ")))
        .assert_says("`Code::C7` wasn't")
        .assert_says("unreachable");
}

#[test]
fn an_array_of_many_classes_keeps_those_that_no_other_covers() {
    let each = |line: fn(usize) -> String| (0..100).map(line).collect::<String>();
    let classes = each(|n| format!("class C{n}; def self.known; end; end; class Heir{n} < C{n}; end; "));
    let list = each(|n| format!("Heir{n}, C{n}, "));
    check(&format!("{classes}\n[{list}].each {{ _1.known }}")).assert_errors(&[]);
    check(&format!("{classes}class Odd; end; class Heir < Odd; end\n[{list} Heir, Odd].each {{ _1.known }}"))
        .assert_errors(&["a.rb:3 7003"])
        .assert_says("`T.class_of(Odd)`");
}

#[test]
fn each_heir_of_a_large_abstract_class_is_held_to_its_abstract_methods() {
    let methods: String = (0..40).map(|n| format!("def m{n}; end; ")).collect();
    let base = format!(
        "class Base; extend T::Sig, T::Helpers; abstract!; {methods}sig {{ abstract.void }}; def run; end; end"
    );
    let heirs = "class A < Base; end\nclass B < Base; def run; end; end\nclass C < Base; end";
    check(&format!("{base}\n{heirs}")).assert_errors(&["a.rb:3 5023", "a.rb:5 5023"]);
}

#[test]
fn a_wide_union_keeps_its_members_that_are_not_plain_classes() {
    let each = |line: fn(usize) -> String| (0..100).map(line).collect::<String>();
    let (classes, list) = (each(|n| format!("class C{n}; def first; end; end; ")), each(|n| format!("C{n}, ")));
    let alias = format!("{classes}Wide = T.type_alias {{ T.any(T::Array[String], {list} [Integer]) }}");
    let uses = "T.let(['a'], Wide); T.let([1], Wide); T.let(C99.new, Wide).first\nT.let([:a], Wide)\nT.let(1, Wide)";
    check(&format!("{alias}\n{uses}")).assert_errors(&["a.rb:4 7007", "a.rb:5 7007"]);
}

#[test]
fn wide_unions_are_compared_in_any_order() {
    let names = |numbers: Vec<usize>| numbers.iter().map(|n| format!("C{n}")).collect::<Vec<_>>().join(", ");
    let classes: String = (0..100).map(|n| format!("class C{n}; end; ")).collect();
    let (forwards, backwards) = (names((0..100).collect()), names((0..100).rev().collect()));
    let fewer = names((0..100).filter(|&n| n != 50).collect());
    check(&format!(
        "{classes}class Heir < C7; end\nall = T.let(C0.new, T.any({forwards}))\nT.let(all, T.any({backwards}))\n\
         T.let(all, T.any({fewer}))\nT.let(T.let(C0.new, T.any(Heir, {})), T.any({fewer}))",
        fewer.replace("C7, ", "")
    ))
    .assert_errors(&["a.rb:5 7007"]);
}

#[test]
fn a_long_method_has_the_dead_code_of_a_short_one() {
    for length in [1, 300] {
        let filler = "puts; ".repeat(length);
        let body = format!("one = 1\n{filler}\nputs if one.nil?\n{filler}\nputs(one)");
        let unread = body.replace("puts(one)", "puts");
        let [read, unread] = [body, unread].map(|body| check(&format!("def run\n{body}\nend")).errors());
        assert_eq!((read, unread), (vec!["a.rb:5 7006".to_owned()], Vec::new()), "{length}");
    }
}

#[test]
fn arrays_stay_apart_when_their_unions_are_joined() {
    for width in [3, 100] {
        let list = (0..width).map(|n| format!("C{n}")).collect::<Vec<_>>().join(", ");
        let classes: String = (0..width).map(|n| format!("class C{n}; end; ")).collect();
        let one_of = |array: &str| format!("T.let(C0.new, T.any({list}, T::Array[{array}]))");
        let (strings, integers) = (one_of("String"), one_of("Integer"));
        let either = format!("T.any({list}, T::Array[String], T::Array[Integer])");
        check(&format!("{classes}\nT.let(rand > 0.5 ? {strings} : {integers}, {either})")).assert_errors(&[]);
    }
}
