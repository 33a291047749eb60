//! `granita explain`.

use granita_syntax::code;

use crate::project::{Project, Run, check};

fn explain(arguments: &[&str]) -> Run {
    Project::new().run(&[&["explain"], arguments].concat())
}

#[track_caller]
fn answer(arguments: &[&str]) -> String {
    let run = explain(arguments);
    assert_eq!((run.status, run.err.as_str()), (Some(0), ""));
    run.out
}

#[test]
fn a_code_is_explained_in_plain_text() {
    let expected = "\
3005: Operator assignment to a constant

Reported from `# typed: true`.

A constant has one type for the whole program, so the checker does not follow
`+=`, `&&=` or `||=` on it. Assign it once, or use `const_set`.

    # typed: true
    SCOOPS = 2
    SCOOPS += 1 # error: 3005
";
    assert_eq!(answer(&["3005"]), expected);
    assert_eq!(answer(&["https://srb.help/3005"]), expected);
}

#[test]
fn the_items_of_a_list_keep_their_own_lines() {
    let text = answer(&["5035"]);
    assert!(text.contains("the method\n  accepts, and require no others;\n- name a block parameter"), "{text}");
}

#[test]
fn a_printed_example_can_be_pasted_into_a_file() {
    let text = answer(&["7003"]);
    let example: Vec<_> = text.lines().filter(|line| line.starts_with("    ")).collect();
    let line = example.iter().position(|line| line.ends_with("# error: 7003")).unwrap() + 1;
    check(example.join("\n")).assert_errors(&[&format!("a.rb:{line} 7003")]);
}

#[test]
fn without_a_code_every_code_is_listed_in_order() {
    let list = answer(&[]);
    let listed: Vec<u16> = list.lines().map(|line| line.split_once("  ").unwrap().0.parse().unwrap()).collect();
    assert_eq!(listed, code::ALL.iter().map(|code| code.number).collect::<Vec<_>>());
    assert!(list.contains("\n7003  Unknown method\n"), "{list}");
}

#[test]
fn every_explanation_fits_a_terminal() {
    for code in code::ALL {
        let text = answer(&[&code.number.to_string()]);
        let fits = |line: &str| line.len() <= if line.starts_with("    ") { 100 } else { 80 };
        assert!(text.lines().all(fits) && !text.contains("```"), "{text}");
    }
}

#[test]
fn a_bad_argument_is_refused() {
    let refusals: [(&[&str], &str); 7] = [
        (&["7999"], "no error 7999"),
        (&["700"], "no error 700"),
        (&["70030000000000000000000"], "no error 70030000000000000000000"),
        (&["melt"], "`melt` is not an error code"),
        (&[""], "is not an error code"),
        (&["7003", "7004"], "one code at a time"),
        (&["7003", "--all"], "no option `--all`"),
    ];
    for (arguments, cause) in refusals {
        let run = explain(arguments);
        run.assert_refused(cause);
        assert_eq!(run.out, "");
    }
}

#[test]
fn help_describes_the_command() {
    assert!(answer(&["--help"]).contains("Usage: granita explain [CODE]"));
    assert_eq!(answer(&["7003", "-h"]), answer(&["--help"]));
    assert!(Project::new().run(&["--help"]).out.contains("\n  explain "));
}

#[test]
fn a_broken_config_is_not_read() {
    let run = Project::new().with("sorbet/config", "--no-such-option\n").run(&["explain", "7003"]);
    assert_eq!(run.out, answer(&["7003"]));
}
