use crate::project::{FAULTY, Project};

fn project() -> Project {
    let project = Project::new().with(".gitignore", "/build\n*.log\n").with("a.log", "").with("lib/a.rb", FAULTY);
    let project = project.with("build/b.rb", FAULTY);
    project.git(&["init", "-q"]);
    project
}

#[test]
fn writes_a_config_that_skips_what_is_not_the_projects() {
    let project = project().with("vendor/c.rb", FAULTY);
    let run = project.run(&["init"]);
    assert!(
        run.out.starts_with("Wrote sorbet/config, which covers 1 file.") && run.out.contains("granita tc"),
        "{run:?}"
    );
    assert!(project.read("sorbet/config").ends_with("--ignore=/vendor\n--ignore=/build\n"));
    project.tc(&[]).assert_errors(&["lib/a.rb:2 7003"]);
}

#[test]
fn turns_on_rbs_comments_where_they_are_used() {
    let project = Project::new().with("a.rb", "# typed: true\n#: -> Integer\ndef size = nil\n");
    project.run(&["init"]);
    project.tc(&[]).assert_errors(&["a.rb:3 7005"]);
}

#[test]
fn never_overwrites() {
    let project = project().with("sorbet/config", "lib");
    assert!(project.run(&["init"]).out.contains("exists already"));
    assert_eq!(project.read("sorbet/config"), "lib");
}

#[test]
fn without_a_config_tc_checks_what_git_does_not_ignore() {
    project().tc(&[]).assert_errors(&["lib/a.rb:2 7003"]);
}
