# frozen_string_literal: true

require "granita/checker"

RSpec.describe "The checker and the runtime", :no_gc_stress do
  let(:sandbox) { Sandbox.new }
  let(:generic) { /T::(Array|Hash|Enumerable)/ }

  after { sandbox.remove }

  # The indices of the pairs whose `T.let` the checker rejects.
  def rejected_statically(pairs)
    sandbox.write("classes.rb", TypedValues::CLASSES)
    methods = pairs.each_with_index.map { |(value, type), index| "def m#{index} = T.let(#{value}, #{type})\n" }
    sandbox.write("pairs.rb", "#{methods.join}# typed: true\n")
    report = sandbox.run(Granita::Checker.path, "tc", ".").stderr
    expect(report.scan(%r{^.*srb\.help/(?!7007).*})).to be_empty
    report.scan(/^pairs\.rb:(\d+):/).map { |(line)| Integer(line) - 1 }
  end

  # For each pair, whether `T.let` accepts it, and whether it is valid down to the elements that `T.let` skips.
  def verdicts_at_run_time(pairs)
    rows = pairs.map { |value, type| "judge(#{value}, #{type})\n" }
    sandbox.write("judge.rb", <<~RUBY)
      #{TypedValues::CLASSES}
      def judge(value, type)
        accepted = begin T.let(value, type).then { true }; rescue TypeError; false; end
        puts "\#{accepted} \#{T::Utils.coerce(type).recursively_valid?(value)}"
      end
      #{rows.join}
    RUBY
    ruby_output("load #{sandbox.path("judge.rb").dump}").lines.map { |line| line.split.map { _1 == "true" } }
  end

  # Whatever is valid passes both. Each erases some generics, and only there may it accept what the other rejects.
  def agree?(value, type, passes:, accepted:, valid:)
    return passes && accepted if valid

    (!accepted || type.match?(generic)) && (!passes || erased_statically?(value, type))
  end

  # As in Sorbet, these become an Array or a Hash of T.untyped: a tuple or shape type in a union, and, where a generic
  # is expected, a hash literal or array literals that are the elements of another.
  def erased_statically?(value, type)
    type.match?(/T\.any\((.* )?[\[{]|T\.any\(.*\([\[{]/) || (type.match?(generic) && value.match?(/\{|.\[/))
  end

  [1, 2, 3].each do |seed|
    it "agree on which literal values have which types (seed #{seed})" do
      generator = TypedValues.new(seed)
      pairs = Array.new(1500) { generator.pair }
      rejected = rejected_statically(pairs)

      disagreements = verdicts_at_run_time(pairs).each_with_index.filter_map do |(accepted, valid), index|
        passes = !rejected.include?(index)
        next if agree?(*pairs[index], passes:, accepted:, valid:)

        "T.let(#{pairs[index].join(", ")}): checker #{passes}, runtime #{accepted}, with elements #{valid}"
      end

      expect(disagreements).to be_empty, disagreements.min_by(15, &:size).join("\n")
      expect(rejected.size).to be_between(pairs.size / 4, pairs.size * 3 / 4)
      expect(pairs.count { |pair| erased_statically?(*pair) }).to be < pairs.size / 2
    end
  end
end
