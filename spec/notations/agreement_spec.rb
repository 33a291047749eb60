# frozen_string_literal: true

require "granita/checker"

RSpec.describe "One program in four notations", :no_gc_stress do
  include ScriptedProject

  # Each `TYPES` is one line in every notation, so that errors have the same places.
  let(:program) do
    <<~RUBY
      # typed: true
      class Cup; end

      class Till
        extend T::Sig

        TYPES
        def initialize(float)
          @float = float
        end

        TYPES
        def ring(count, cup) = count * @float

        TYPES
        def label(*names) = names.size

        TYPES
        def each_line(&block) = block.call("one")

        TYPES
        def self.open?(hours) = hours.first.to_i.upcase
      end

      CALLS = [
        -> { Till.new(1.5).ring(2, Cup.new) },
        -> { Till.new("much") },
        -> { Till.new(1.5).ring(2, :mug) },
        -> { Till.new(1.5).label("a", 2) },
        -> { Till.new(1.5).label("a") },
        -> { Till.new(1.5).each_line { |line| line.size.zero? || Till.new(line) } },
        -> { Till.open?(9) }
      ].freeze
    RUBY
  end

  let(:rbs) do
    ["(Float) -> void", "(Integer, Cup) -> Float", "(*String) -> String", "() { (String) -> void } -> void",
     "(Array[Integer]) -> bool"]
  end

  let(:notations) do
    declarations = %w[initialize ring label each_line self.open?].zip(rbs).map { |name, type| "def #{name}: #{type}\n" }
    {
      sigs: written(["params(float: Float).void", "params(count: Integer, cup: Cup).returns(Float)",
                     "params(names: String).returns(String)", "params(block: T.proc.params(line: String).void).void",
                     "params(hours: T::Array[Integer]).returns(T::Boolean)"].map { "sig { #{_1} }" }),
      comments: written(rbs.map { "#: #{_1}" }),
      files: written([]).merge("sig/app.rbs" => "class Till\n@float: Float\n#{declarations.join}end\n"),
      ts: written(["#initialize / Float -> unit", "#ring / Integer -> Cup -> Float", "#label / String... -> String",
                   "#each_line / &(String -> unit) -> unit", ".open? / Array[Integer] -> Boolean"].map { "ts '#{_1}'" })
    }
  end

  def written(lines) = { "lib/app.rb" => program.gsub("TYPES") { lines.shift }, "sig/none.rbs" => "" }

  def static_errors(files, *options)
    in_project(files) do |folder|
      _, report, = Open3.capture3(Granita::Checker.path, "tc", "lib/app.rb", *options, chdir: folder)
      report.lines(chomp: true).grep(/\Alib|\Asig/)
    end
  end

  it "has the same static errors" do
    options = { comments: ["--enable-experimental-rbs-comments"], files: ["--rbs=sig"], ts: ["--ts"] }
    errors = notations.to_h { |name, files| [name, static_errors(files, *options[name])] }

    expect(errors[:sigs].map { |error| error.match(/:(\d+):.*(\d{4})\z/).captures.join(" ") })
      .to eq(["16 7005", "22 7003", "27 7002", "28 7002", "29 7002", "31 7002", "32 7002"])
    expect(errors.values).to all(eq(errors[:sigs]))
  end

  it "has the same run-time errors" do
    calls = Array.new(7) { |index| "CALLS[#{index}].call" }
    errors = notations.transform_values do |files|
      outcomes(files, *calls, setup: 'require "granita/ts"').map { _1.sub(/ with (hash|value) .*/, "") }
    end

    culprits = ["'float'", "'cup'", "'names'", "Return value", "'float'", "'hours'"]
    expect(errors[:sigs]).to match(["3.0", *culprits.map { include(_1, "Expected type") }])
    expect(errors.values).to all(eq(errors[:sigs]))
  end
end
