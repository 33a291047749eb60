# frozen_string_literal: true

RSpec.describe "Settings", :no_gc_stress do
  it "turn every check off" do
    output = ruby_output(<<~RUBY, env: { "GRANITA_CHECKS" => "0" })
      class Cone < T::Struct
        extend T::Sig
        prop :scoops, Integer
        sig { params(grams: Integer).returns(Integer) }
        def weigh(grams) = grams
      end
      cone = Cone.new(scoops: :a)
      p cone.weigh(:b), (cone.scoops = :c), T.let(:d, String), T.cast(:e, T.nilable(String)), T.must(nil)
      Cone.new rescue puts $!
      Granita.configure { |c| c.checks = true } rescue puts $!
    RUBY

    expect(output.lines(chomp: true))
      .to match([":b", ":c", ":d", ":e", "nil", /\AMissing required prop/, /\AChecks cannot be turned on again/])
  end

  it "come from the environment" do
    env = { "GRANITA_DEEP_CHECKS" => "1", "GRANITA_DEEP_SAMPLE" => "5", "GRANITA_STRICT" => "true" }
    source = "T.let([1], T::Array[String]) rescue p $!.class, Granita.settings.deep_sample, Granita.settings.strict"

    expect(ruby_output(source, env:)).to eq("TypeError\n5\ntrue\n")
  end

  it "refuse a value that makes no sense, and then change nothing" do
    expect(run_ruby("", env: { "GRANITA_STRICT" => "maybe" }).stderr).to include("GRANITA_STRICT must be 1, 0, true or")
    expect { with_settings(strict: true, deep_sample: 0) { nil } }.to raise_error(ArgumentError, /positive Integer/)
    expect { with_settings(checks: "false") { nil } }.to raise_error(ArgumentError, /must be true or false/)
    expect(Granita.settings).to have_attributes(checks: true, strict: false)
  end

  it "load nothing until they are used" do
    source = "extend T::Sig; sig { void }; def a; end; a; puts $LOADED_FEATURES.grep(/settings|deep_check|companions/)"

    expect(ruby_output(source)).to be_empty
  end
end
