# frozen_string_literal: true

require "granita/rbi"
require "stringio"

RSpec.describe Granita::RBI::Command, :no_gc_stress do
  let(:sandbox) { Sandbox.new }
  let(:command) do
    Class.new(described_class) do
      describe "Scoops.", operands: "[NAME...]"
      option :doc, :boolean, "With comments", default: true
      option :exclude, :list, "Leave out", aliases: ["-x"]
      option :typed_overrides, :map, "Sigils"
      option :workers, :integer, "Processes", default: 2

      def call = [options.except(:config, :verbose), operands]
    end
  end

  after { sandbox.remove }

  def run(*words, config: nil)
    sandbox.write("sorbet/tapioca/config.yml", config) if config
    Dir.chdir(sandbox.root) { command.run("gem", words) }
  end

  it "reads options as Tapioca does" do
    expect(run(*%w[one --no-doc -x a b --exclude=c,d --typed-overrides a:false b:true --workers 3 two])).to eq(
      [{ doc: false, exclude: %w[a b c d], typed_overrides: { "a" => "false", "b" => "true" }, workers: 3 },
       %w[one two]]
    )
  end

  it "takes defaults from the configuration file" do
    options, = run("--workers=1", config: "\uFEFFgem:\r\n  workers: 4\r\n  typed_overrides: { a: false }\r\ndsl:\r\n")

    expect(options).to include(workers: 1, typed_overrides: { "a" => "false" }, doc: true)
  end

  {
    "gem:\n  wrokers: 1\n" => /has no option `wrokers`/, "gem:\n  exclude: a\n" => /`gem.exclude` .* must be a list/,
    "gme:\n" => /no section `gme`/, "gem: [" => /not valid YAML/, "- a" => /must be a mapping/, "\xFF" => /UTF-8/
  }.each do |config, message|
    it("explains #{config.inspect}") { expect { run(config:) }.to raise_error(Granita::RBI::Error, message) }
  end

  it "explains a wrong option" do
    expect { run("--dco") }.to raise_error(Granita::RBI::Error, /does not take `--dco`/)
    expect { run("--workers", "few") }.to raise_error(Granita::RBI::Error, /whole number/)
    expect { run("--exclude") }.to raise_error(Granita::RBI::Error, /needs a value/)
  end

  it "lists its options" do
    command.run("gem", ["--help"], out: (out = StringIO.new))

    expect(out.string).to include("granita rbi gem [NAME...]", "--[no-]doc", "-x, --exclude NAME...", "(default: 2)")
  end
end
