# frozen_string_literal: true

require "json"

RSpec.describe T::Enum do
  include EnumBuilder

  before do
    stub_const("Tide", Class.new(described_class))
    Tide.enums do
      Tide.const_set(:LowWater, Tide.new)
      Tide.const_set(:High, Tide.new(+"flood"))
    end
  end

  it "keeps frozen values in the order of their declaration" do
    expect(Tide.values).to eq([Tide::LowWater, Tide::High]).and be_frozen.and all(be_frozen)
    expect(Tide.each_value.map(&:serialize)).to eq(%w[lowwater flood]).and all(be_frozen)
  end

  it "shows a value by its constant" do
    expect([Tide::High.inspect, Tide::High.to_s]).to all eq("#<Tide::High>")
  end

  it "never copies a value" do
    expect([Tide::High.dup, Tide::High.clone, Marshal.load(Marshal.dump(Tide::High))]).to all be(Tide::High)
  end

  it "sorts the values of one enum by their serialized values" do
    expect(Tide.values.sort).to eq [Tide::High, Tide::LowWater]
    expect(Tide::High <=> enum_of({ High: "flood" })::High).to be_nil
  end

  it "is written to JSON as its serialized value" do
    nested = enum_of({ A: Class.new { def as_json(*) = 7 }.new })

    expect(JSON.generate(tide: Tide::High)).to eq '{"tide":"flood"}'
    expect([Tide::High.as_json, nested::A.as_json]).to eq ["flood", 7]
  end

  it "is not a string" do
    expect([Tide::High == "flood", "flood".eql?(Tide::High), Tide::High === "flood"]).to all be(false)
    expect { +"" << Tide::High }.to raise_error(NoMethodError, /Call #serialize instead/)
  end

  it "is a custom type for props, and gives its subclasses `sig`" do
    expect(Tide).to be_a(T::Props::CustomType).and be_a(T::Sig)
    expect([Tide.instance?(Tide::High), Tide.instance?("flood")]).to eq [true, false]
  end

  it "may be empty" do
    expect(enum_of({}).values).to eq []
  end

  {
    "a repeated key" => [/Value 'a' is repeated/, proc { enums { %i[A B].each { const_set(_1, new("a")) } } }],
    "a foreign constant" => [/Invalid constant .*::A on enum/, proc { enums { const_set(:A, 1) } }],
    "a value without a constant" => [/constants: \[1, T::Enum::UNSET\]/, proc { enums { [new(1), new] } }],
    "a value outside the block" => [/inside 'enums do'/, proc { new }],
    "a late value" => [/after it has been initialized/, proc { enums { nil } && new }],
    "a second block" => [/was already initialized/, proc { 2.times { enums { nil } } }],
    "a nested block" => [/is still initializing/, proc { enums { enums { nil } } }],
    "a subclass" => [/Inheriting from children/, proc { Class.new(self) }],
    "early use of a value" => [/access Enum value on/, proc { enums { new.serialize } }],
    "early use of the values" => [/access values of/, proc { values }],
    "an early look-up" => [/access serialization map of/, proc { deserialize("a") }]
  }.each do |fault, (message, body)|
    it "rejects #{fault}" do
      expect { Class.new(described_class, &body) }.to raise_error(RuntimeError, message)
    end
  end

  it "has no values of its own" do
    expect { described_class.new }.to raise_error("T::Enum is abstract")
    expect { described_class.enums { nil } }.to raise_error("enums cannot be defined for T::Enum")
    expect { described_class.deserialize("a") }.to raise_error(/Cannot call T::Enum.deserialize directly/)
    expect { described_class.serialize(Tide::High) }.to raise_error(/Cannot call T::Enum.serialize directly/)
  end

  it "stands in for its string in migration mode, reporting where" do
    output = ruby_output(<<~'RUBY')
      class Tide < T::Enum; enums { High = new }; end
      T::Configuration.soft_assert_handler = ->(_, extra) { print extra[:storytime][:caller_location], " " }
      T::Configuration.enable_legacy_t_enum_migration_mode
      p Tide::High == "high"
      p "low" == Tide::High
      p Tide::High === "high"
      p "at " + Tide::High
      p Tide::High == Tide::High
      T::Configuration.disable_legacy_t_enum_migration_mode
      p Tide::High == "high"
    RUBY

    expect(output.lines(chomp: true)).to eq ["-e:4 true", "-e:5 false", "-e:6 true", '-e:7 "at high"', "true", "false"]
  end
end
