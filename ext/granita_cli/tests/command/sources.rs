//! Ruby files as editors and people save them.

use crate::project::{FAULTY, Project, check, utf16};

#[test]
fn a_byte_order_mark_or_crlf_changes_nothing() {
    let clean = "# typed: true\ndef cone\n  <<~TEXT.melt\n    a\n  TEXT\nend\n";
    let expected = check(clean);
    expected.assert_errors(&["a.rb:3 7003"]);
    assert_eq!(check(format!("\u{FEFF}{clean}")), expected);
    assert_eq!(check(clean.replace('\n', "\r\n")), expected);
    assert_eq!(check(clean.trim_end()), expected);
}

#[test]
fn a_misspelt_sigil_is_reported_after_a_byte_order_mark_too() {
    let expected = check("# typed: ture\n");
    expected.assert_errors(&["a.rb:1 2001"]).assert_says("`ture`");
    assert_eq!(check("\u{FEFF}# typed: ture\r\n"), expected);
}

#[test]
fn a_shebang_may_precede_the_sigil() {
    for shebang in ["#!/usr/bin/env ruby", "#!/usr/bin/ruby -w", "#!/bin/sh", "#!/usr/bin/env rails runner"] {
        check(format!("{shebang}\n{FAULTY}")).assert_errors(&["a.rb:3 7003"]);
    }
}

#[test]
fn data_and_block_comments_are_not_code() {
    check(format!("{FAULTY}=begin\n2.melt(\n=end\n3.melt\n__END__\n4.melt(\n"))
        .assert_errors(&["a.rb:2 7003", "a.rb:6 7003"]);
    check([FAULTY.as_bytes(), b"__END__\n\xFF\x00\x01"].concat()).assert_errors(&["a.rb:2 7003"]);
}

#[test]
fn carets_line_up_after_tabs_accents_and_wide_characters() {
    for (before, shown, columns) in [("\t\t", "        ", 8), ("é = 1; ", "é = 1; ", 7), ("氷 = 1; ", "氷 = 1; ", 8)]
    {
        let carets = format!("\n{}^^^^^^^\n", " ".repeat("     2 |".len() + columns));
        check(format!("# typed: true\n{before}Missing\n")).assert_says(&format!("     2 |{shown}Missing{carets}"));
    }
}

#[test]
fn names_need_not_be_ascii() {
    check("# typed: true\nclass Café\n  def 氷 = 1\nend\nCafé.new.氷\nCafé.new.水\n")
        .assert_errors(&["a.rb:6 7003"])
        .assert_says("`水`");
}

#[test]
fn a_magic_comment_sets_the_encoding() {
    // The second byte of this Shift_JIS character is a backslash.
    check(b"# encoding: Shift_JIS\n# typed: true\n\"\x95\x5C\".melt\n").assert_errors(&["a.rb:3 7003"]);
    check(b"# -*- coding: iso-8859-1 -*-\n# typed: true\ncaf\xE9 = '\xE9'\ncaf\xE9.melt\n")
        .assert_errors(&["a.rb:4 7003"]);
}

#[test]
fn names_in_a_legacy_encoding_stay_distinct() {
    check(b"# coding: iso-8859-1\n# typed: true\ndef caf\xE9 = 1\ndef caf\xE8(a) = a\ncaf\xE9\ncaf\xEA\n")
        .assert_errors(&["a.rb:6 7003"]);
}

#[test]
fn an_unknown_encoding_is_named() {
    check("# encoding: klingon\n1\n").assert_errors(&["a.rb:1 2001"]).assert_says("klingon");
}

#[test]
fn invalid_bytes_are_harmless_in_a_comment_and_an_error_in_code() {
    check(b"# typed: true\n1.melt # caf\xE9 \xFF\n").assert_errors(&["a.rb:2 7003"]);
    check(b"# typed: true\ncaf\xE9 = 1\n").assert_errors(&["a.rb:2 2001"]).assert_says("multibyte");
}

#[test]
fn utf16_is_named() {
    for text in [FAULTY.to_owned(), format!("\u{FEFF}{FAULTY}")] {
        for unit in [u16::to_le_bytes, u16::to_be_bytes] {
            check(utf16(&text, unit)).assert_errors(&["a.rb 1004"]).assert_says("UTF-16");
        }
    }
}

#[test]
fn a_file_may_hold_nothing() {
    for text in ["", "\n", "\u{FEFF}", "# typed: strong", "__END__"] {
        check(text).assert_errors(&[]);
    }
}

#[test]
fn documentation_in_a_long_rbi_moves_no_line_and_hides_no_signature() {
    let prose = "  # Words - and more: words.\r\n".repeat(40);
    let rbi =
        |tail: &str| format!("# typed: true\nclass Cone\n{prose}  #: -> String\n{prose}  def size; end\n{tail}end\n");
    for (tail, line) in [("Wafer\n", 85), ("NOTE = \"a\n# that ends\n# in a comment\"\nWafer\n", 88)] {
        let project = Project::new().with("a.rbi", rbi(tail)).with("b.rb", "# typed: true\nCone.new.size.melt\n");
        let run = project.tc(&["--enable-experimental-rbs-comments", "."]);
        run.assert_errors(&[&format!("a.rbi:{line} 5002"), "b.rb:2 7003"]);
    }
}
