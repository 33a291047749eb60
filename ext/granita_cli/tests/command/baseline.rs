use crate::project::{FAULTY, Project};

fn with_baseline(source: &str) -> Project {
    let project = Project::new().with("sorbet/config", ".\n--baseline=known.json\n").with("a.rb", source);
    project.tc(&["--write-baseline=known.json"]).assert_errors(&[]);
    project
}

#[test]
fn tolerates_known_errors_wherever_their_lines_move() {
    let project = with_baseline(FAULTY).with("a.rb", "# typed: true\r\n\r\nif rand > 1\r\n  1.melt\r\nend\r\n");
    project.tc(&[]).assert_errors(&[]).assert_says("tolerates 1 error.");
    project.tc(&["--baseline="]).assert_errors(&["a.rb:4 7003"]);
}

#[test]
fn reports_a_new_error_a_second_of_a_kind_and_the_same_in_another_file() {
    let project = with_baseline(FAULTY).with("a.rb", format!("{FAULTY}2.melt\n1.melt\n")).with("b.rb", FAULTY);
    project.tc(&[]).assert_errors(&["a.rb:3 7003", "a.rb:4 7003", "b.rb:2 7003"]);
}

#[test]
fn says_when_known_errors_are_gone() {
    with_baseline(FAULTY).with("a.rb", "").tc(&[]).assert_errors(&[]).assert_says("lists 1 that no longer occur");
}

#[test]
fn writes_and_reads_format_1() {
    let stored = r#"{
  "format": 1,
  "errors": [
    {"path": "a.rb", "code": 7003, "count": 1, "source": "\"é\".melt"}
  ]
}
"#;
    let project = with_baseline("# typed: true\n\"é\".melt\n");
    assert_eq!(project.read("known.json"), stored);
    project.with("known.json", format!("\u{FEFF}{}", stored.replace('\n', "\r\n"))).tc(&[]).assert_errors(&[]);
}

#[test]
fn names_what_is_wrong_with_the_file() {
    for (text, cause) in [
        ("<<<<<<< HEAD", "it is not JSON"),
        (r#"{"format": 2, "errors": []}"#, "its format is 2"),
        (r#"{"format": 1, "errors": [{"path": "a.rb"}]}"#, "error 1 needs"),
    ] {
        with_baseline(FAULTY).with("known.json", text).tc(&[]).assert_refused(cause);
    }
    with_baseline(FAULTY).tc(&["--baseline=other.json"]).assert_refused("baseline `other.json`");
}

#[test]
fn only_checks_everything_and_reports_on_some() {
    let project = Project::new()
        .with("lib/a.rb", "# typed: true\nCone.new.melt\n")
        .with("b.rb", format!("{FAULTY}class Cone; end"));
    project.tc(&[".", "--only", "lib"]).assert_errors(&["lib/a.rb:2 7003"]);
    project.tc(&[".", "--only", "lob"]).assert_refused("`--only` names `lob`");
}
