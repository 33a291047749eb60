# frozen_string_literal: true

RSpec.describe "granita rbi gem", :no_gc_stress do
  let(:project) { BundledProject.new }

  after { project.remove }

  it "adds, updates and removes files to match the bundle, and --verify says which" do
    %w[added kept updated].each { |name| project.add_gem(name, "module #{name.capitalize}; end") }
    %w[gone@1.0.0 kept@1.0.0 updated@0.9.0 mine].each { |name| project.write("sorbet/rbi/gems/#{name}.rbi", "# old\n") }
    stale = project.granita("rbi", "gem", "--verify")

    expect(stale.stdout.lines.map { _1.split.join(" ").sub("sorbet/rbi/gems/", "") })
      .to eq(["add added@1.0.0.rbi", "update updated@1.0.0.rbi", "remove gone@1.0.0.rbi"])
    expect(stale).not_to be_success

    project.granita!("rbi", "gem")

    expect(project.gem_files).to eq(%w[added@1.0.0.rbi kept@1.0.0.rbi mine.rbi updated@1.0.0.rbi])
    expect(project.rbi("kept")).to eq("# old\n")
    expect(project.granita!("rbi", "gem", "--verify")).to include("up to date")
  end

  it "names and skips a gem that raises, exits, crashes or hangs, and keeps its old file" do
    sources = { raises: "raise 'no cream'", exits: "exit 0", quits: "exit!(3)", hangs: "sleep",
                needy: "require 'inner'" }
    sources.each { |name, source| project.add_gem(name.name, source, needs: name == :needy ? ["inner"] : []) }
    project.add_gem("inner", "module Inner; end; raise 'sour'", listed: false)
    project.add_gem("stalls", "module Stalls; def self.included(_) = sleep; end")
    project.add_gem("sound", "puts 'noise'; at_exit { File.write('ran', '') }; module Sound; end")
    project.write("sorbet/rbi/gems/raises@0.9.0.rbi", "# old\n")
    result = project.granita("rbi", "gem", "--timeout=2")

    expect(result.stderr).to include(
      "Skipped raises: it raised RuntimeError (no cream) while loading", "Skipped exits: it exited with status 0",
      "Skipped quits: it exited with status 3", "Skipped hangs: it hung for 2 s while loading", "Skipped inner",
      "Skipped needy", "Skipped stalls: it hung for 2 s while compiling"
    )
    expect(result).not_to be_success
    expect(project.gem_files).to eq(%w[raises@0.9.0.rbi sound@1.0.0.rbi])
    expect(result.stdout + result.stderr).not_to include("noise")
    expect(File).not_to exist(project.path("ran"))
  end

  it "follows the configuration file, and loads files before and after the gems" do
    project.add_gem("cone", "module Cone; def self.early = 1 if $early; end",
                    files: { "lib/extra.rb" => "class Extra; end" })
    project.add_gem("tub", "class Tub; end")
    project.write("early.rb", "$early = true; class Mine; end")
    project.write("sorbet/tapioca/require.rb", "require 'extra'; def Cone.patch = 1")
    project.write("sorbet/tapioca/config.yml", <<~YAML)
      gem: { exclude: [tub], typed_overrides: { cone: strict }, prerequire: early.rb, outdir: out, loc: false }
    YAML
    project.granita!("rbi", "gem", "--no-file-header", "--no-auto-strictness")

    expect(Dir.children(project.path("out"))).to contain_exactly(".gitattributes", "cone@1.0.0.rbi")
    expect(project.read("out/cone@1.0.0.rbi"))
      .to eq("# typed: strict\n\nmodule Cone\n  class << self\n    def early; end\n  end\nend\n\nclass Extra; end\n")
  end

  it "lowers the strictness of a file that conflicts with another" do
    project.add_gem("cone", "class Cone; def melt(degrees) = 1; end")
    project.write("sorbet/rbi/dsl/cone.rbi", "# typed: true\nclass Cone; def melt; end; end\n")
    project.granita!("rbi", "gem")

    expect(project.rbi("cone")).to start_with("# typed: false\n")
  end

  it "declares what a gem needs of one that is excluded" do
    project.add_gem("food", "class Food; end")
    project.add_gem("cone", "require 'food'; class Cone < Food; end", needs: ["food"])
    project.granita!("rbi", "gem", "cone", "--include-dependencies", "--exclude", "food")

    expect(project.gem_files).to eq(["cone@1.0.0.rbi"])
    expect(project.rbi("cone")).to include("class Cone < ::Food; end\n\nclass Food; end")
  end

  it "writes nothing if the project's own file does not load" do
    project.add_gem("cone", "class Cone; end")
    project.write("sorbet/tapioca/require.rb", "require 'absent'")
    result = project.granita("rbi", "gem")

    expect(result.stderr).to include("sorbet/tapioca/require.rb raised LoadError (cannot load such file -- absent)")
    expect(result).not_to be_success
    expect(project.gem_files).to be_empty
  end

  it "refuses what it cannot do" do
    expect(project.granita("rbi", "gem", "absent").stderr).to include("Cannot find the gem `absent`")
    expect(project.granita("rbi", "gem", "--all", "--verify").stderr).to include("cannot be used together")
    File.delete(project.path("Gemfile"))
    expect(project.granita("rbi", "gem").stderr).to include("There is no Gemfile")
  end
end
