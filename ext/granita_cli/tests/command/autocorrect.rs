use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::project::Project;

const NEEDLESS: &str = "# typed: true\n1&.even?\n";
const MENDED: &str = "# typed: true\n1.even?\n";

#[test]
fn makes_the_changes_that_the_page_shows() {
    for block in include_str!("autocorrect.md").split("```diff").skip(1) {
        let (level, lines) = block.split_once("```").unwrap().0.split_once('\n').unwrap();
        let sigil = format!("# typed: {}\n\n", if level.is_empty() { "true" } else { level.trim() });
        let without = |mark| {
            let kept = lines.lines().filter(|line| !line.starts_with(mark));
            kept.fold(sigil.clone(), |text, line| text + line.get(1..).unwrap_or("") + "\n")
        };
        let project = Project::new().with("a.rb", without('+'));
        let run = project.tc(&["-a", "a.rb"]);
        assert_eq!(project.read("a.rb"), without('-'), "{}", run.err);
        project.tc(&["a.rb"]).assert_errors(&[]);
    }
}

#[test]
fn suggest_unsafe_wraps_what_has_no_better_fix() {
    for (option, wrapper) in [("--suggest-unsafe", "T.unsafe"), ("--suggest-unsafe=Todo.any", "Todo.any")] {
        let project = Project::new().with("a.rb", "# typed: true\nrequire 'sorbet-runtime'\n1.zzyzx\n");
        project.tc(&["-a", option, "a.rb"]);
        assert!(project.read("a.rb").ends_with(&format!("\n{wrapper}(1).zzyzx\n")), "{}", project.read("a.rb"));
    }
}

#[test]
fn diff_prints_a_patch_that_git_applies_and_changes_nothing() {
    let project = Project::new().with("lib/a b.rb", NEEDLESS.trim_end());
    let patch = project.tc(&["--diff", "."]).out;
    assert_eq!(project.read("lib/a b.rb"), NEEDLESS.trim_end());
    let project = project.with("fix.patch", patch);
    project.git(&["apply", "fix.patch"]);
    assert_eq!(project.read("lib/a b.rb"), MENDED.trim_end());
}

#[test]
fn keeps_marks_line_ends_and_other_encodings() {
    let cases: [(&[u8], &[u8]); 2] = [
        (
            b"\xEF\xBB\xBF# typed: strict\r\nclass A\r\n\textend T::Sig\r\n\tdef b = 1\r\nend",
            b"\xEF\xBB\xBF# typed: strict\r\nclass A\r\n\textend T::Sig\r\n\tsig { returns(Integer) }\r\n\tdef b = 1\r\nend",
        ),
        (b"# coding: iso-8859-1\n# typed: true\n'caf\xE9'&.size\n", b"# coding: iso-8859-1\n# typed: true\n'caf\xE9'.size\n"),
    ];
    for (before, after) in cases {
        let project = Project::new().with("a.rb", before);
        project.tc(&["-a", "a.rb"]);
        assert_eq!(
            fs::read(project.path("a.rb")).unwrap().escape_ascii().to_string(),
            after.escape_ascii().to_string()
        );
    }
}

#[test]
fn keeps_links_and_permissions_and_leaves_no_other_file() {
    let project = Project::new().with("real/tool", NEEDLESS);
    fs::set_permissions(project.path("real/tool"), fs::Permissions::from_mode(0o751)).unwrap();
    symlink("real/tool", project.path("a.rb")).unwrap();
    project.tc(&["-a", "a.rb"]).assert_says("Fixed 1 error in 1 file");
    assert_eq!(project.read("real/tool"), MENDED);
    assert!(project.path("a.rb").is_symlink());
    assert_eq!(fs::metadata(project.path("real/tool")).unwrap().permissions().mode() & 0o777, 0o751);
    assert_eq!(fs::read_dir(project.path("real")).unwrap().count(), 1);
}

#[test]
fn names_a_read_only_file_and_mends_the_others() {
    let project = Project::new().with("a.rb", NEEDLESS).with("b.rb", NEEDLESS);
    fs::set_permissions(project.path("a.rb"), fs::Permissions::from_mode(0o444)).unwrap();
    project.tc(&["-a", "a.rb", "b.rb"]).assert_refused("Unable to write `a.rb`: it is read-only");
    assert_eq!([project.read("a.rb"), project.read("b.rb")], [NEEDLESS, MENDED]);
}

#[test]
fn mends_only_what_is_reported() {
    let project = Project::new().with("a.rb", NEEDLESS).with("b.rb", NEEDLESS);
    project.tc(&["-a", "--suppress-error-code=7034", "."]);
    project.tc(&["-a", "--only=b.rb", "."]);
    assert_eq!([project.read("a.rb"), project.read("b.rb")], [NEEDLESS, MENDED]);
}

#[test]
fn a_file_that_gains_a_sig_gains_a_sigil() {
    let project = Project::new().with("a.rb", "class Cone\n  def size = 1\nend\n");
    project.tc(&["-a", "--typed=strict", "a.rb"]);
    assert!(project.read("a.rb").starts_with("# typed: false\n"), "{}", project.read("a.rb"));
    project.tc(&["a.rb"]).assert_errors(&[]);
}

#[test]
fn leaves_a_name_that_is_right_for_another_class() {
    let source = "# typed: true\nnil.insert(0, 1)\n";
    let project = Project::new().with("a.rb", source);
    project.tc(&["-a", "a.rb"]).assert_says("Did you mean `inspect`?");
    assert_eq!(project.read("a.rb"), source);
}
