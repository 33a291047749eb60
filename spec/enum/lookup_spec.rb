# frozen_string_literal: true

RSpec.describe T::Enum, "look-up" do
  include EnumBuilder

  let(:enum) { enum_of({ A: "a", Symbol: :a, None: nil, List: [1], Accent: "é" }) }

  it "finds values by serialized values of any class" do
    enum.each_value do |value|
      key = value.serialize.dup
      expect([enum.deserialize(key), enum.from_serialized(key), enum.try_deserialize(key)]).to all be(value)
      expect(enum.has_serialized?(key)).to be true
    end
  end

  it "reports an unknown key" do
    expect([enum.try_deserialize("b"), enum.has_serialized?("b")]).to eq [nil, false]
    expect { enum.deserialize("b") }.to raise_error(KeyError, "Enum #{enum} key not found: \"b\"")
    expect { enum.from_serialized(enum::A) }.to raise_error(KeyError)
  end

  it "agrees with a Hash on strings of every length and encoding", :no_gc_stress do
    random = Random.new(7)
    encodings = %w[UTF-8 BINARY US-ASCII ISO-8859-1 UTF-16LE]
    word = lambda do
      text = "x" * random.rand(24)
      text[random.rand(text.size)] = ["y", "\0", "é"].sample(random:) unless text.empty?
      text.force_encoding(encodings.sample(random:))
    end
    30.times do
      keys = Array.new(random.rand(1..80)) { word.call }.uniq
      subject = enum_of(keys.each_with_index.to_h { |key, at| [:"V#{at}", key] })
      expected = keys.zip(subject.values).to_h
      probes = keys + Array.new(200) { word.call }

      expect(probes.map { |key| subject.try_deserialize(key) }).to eq(probes.map { |key| expected[key] })
    end
  end

  it "lets a key's own `hash` raise" do
    expect { enum_of((1..9).to_h { [:"V#{_1}", _1] }).deserialize(Class.new { def hash = raise("no") }.new) }
      .to raise_error("no")
  end

  it "serializes only nil, its own values and what claims to be one" do
    proxy = Struct.new(:class, :serialize).new(enum, "proxied") # rubocop:disable Lint/StructNewOverride

    expect([nil, enum::A, proxy].map { |value| enum.serialize(value) }).to eq [nil, "a", "proxied"]
    expect { enum.serialize("a") }.to raise_error(/not an instance of #{enum}/)
  end

  it "uses an overridden `serialize`" do
    loud = enum_of({ A: "a" }) { def serialize = super.upcase }

    expect([loud.serialize(loud::A), loud.deserialize("A")]).to eq ["A", loud::A]
  end

  %i[from_serialized try_deserialize].each do |step|
    lenient = proc { |key| super(key.downcase) }
    mixin = Module.new { define_method(step, &lenient) }
    {
      "a class method" => proc { define_singleton_method(step, &lenient) },
      "an extension" => proc { extend mixin },
      "a prepended module" => proc { singleton_class.prepend(mixin) }
    }.each do |how, override|
      it "honours #{step} as #{how}, before or after the values" do
        early = enum_of({ A: "a" }, &override)
        late = enum_of({ A: "a" }).tap { |subject| subject.deserialize("a") }
        late.class_eval(&override)

        expect([early.deserialize("A"), late.deserialize("A")]).to eq [early::A, late::A]
      end
    end
  end

  it "honours an override in a class whose own hook does not call super" do
    quiet = enum_of({ A: "a" }) { define_singleton_method(:singleton_method_added) { |_| nil } }
    quiet.define_singleton_method(:try_deserialize) { |_| :overridden }

    expect(quiet.deserialize("a")).to be :overridden
  end

  it "honours a stub" do
    allow(enum).to receive(:try_deserialize).and_return(:stubbed)

    expect(enum.deserialize("a")).to be :stubbed
  end

  ["T::Enum.singleton_class.prepend(Module.new { def from_serialized(_) = 1 })",
   "def (T::Enum).try_deserialize(_) = 1"].each do |patch|
    it "honours the patch `#{patch}`" do
      expect(ruby_output("class E < T::Enum; enums { A = new }; end; #{patch}; p E.deserialize('a')")).to eq "1\n"
    end
  end

  it "lets enums die, and never confuses a new one with a dead or moved one" do
    output = ruby_output(<<~RUBY)
      GC.auto_compact = true if GC.respond_to?(:auto_compact=)
      def make = Class.new(T::Enum) { enums { const_set(:A, new) } }
      kept = make
      wrong = (1..5000).count do |round|
        GC.start(immediate_mark: false, immediate_sweep: false) if round % 250 == 0
        [make, kept].any? { |enum| !enum.deserialize("a").equal?(enum::A) }
      end
      GC.start
      p wrong, T::Enum.subclasses.size < 100
    RUBY

    expect(output.split).to eq %w[0 true]
  end

  it "works in another Ractor" do
    source = "class E < T::Enum; enums { A = new }; end
              ractor = Ractor.new { E.deserialize('a').serialize }
              print ractor.respond_to?(:value) ? ractor.value : ractor.take"

    expect(ruby_output(source)).to eq "a"
  end
end
