//! `--rbs`: finding and reading the files. The cases in `described_rbs.md` cover what they mean.

use crate::project::{Project, utf16};

const DECLARATION: &str = "class Cone\n  def price: -> Integer\nend\n";

fn shop() -> Project {
    Project::new().with("lib/cone.rb", "class Cone\n  def price = \"free\"\nend\n")
}

#[test]
fn reads_every_rbs_file_under_each_folder_and_only_when_asked() {
    let project = shop().with("sig/shop/cone.rbs", DECLARATION).with("sig/notes.txt", "class (");
    let project = project.with("more/cup.rbs", "class Cup\n  def size: -> Sise\nend\n");
    project.tc(&["."]).assert_errors(&[]);
    project.tc(&["lib", "--rbs", "sig"]).assert_errors(&["lib/cone.rb:2 7005"]);
    project.tc(&["lib", "--rbs=sig", "--rbs=more"]).assert_errors(&["lib/cone.rb:2 7005", "more/cup.rbs:2 5002"]);
}

#[test]
fn a_folder_that_is_named_twice_is_read_once() {
    let project = shop().with("sig/cone.rbs", DECLARATION);
    project.tc(&["lib", "--rbs=sig", "--rbs=./sig/"]).assert_errors(&["lib/cone.rb:2 7005"]);
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    let project = shop().with("sig/cone.rbs", format!("\u{feff}{}", DECLARATION.replace('\n', "\r\n")));
    project.tc(&["lib", "--rbs=sig"]).assert_errors(&["lib/cone.rb:2 7005"]);
}

#[test]
fn utf16_is_named() {
    let project = shop().with("sig/cone.rbs", utf16(&format!("\u{feff}{DECLARATION}"), u16::to_le_bytes));
    project.tc(&["lib", "--rbs=sig"]).assert_says("sig/cone.rbs").assert_says("UTF-16");
}

#[test]
fn a_malformed_file_is_reported_with_its_line_and_the_others_still_count() {
    let project =
        shop().with("sig/cone.rbs", DECLARATION).with("sig/cup.rbs", "class Cup\n  def size: (Integer\nend\n");
    let run = project.tc(&["lib", "--rbs=sig"]);
    run.assert_says("lib/cone.rb:2: ").assert_says("sig/cup.rbs:2: ");
    assert_eq!(run.errors().len(), 2, "{}", run.err);
}

#[test]
fn a_missing_folder_is_refused() {
    shop().tc(&["lib", "--rbs=sig"]).assert_refused("`sig`");
}
