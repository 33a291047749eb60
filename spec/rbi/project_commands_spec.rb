# frozen_string_literal: true

RSpec.describe "The commands that set a project's RBI files up", :no_gc_stress do
  let(:project) { BundledProject.new }

  after { project.remove }

  describe "granita init" do
    before { project.write("app.rb", "# typed: true\nCone.new.melt\nLegacy::Tub.new\n") }

    it "leaves no constant unresolved, and knows the gems" do
      project.add_gem("cone", "class Cone; def melt; end; end")

      expect(project.granita!("init")).to start_with("Wrote sorbet/config").and include("cone@1.0.0.rbi", "Next:")
      expect(project.granita!("tc")).to include("No errors")
      expect(project.read("sorbet/rbi/todo.rbi")).not_to include("Cone")
    end

    it "works without a Gemfile" do
      File.delete(project.path("Gemfile"))
      project.granita!("init")

      expect(project.read("sorbet/rbi/todo.rbi")).to include("Cone", "Legacy::Tub")
    end

    it "fails, and says why, if a gem does not load" do
      project.add_gem("cone", "raise 'sour'")
      result = project.granita("init")

      expect(result.stderr).to include("Skipped cone", "run `granita init` again")
      expect(result).not_to be_success
    end
  end

  describe "granita rbi todo" do
    before { project.write("sorbet/config", ".\n") }

    it "declares each constant as what its uses need, and removes the file once none is missing" do
      project.write("app.rb", <<~RUBY)
        # typed: true
        class Cup < Old::Vessel::Base
          include Old::Washable
          def fill = Old::LIMIT + 1
          def spill = raise(Old::Mess, "oh")
        end
      RUBY
      project.granita!("rbi", "todo")

      expect(project.granita!("tc")).to include("No errors")

      project.write("app.rb", "")
      project.granita!("rbi", "todo")

      expect(File).not_to exist(project.path("sorbet/rbi/todo.rbi"))
    end
  end

  describe "granita rbi require" do
    it "adds the libraries that the project requires, once, and keeps what the file holds" do
      project.add_gem("cone", "", files: { "lib/cone/extra.rb" => "" })
      project.write("sorbet/config", ".\n")
      project.write("sorbet/tapioca/require.rb", "# mine\nrequire 'set'\n")
      project.write("app.rb", "require 'cone/extra'\nrequire('set')\nrequire 'nowhere'\n# require 'json'\n")
      2.times { project.granita!("rbi", "require") }

      expect(project.read("sorbet/tapioca/require.rb")).to eq("# mine\nrequire 'set'\n\nrequire \"cone/extra\"\n")
    end
  end

  describe "granita rbi check-shims" do
    before { project.write("sorbet/rbi/gems/cone@1.rbi", "class Cone\n  def melt; end\n  def top(a); end\nend\n") }

    it "lists what another file or the checker has already" do
      project.write("sorbet/rbi/shims/a.rbi", "class Cone\n  def melt; end\nend\nclass String\n  def size; end\nend\n")
      result = project.granita("rbi", "check-shims")

      expect(result.stderr).to include("::Cone#melt:\n * sorbet/rbi/gems/cone@1.rbi:2\n * sorbet/rbi/shims/a.rbi:2",
                                       "::String#size:")
      expect(result).not_to be_success
    end

    it "accepts a shim that adds a sig or other parameters" do
      project.write("sorbet/rbi/shims/a.rbi",
                    "class Cone\n  sig { void }\n  def melt; end\n  def top(a, b); end\nend\n")

      expect(project.granita!("rbi", "check-shims")).to include("No duplicates")
    end
  end
end
