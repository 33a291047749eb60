# frozen_string_literal: true

RSpec.describe "Loading Granita", :no_gc_stress do
  let(:sandbox) { Sandbox.new }

  after { sandbox.remove }

  it "gives the runtime under either name, in either order, without a warning" do
    %w[granita sorbet-runtime].permutation do |requires|
      result = run_ruby("print T.let(1, Integer)", requires:, flags: ["-w"])

      expect(result).to have_attributes(stdout: "1", stderr: "")
    end
  end

  it "needs no RubyGems" do
    expect(ruby_output("print T.let(1, Integer)", flags: ["--disable-gems"])).to eq("1")
  end

  context "beside the original runtime" do
    before { sandbox.write("original/sorbet-runtime.rb", "module T; module Configuration; end; end") }

    let(:original) { sandbox.path("original/sorbet-runtime.rb") }

    it "refuses when the original is loaded" do
      result = run_ruby('require "granita"', requires: [original])

      expect(result.stderr).to include("Granita::RuntimeConflict", original, "bundle install")
    end

    it "refuses when the original comes first on the load path" do
      result = run_ruby('require "granita"', requires: [], flags: ["-I", File.dirname(original)])

      expect(result.stderr).to include("Granita::RuntimeConflict", original)
    end

    it "loads when the original comes later, and is never used" do
      source = "$LOAD_PATH << #{File.dirname(original).dump}; require 'granita'; print T.let(1, Integer)"

      expect(ruby_output(source, requires: [])).to eq("1")
    end
  end

  context "without a library for this Ruby" do
    before { sandbox.write("lib/granita/extension.rb", File.read("#{FreshProcess::LIB}/granita/extension.rb")) }

    def load_error = sandbox.run(RbConfig.ruby, "--disable-gems", "-Ilib", "-rgranita/extension", "-e", "").stderr

    let(:library) { "granita.#{RbConfig::CONFIG.fetch("DLEXT")}" }

    it "says how to build one, and leaves another Ruby's alone" do
      sandbox.write("lib/granita/2.7/#{library}", "")

      expect(load_error).to include("not built for Ruby #{RUBY_VERSION}", "rake compile")
    end

    it "keeps the system's message for a library that is damaged" do
      sandbox.write("lib/granita/#{RUBY_VERSION[/\d+\.\d+/]}/#{library}", "damaged")

      expect(load_error).to include("LoadError", library).and(satisfy { |text| !text.include?("not built") })
    end
  end
end
