//! Options, `sorbet/config` and strictness overrides.

use crate::project::{FAULTY, Project, utf16};

fn shop() -> Project {
    Project::new().with("lib/a.rb", FAULTY).with("lib/vendor/b.rb", FAULTY).with("lib/c.rb", "1.melt\n")
}

/// The same lines, as different editors and people would save them.
fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{FEFF}{text}");
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "  \n\n").into(),
        format!("# A comment\n{}", text.replace('\n', "\n  # Another\n")).into(),
        [b"# caf\xE9\n", text.as_bytes()].concat(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into(),
    ]
}

#[test]
fn the_config_is_read_however_it_was_saved() {
    for config in as_saved("--dir\nlib\n--ignore=vendor\n") {
        shop().with("sorbet/config", config).tc(&[]).assert_errors(&["a.rb:2 7003"]);
    }
}

#[test]
fn overrides_are_read_however_they_were_saved() {
    for yaml in as_saved("true:\n  - ./lib/c.rb\nfalse:\n  - lib/a.rb\n  - './lib/vendor/b.rb'\n") {
        shop().with("levels.yml", yaml).tc(&[".", "--typed-override=levels.yml"]).assert_errors(&["lib/c.rb:1 7003"]);
    }
}

#[test]
fn wrong_overrides_are_refused_with_their_line() {
    let refused = |yaml: &str| shop().with("levels.yml", yaml).tc(&[".", "--typed-override=levels.yml"]);
    refused("true:\n- a.rb\nture:\n- b.rb\n").assert_refused("`levels.yml`: line 3: `ture` is not one of");
    refused("true: a.rb\n").assert_refused("line 1: expected a list of files");
    refused(&format!("true:\n  {}", "- ".repeat(100_000))).assert_refused("line 2: expected the path of a file");
    shop().tc(&[".", "--typed-override=none.yml"]).assert_refused("`none.yml`: No such file");
}

#[test]
fn the_command_line_overrides_the_config_or_leaves_it_out() {
    let shop = shop().with("sorbet/config", "lib/c.rb\n--typed=true\n");
    shop.tc(&[]).assert_errors(&["lib/c.rb:1 7003"]);
    shop.tc(&["--typed=auto"]).assert_errors(&[]);
    shop.tc(&["--no-config", "lib/a.rb"]).assert_errors(&["lib/a.rb:2 7003"]);
}

#[test]
fn files_of_arguments_nest_but_not_in_a_circle() {
    shop().with("one", "@two\n").with("two", "lib/a.rb\n").tc(&["@one"]).assert_errors(&["lib/a.rb:2 7003"]);
    shop().with("one", "@two\n").with("two", "@./one\n").tc(&["@one"]).assert_refused("includes itself");
}

#[test]
fn arguments_without_end_are_refused() {
    shop().tc_in_little_memory(&["@/dev/zero"]).assert_refused("larger than");
    let doubling = (0..40).fold(shop(), |shop, level| shop.with(level.to_string(), format!("@{0}\n@{0}\n", level + 1)));
    doubling.with("40", "").tc_in_little_memory(&["@0"]).assert_refused("more than 1000 files");
}

#[test]
fn an_illegible_config_is_refused_but_help_still_shows() {
    let shop = shop().with("sorbet/config", b".\n--ignore=caf\xE9\n");
    shop.tc(&[]).assert_refused("`sorbet/config`: line 2 is not UTF-8");
    assert!(shop.tc(&["--help"]).out.contains("--typed-override FILE"));
}

#[test]
fn a_wrong_option_is_refused_by_name() {
    let shop = shop();
    shop.tc(&["--ignroe=a"]).assert_refused("Did you mean `--ignore`?");
    shop.tc(&["--typed=very"]).assert_refused("Option `--typed` takes `false`");
    shop.tc(&["--dir"]).assert_refused("Option `--dir` needs a value");
    shop.tc(&["--sorbet-packages", "."]).assert_refused("no package mode");
    shop.tc(&["--no-config"]).assert_refused("nothing to check");
    shop.run(&["melt"]).assert_refused("no command `melt`");
    shop.with("sorbet/config", "--dir lib\n").tc(&[]).assert_refused("Write `--dir=lib`");
}

#[test]
fn options_that_change_no_verdict_are_accepted() {
    let harmless = ["--cache-dir", "tmp", "--parser=prism", "--disable-watchman", "--sorbet-packages=false"];
    shop().tc(&[&harmless[..], &["lib/a.rb"]].concat()).assert_errors(&["lib/a.rb:2 7003"]);
}

#[test]
fn a_switch_is_turned_off_with_false() {
    let project = Project::new().with("a.rb", "# typed: true\n#: -> String\ndef cone = 1\n");
    project.tc(&[".", "--enable-experimental-rbs-comments"]).assert_errors(&["a.rb:3 7005"]);
    project
        .tc(&[".", "--enable-experimental-rbs-comments", "--enable-experimental-rbs-comments=false"])
        .assert_errors(&[]);
}

#[test]
fn codes_are_isolated_or_suppressed() {
    let project = Project::new().with("a.rb", format!("{FAULTY}Missing\n"));
    project.tc(&[".", "--isolate-error-code=5002"]).assert_errors(&["a.rb:3 5002"]);
    project.tc(&[".", "--suppress-error-code", "5002"]).assert_errors(&["a.rb:2 7003"]);
    project.tc(&[".", "--stop-after=resolver"]).assert_errors(&["a.rb:3 5002"]);
    project.tc(&[".", "--isolate-error-code=1", "--suppress-error-code=2"]).assert_refused("not both");
}
