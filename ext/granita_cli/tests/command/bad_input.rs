//! Input that is broken, circular or absurdly large.

use std::fs::File;

use crate::project::{FAULTY, Project, Run};

pub fn check(source: &str) -> Run {
    let project = Project::new().with("a.rb", format!("# typed: true\n{source}\n"));
    project.tc_in_little_memory(&["a.rb", "--enable-experimental-rbs-comments"])
}

fn nested(open: &str, middle: &str, close: &str, depth: usize) -> String {
    format!("{}{middle}{}", open.repeat(depth), close.repeat(depth))
}

#[test]
fn a_syntax_error_leaves_the_file_s_declarations_and_the_other_files_in_force() {
    let broken = "# typed: strict\nclass Cone\n  def size = 1\n  def drip(\n    1.melt +\n  end\n  def top; end\nend\n";
    let project = Project::new().with("a.rb", broken).with("b.rb", "# typed: true\nCone.new.size\n1.melt\n");
    let errors = project.tc(&["."]).errors();
    let (last, syntax) = errors.split_last().unwrap();
    assert_eq!(last, "b.rb:3 7003");
    assert!((1..=3).contains(&syntax.len()) && syntax.iter().all(|error| error.ends_with(" 2001")), "{errors:?}");
}

#[test]
fn a_file_that_is_not_ruby_gives_few_errors() {
    let errors = check(&"<p class=\"a\">It's } a page ) </p>\n".repeat(2_000)).errors();
    assert!((1..=20).contains(&errors.len()), "{} errors", errors.len());
}

#[test]
fn nesting_past_the_limit_is_refused() {
    let depth = 200_000;
    let shapes = [
        ("[", "1", "]"),
        ("(", "1", ")"),
        ("{a: ", "1", "}"),
        ("tap { ", "1", " }"),
        ("if a; ", "1", "; end"),
        ("class A; ", "", "; end"),
        ("\"#{", "1", "}\""),
        ("!", "1", ""),
        ("a = ", "1", ""),
        ("", "1", ".succ"),
        ("", "1", " + 1"),
        ("", "a", " && a"),
        ("", "1", " if a"),
        ("", "A", "::A"),
    ];
    let chains = [
        format!("if a; {} end", "elsif a; ".repeat(depth)),
        format!("case 1; {} end", "when 1; ".repeat(depth)),
        format!("1 in {}", nested("[", "1", "]", depth)),
        format!("{} = 1", nested("(", "a, b", "), b", depth)),
    ];
    for source in shapes.map(|(open, middle, close)| nested(open, middle, close, depth)).into_iter().chain(chains) {
        let run = check(&source);
        let is_refused = run.status == Some(100) && run.errors().contains(&"a.rb:2 2001".to_owned());
        assert!(is_refused && run.err.contains(" deep") && run.errors().len() < 5, "{}: {run:.2000?}", &source[..20]);
    }
}

#[test]
fn nesting_within_the_limit_is_checked() {
    for (open, close) in [("[", "]"), ("tap { ", " }"), ("if rand > 1; ", "; end"), ("", ".itself"), ("{a: ", "}")] {
        check(&format!("x = {}", nested(open, "1.melt", close, 1_000))).assert_errors(&["a.rb:2 7003"]);
    }
}

#[test]
fn a_type_nested_past_the_limit_is_refused() {
    let run = check(&format!("#: -> {}\ndef cone = raise", nested("Array[", "Integer", "]", 200_000)));
    run.assert_errors(&["a.rb:2 3550"]).assert_says("nesting");
}

#[test]
fn a_hierarchy_past_the_limit_is_refused_once() {
    let links: [fn(usize) -> String; 3] = [
        |n| format!("class A{n} < A{}; end\n", n + 1),
        |n| format!("module A{n}; include A{}; end\n", n + 1),
        |n| format!("module A{n}; end; class B; include A{n}; end\n"),
    ];
    for (link, last) in links.into_iter().zip(["class", "module", "module"]) {
        let run = check(&format!("{}{last} A20000; end", (0..20_000).map(link).collect::<String>()));
        assert_eq!(run.assert_says("limit of 3000 ancestors").errors().len(), 1);
    }
}

#[test]
fn what_doubles_at_each_step_is_still_checked() {
    let aliases: String = (0..100).map(|n| format!("A{} = T.type_alias {{ [A{n}, A{n}] }}; ", n + 1)).collect();
    let sources = [
        format!("a = 1; {} a.inspect", "a = [a, a]; ".repeat(100)),
        format!("a = 1; {} a.inspect", "a = {left: a, right: a}; ".repeat(100)),
        format!("A0 = T.type_alias {{ Integer }}; {aliases} T.let(T.unsafe(1), A100)"),
        format!("class {}; end", nested("", "A", "::A", 100)),
    ];
    for source in sources {
        check(&format!("{source}\n1.melt")).assert_errors(&["a.rb:3 7003"]);
    }
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let project = Project::new().with("b.rb", FAULTY);
    File::create(project.path("a.rb")).unwrap().set_len(3 << 30).unwrap();
    project
        .tc_in_little_memory(&["."])
        .assert_errors(&["a.rb 1004", "b.rb:2 7003"])
        .assert_says("larger than the limit");
    project.tc_in_little_memory(&["/dev/zero"]).assert_errors(&["/dev/zero 1004"]).assert_says("larger than the limit");
}

#[test]
fn cycles_are_errors() {
    let generic = |members: &str| {
        format!("class A\n  extend T::Generic, T::Sig\n{members}\n  sig {{ returns(X) }}\n  def x = x.x\nend")
    };
    let cycles = [
        "class A < B; end\nclass B < A; end\nA.new.melt".to_owned(),
        "class A < A; end\nA.melt".to_owned(),
        "module A; include B; end\nmodule B; include A; end\nA.melt".to_owned(),
        "class A < A::B; end\nA::C".to_owned(),
        "A = B\nB = A\nA.new".to_owned(),
        "A = T.type_alias { B }\nB = T.type_alias { T::Array[A] }\nT.let(1, A)".to_owned(),
        "#: type a = b\n#: type b = a?\n\n1 #: a".to_owned(),
        generic("X = type_member { { upper: Y } }\nY = type_member { { upper: X } }"),
        generic("X = type_member { { fixed: X } }"),
        "class A\n  alias a b\n  alias b a\nend\nA.new.a\nA.new.melt".to_owned(),
    ];
    for source in cycles {
        let run = check(&source);
        assert_eq!(run.status, Some(100), "{source}\n{}", run.err);
    }
}

#[test]
fn a_panic_names_its_file_and_the_others_are_still_checked() {
    let project = Project::new().with("a.rb", FAULTY).with("b.rb", FAULTY);
    let run = project.tc(&[".", "--simulate-crash"]);
    assert_eq!((run.errors(), run.status), (vec!["a.rb 1001".to_owned(), "b.rb:2 7003".to_owned()], Some(10)));
    assert_eq!(project.tc(&[".", "--simulate-crash", "-q", "--suppress-non-critical"]).status, Some(10));
}
