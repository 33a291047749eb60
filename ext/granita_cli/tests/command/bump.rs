use crate::project::Project;

const NO_SIG: &str = "class Cone\n  def melt; end\nend\n";

fn project() -> Project {
    let project =
        Project::new().with("sorbet/config", ".\n").with("clean.rb", "1.even?\n").with("faulty.rb", "1.melt\n");
    project.with("no_sig.rb", format!("# typed: false\n{NO_SIG}")).with("ignored.rb", "# typed: ignore\n")
}

#[test]
fn raises_each_file_as_far_as_it_stays_clean() {
    let project = project().with("cone.rbi", "# typed: true\n");
    let run = project.run(&["bump"]);
    assert_eq!((run.status, &*run.out), (Some(0), "clean.rb: false -> strict\nno_sig.rb: false -> true\n"));
    assert_eq!(project.read("no_sig.rb"), format!("# typed: true\n{NO_SIG}"));
    assert_eq!(project.read("faulty.rb"), "1.melt\n");
    project.tc(&[]).assert_errors(&[]);
    project.run(&["bump"]).assert_says("No file can be raised");
}

#[test]
fn keeps_to_from_to_and_only() {
    let dry = |arguments: &[&str]| project().run(&[&["bump", "--dry"], arguments].concat()).out;
    assert_eq!(dry(&["--to", "true"]), "clean.rb: false -> true\nno_sig.rb: false -> true\n");
    assert_eq!(dry(&["--from=ignore", "--to=false"]), "ignored.rb: ignore -> false\n");
    assert_eq!(dry(&["--only=no_sig.rb"]), "no_sig.rb: false -> true\n");
    project().run(&["bump", "--to=sure"]).assert_refused("not `sure`");
    project().run(&["bump", "--from=strict", "--to=true"]).assert_refused("stricter");
}

#[test]
fn a_dry_run_changes_nothing_and_fails() {
    let project = project();
    assert_eq!(project.run(&["bump", "--dry"]).status, Some(100));
    assert_eq!(project.read("clean.rb"), "1.even?\n");
}

#[test]
fn does_not_raise_a_file_that_would_break_another() {
    let project = Project::new().with("a.rb", "# typed: ignore\nclass Cone; end\n").with("b.rb", "# typed: ignore\n");
    let project = project.with("c.rb", "# typed: true\nmodule Cone; end\n");
    assert_eq!(project.run(&["bump", ".", "--from=ignore", "--to=false"]).out, "b.rb: ignore -> false\n");
    project.tc(&["."]).assert_errors(&[]);
}

#[test]
fn puts_the_sigil_after_what_must_come_first() {
    for (before, after) in [
        (
            "#!/usr/bin/env ruby\r\n# coding: utf-8\r\n1",
            "#!/usr/bin/env ruby\r\n# coding: utf-8\r\n# typed: strict\r\n1",
        ),
        ("\u{FEFF}1\n", "\u{FEFF}# typed: strict\n1\n"),
    ] {
        let project = Project::new().with("a.rb", before);
        project.run(&["bump", "a.rb"]);
        assert_eq!(project.read("a.rb"), after);
    }
}

#[test]
fn suggest_typed_reports_and_sets_the_best_sigil() {
    let project = project().with("too_high.rb", "# typed: strict\n1.melt\n");
    let run = project.tc(&["--suggest-typed", "--typed=strict", "--isolate-error-code=7022", "-a"]);
    run.assert_errors(&["clean.rb:1 7022", "faulty.rb:1 7022", "no_sig.rb:1 7022", "too_high.rb:1 7022"]);
    assert_eq!(project.read("too_high.rb"), "# typed: false\n1.melt\n");
    project.tc(&["--suggest-typed"]).assert_errors(&[]);
}
