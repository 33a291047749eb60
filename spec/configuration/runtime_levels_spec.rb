# frozen_string_literal: true

RSpec.describe T::Private::RuntimeLevels do
  def outcome(setup: "", level: nil, env: {})
    ruby_output(<<~RUBY, env:)
      #{setup}
      extend T::Sig
      sig { params(x: Integer).void#{".checked(:#{level})" if level} }
      def self.take(x) = x
      print((take("text") && "unchecked" rescue "checked"))
    RUBY
  end

  it "skips :tests checks until they are turned on, in code or in the environment" do
    turn_on = "T::Configuration.enable_checking_for_sigs_marked_checked_tests"

    expect(outcome(level: :tests)).to eq "unchecked"
    expect(outcome(level: :tests, setup: turn_on)).to eq "checked"
    expect(outcome(level: :tests, env: { "SORBET_RUNTIME_ENABLE_CHECKING_IN_TESTS" => "1" })).to eq "checked"
  end

  it "applies the default level to sigs that name none" do
    env = { "SORBET_RUNTIME_DEFAULT_CHECKED_LEVEL" => "never" }

    expect(outcome(env:)).to eq "unchecked"
    expect(outcome(env:, level: :always)).to eq "checked"
    expect(outcome(setup: "T::Configuration.default_checked_level = :never")).to eq "unchecked"
  end

  it "refuses to load with an unknown level" do
    result = run_ruby("1", env: { "SORBET_RUNTIME_DEFAULT_CHECKED_LEVEL" => "often" })

    expect(result.stderr).to include "Invalid `checked` level 'often'. Use one of: [:always, :tests, :never]."
  end

  it "refuses settings that come too late, naming the sigs that missed them" do
    output = ruby_output(<<~RUBY)
      extend T::Sig
      sig { void.checked(:tests) }
      def self.first = 1
      sig { void }
      def self.second = 2
      first; second
      puts((T::Configuration.enable_checking_for_sigs_marked_checked_tests rescue $!))
      puts((T::Configuration.default_checked_level = :never) && "") rescue puts $!
    RUBY

    expect(output).to match(/\AToggle `:tests`-level .*\n- -e:3\nSet the default checked level earlier/)
  end
end
