//! What is printed, and the exit status.

use std::io;

use crate::project::{FAULTY, PROGRAM, Project, check};

#[test]
fn an_error_has_a_headline_its_line_and_carets_and_is_counted() {
    let run = check("# typed: true\nputs(Zzyzx)\n");
    let lines: Vec<_> = run.err.lines().collect();
    assert!(lines[0].starts_with("a.rb:2: ") && lines[0].ends_with("`Zzyzx` https://srb.help/5002"), "{}", run.err);
    assert_eq!(lines[1..3], ["     2 |puts(Zzyzx)", "             ^^^^^"]);
    assert_eq!((lines.last(), run.status, run.out.as_str()), (Some(&"Errors: 1"), Some(100), ""));
}

#[test]
fn a_clean_project_is_told_so() {
    assert_eq!(check("# typed: true\n1.succ\n").assert_errors(&[]).err, "No errors! Great job.\n");
}

#[test]
fn inline_code_is_typed() {
    Project::new().tc(&["-e", "1.melt"]).assert_errors(&["-e:1 7003"]);
    Project::new().run(&["-e", "# typed: false\n1.melt"]).assert_errors(&[]);
}

#[test]
fn switches_shape_the_output() {
    let project = Project::new().with("lib/a.rb", FAULTY);
    assert!(!project.tc(&["."]).err.contains('\x1b'));
    project.tc(&[".", "--color=always"]).assert_says("\x1b[31m");
    project.tc(&[".", "--error-url-base=E"]).assert_says(" E7003\n");
    project.tc(&[".", "--remove-path-prefix=./lib/"]).assert_errors(&["a.rb:2 7003"]);
    assert!(!project.tc(&[".", "--no-error-count"]).err.contains("Errors:"));
    assert_eq!(project.tc(&[".", "-q"]).assert_errors(&[]).err, "");
    assert_eq!(project.tc(&[".", "--suppress-non-critical"]).assert_says("/7003").status, Some(0));
    project.tc(&[".", "--progress"]).assert_says("\r\x1b[K");
}

#[test]
fn the_output_is_the_same_on_any_number_of_threads() {
    let file = |number: usize| {
        let (parent, twin) = (number / 2, number % 7);
        format!(
            "# typed: true\nclass C{number} < C{parent}\n  def m{number} = [1, 'a', :b{number}].first.melt\nend\n\
             class Twin{twin}\n  def same(a{number}{}) = m{twin}x\nend\nC{number}x\n",
            ", b".repeat(number % 2)
        )
    };
    let project = (1..80).fold(Project::new(), |project, number| project.with(format!("{number}.rb"), file(number)));
    let alone = project.tc(&[".", "--max-threads=1"]);
    assert!(alone.errors().len() > 200, "{}", alone.err);
    for _ in 0..3 {
        assert_eq!(project.tc(&["."]), alone);
    }
}

#[test]
fn a_closed_pipe_changes_no_status() {
    let project = Project::new().with("a.rb", FAULTY);
    for (argument, status) in [("a.rb", 100), ("--help", 0)] {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let mut command = project.command(PROGRAM);
        command.args(["tc", argument]).stdout(writer.try_clone().unwrap()).stderr(writer);
        assert_eq!(command.status().unwrap().code(), Some(status));
    }
}

#[test]
fn a_very_long_line_is_cut_around_the_error() {
    let run = check(format!("[{0}Missing, {0}]\n", "1, ".repeat(10_000)));
    assert!(run.assert_errors(&["a.rb:1 5002"]).assert_says("1, Missing, 1").err.len() < 2_000);
}

#[test]
fn the_manual_lists_every_option() {
    let pages = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs")).unwrap();
    let manual: String = pages.filter_map(|page| std::fs::read_to_string(page.unwrap().path()).ok()).collect();
    let help = Project::new().tc(&["--help"]).out;
    let options = help.lines().filter_map(|line| line.strip_prefix("  ")).filter(|line| line.starts_with('-'));
    let names: Vec<_> = options.filter_map(|line| line.split([' ', '[']).find(|word| !word.ends_with(','))).collect();
    let missing: Vec<_> = names.iter().filter(|name| !manual.contains(&format!("`{name}"))).collect();
    assert!(names.len() > 20 && missing.is_empty(), "{missing:?}");
}
