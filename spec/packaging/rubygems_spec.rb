# frozen_string_literal: true

RSpec.describe "The gem, through RubyGems", :packaging, :no_gc_stress do
  before(:context) do
    @sandbox = Sandbox.new
    @gem = @sandbox.build_gem("granita.gemspec")
  end

  after(:context) { @sandbox.remove }

  context "when it is installed" do
    # This build shares nothing with the checkout's, so it fails if the gem lacks a file.
    before(:context) { @sandbox.install_gem(@gem) }

    it "runs a typed program on its own library" do
      FileUtils.cp(File.join(Sandbox::CHECKOUT, "examples/gelateria.rb"), @sandbox.root)
      output = @sandbox.output("ruby", "-e", 'load "gelateria.rb"; puts $LOADED_FEATURES.grep(/granita\.(so|bundle)/)')

      expect(output).to include("900 cents", "Parameter 'discount': Expected type Integer")
      expect(output.lines.last).to start_with(@sandbox.gem_home)
    end

    %w[granita srb].each do |command|
      it "checks a project with `#{command}`, which knows T and the standard library" do
        @sandbox.write("shop/sorbet/config", ".\n")
        @sandbox.write("shop/shop.rb", "# typed: true\nT.let(Etc.nprocessors, Integer)\nPathname.new('a').melt\n")
        result = @sandbox.run(File.join(@sandbox.gem_home, "bin", command), "tc", chdir: "shop")

        expect(result.stderr).to match(%r{\Ashop\.rb:3: .*/7003$}).and end_with("Errors: 1\n")
      end
    end

    it "gives a Rakefile `typecheck`" do
      @sandbox.write("app/Rakefile", 'require "granita/rake_task"')
      @sandbox.write("app/app.rb", "# typed: true\n1.succ\n")

      expect(@sandbox.run("rake", "typecheck", chdir: "app").stderr).to eq("No errors! Great job.\n")
    end

    it "leaves no build folder behind" do
      expect(Dir.glob("**/target", base: @sandbox.gem_home)).to be_empty
    end

    it "serves a gem that depends on sorbet-runtime, given the stand-in" do
      @sandbox.install_gem(@sandbox.build_gem("stand-ins/sorbet-runtime.gemspec"))
      dependencies = { "sorbet-runtime" => "~> 0.6" }
      @sandbox.install_gem(@sandbox.build_fake_gem("typed", "1.0", source: 'require "sorbet-runtime"', dependencies:))

      expect(@sandbox.output("ruby", "-e", 'require "typed"; print Granita::Native')).to eq("Granita::Native")
    end
  end

  context "when a tool is missing" do
    let(:sandbox) { Sandbox.new }

    after { sandbox.remove }

    it "installs and runs from a precompiled gem" do
      sandbox.output("rake", "package:precompiled", "PKG=#{sandbox.root}", chdir: Sandbox::CHECKOUT)
      gem = Dir.glob("granita-*.gem", base: sandbox.root).first
      sandbox.output("gem", "install", "--local", "--no-document", gem, env: { "CARGO" => sandbox.path("cargo") })

      expect(sandbox.output("ruby", "-e", 'require "granita"; print T.let(1, Integer)')).to eq("1")
      expect(sandbox.run(File.join(sandbox.gem_home, "bin/srb"), "tc", "-e", "1.melt").stderr).to include("/7003")
    end

    def failed_install(env)
      result = sandbox.run("gem", "install", "--local", @gem, env:)
      expect(result).not_to be_success
      result.stdout + result.stderr
    end

    it "names Cargo, and where to get it" do
      expect(failed_install("CARGO" => sandbox.path("cargo"))).to include("Cargo is missing", "rustup.rs")
    end

    it "names libclang, and its package" do
      expect(failed_install("LIBCLANG_PATH" => sandbox.root)).to include("libclang is missing", "libclang-dev")
    end
  end
end
