use crate::project::Project;

const LIBRARY: &str = r#"
raise "never run"
module Shop
  LIMIT = 2 * 3
  class Cone
    attr_reader :flavour

    # @param flavour [Symbol, nil]
    # @param [Hash{String => Array<Cone>}] extras
    def initialize(flavour, extras = {})
      @flavour = flavour
    end

    # @return [#to_s, Nowhere]
    def label(prefix = "a", loud: false) = pad(prefix.size).upcase
    def price = 1
    def serve = (yield; 1)
    def pick(value) = value
    def relay(value) = [pick(1), pick(value)].size

    private def pad(width) = " " * width
  end
  class Cup < Cone
    def price = 1.5
  end
end
"#;

fn generated() -> Project {
    let project = Project::new().with("shop/lib/shop.rb", LIBRARY).with("sorbet/config", "sorbet/rbi\n");
    let run = project.run(&["rbi", "source", "shop/lib"]);
    assert!(run.out.contains("parameters  71% typed (5 of 7)"), "{run:?}");
    project
}

#[test]
fn infers_from_tags_defaults_calls_and_bodies() {
    let rbi = generated().read("sorbet/rbi/sources/shop.rbi");
    let lines: Vec<_> = rbi.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    for expected in [
        "LIMIT = T.let(T.unsafe(nil), Integer)",
        "sig { params(flavour: T.nilable(Symbol), extras: T::Hash[String, T::Array[Cone]]).void }\ndef initialize(",
        "sig { returns(T.nilable(Symbol)) }\ndef flavour;",
        "sig { params(prefix: String, loud: T::Boolean).returns(String) }\ndef label(",
        "private\nsig { params(width: Integer).returns(String) }\ndef pad(",
        "; end\ndef pick(value); end\nsig { returns(T.any(Integer, Float)) }\ndef price;",
    ] {
        assert!(lines.join("\n").contains(expected), "`{expected}` is not in:\n{rbi}");
    }
}

#[test]
fn the_file_checks_clean_and_catches_mistakes() {
    let project = generated().with("a.rb", "# typed: true\ncone = Shop::Cup.new(:nut)\ncone.label(1)\ncone.pad(1)\n");
    project.tc(&["a.rb"]).assert_errors(&["a.rb:3 7002", "a.rb:4 7031"]);
}

#[test]
fn names_a_file_that_does_not_parse_and_writes_the_rest() {
    let project = Project::new().with("x/a.rb", "class Cone; end").with("x/b.rb", "class Cup");
    let run = project.run(&["rbi", "source", "x", "--out=types"]);
    assert_eq!(run.assert_says("Skipped `x/b.rb`: It has a syntax error").status, Some(100));
    assert!(project.read("types/x.rbi").ends_with("class Cone; end\n"));
}

#[test]
fn replaces_only_its_own_files() {
    let project = Project::new().with("a.rb", "class Cone; end").with("out/b.rbi", "# mine\n");
    for _ in 0..2 {
        project.run(&["rbi", "source", "a.rb", "--out=out"]).assert_errors(&[]);
    }
    project.run(&["rbi", "source", "a.rb", "--out=out", "--name=b"]).assert_refused("was not written by this command");
    project.run(&["rbi", "source", "none"]).assert_refused("Unable to read `none`");
}
