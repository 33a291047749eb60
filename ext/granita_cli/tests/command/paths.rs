//! Which files are checked.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;

use crate::project::{FAULTY, PROGRAM, Project, Run};

const NOBODY: u32 = 65534;

#[test]
fn paths_may_hold_spaces_and_accents() {
    let project = Project::new().with("le café/à emporter.rb", FAULTY).with("sorbet/config", "--dir\nle café\n");
    project.tc(&[]).assert_errors(&["à emporter.rb:2 7003"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_need_not_be_utf8_and_cannot_act_on_the_terminal() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};
    let project = Project::new().with(OsStr::from_bytes(b"caf\xE9\x1b\n.rb"), FAULTY);
    project.tc(&["."]).assert_errors(&["caf\u{FFFD}\\u{1b}\\n.rb:2 7003"]);
}

#[test]
fn ignore_matches_whole_segments() {
    let project =
        ["tmp/a.rb", "lib/tmp/b.rb", "tmp2/c.rb"].iter().fold(Project::new(), |all, name| all.with(name, FAULTY));
    project.tc(&[".", "--ignore=tmp/"]).assert_errors(&["tmp2/c.rb:2 7003"]);
    project.tc(&[".", "--ignore=/tmp", "--ignore=c.rb"]).assert_errors(&["lib/tmp/b.rb:2 7003"]);
}

#[test]
fn extensions_choose_among_the_files_of_a_folder_only() {
    let project = Project::new().with("a.rb", FAULTY).with("b.rake", FAULTY);
    project.tc(&["."]).assert_errors(&["a.rb:2 7003"]);
    project.tc(&[".", "--allowed-extension=.rake"]).assert_errors(&["b.rake:2 7003"]);
    project.tc(&["--file=b.rake"]).assert_errors(&["b.rake:2 7003"]);
}

#[test]
fn a_file_that_is_named_twice_is_checked_once() {
    assert_eq!(Project::new().with("a.rb", FAULTY).tc(&[".", "a.rb", "./a.rb"]).errors().len(), 1);
}

#[test]
fn a_loop_of_links_is_not_followed() {
    let project = Project::new().with("lib/a.rb", FAULTY);
    symlink("..", project.path("lib/up")).unwrap();
    symlink("b.rb", project.path("lib/b.rb")).unwrap();
    project.tc(&["."]).assert_errors(&["lib/a.rb:2 7003", "lib/b.rb 1004"]).assert_says("symbolic links");
}

#[test]
fn a_missing_file_or_folder_is_named() {
    let project = Project::new().with("a.rb", FAULTY);
    symlink("nowhere", project.path("b.rb")).unwrap();
    project.tc(&["a.rb", "c.rb"]).assert_errors(&["a.rb:2 7003", "c.rb 1004"]).assert_says("File Not Found");
    project.tc(&["b.rb"]).assert_says("the link leads nowhere");
    project.tc(&["--dir=lib"]).assert_refused("`lib`: No such file");
}

/// Root may read anything, so it runs a copy of the program as another user.
fn tc_without_privilege(project: &Project) -> Run {
    let mut command = project.command(PROGRAM);
    if fs::metadata(project.path(".")).unwrap().uid() == 0 {
        // Were this process to write the copy, another test's fork could hold it open, and it would not start.
        assert!(project.command("cp").args([PROGRAM, "granita"]).status().unwrap().success());
        fs::set_permissions(project.path("."), Permissions::from_mode(0o755)).unwrap();
        command = project.command(project.path("granita"));
        command.uid(NOBODY).gid(NOBODY);
    }
    command.args(["tc", "."]).output().unwrap().into()
}

#[test]
fn an_unreadable_file_is_an_error_and_an_unreadable_folder_ends_the_run() {
    let project = Project::new().with("a.rb", FAULTY).with("lib/b.rb", FAULTY);
    let set_mode = |name, mode| fs::set_permissions(project.path(name), Permissions::from_mode(mode)).unwrap();
    set_mode("a.rb", 0);
    tc_without_privilege(&project).assert_errors(&["a.rb 1004", "lib/b.rb:2 7003"]).assert_says("Permission denied");
    set_mode("lib", 0);
    let run = tc_without_privilege(&project);
    set_mode("lib", 0o755);
    run.assert_refused("`./lib`: Permission denied");
}
