# frozen_string_literal: true

RSpec.describe "Serialising a struct" do
  let(:size) { stub_const("Size", Class.new(T::Enum) { enums { const_set(:Big, new) } }) }
  let(:part) { struct_class(name: "Part") { prop :id, Integer } }
  let(:cents) do
    Struct.new(:amount) do
      extend T::Props::CustomType
      def self.serialize(value) = value.amount
      def self.deserialize(amount) = new(amount)
    end
  end

  def round_trip(type, value)
    klass = struct_of(type)
    stored = klass.new(value:).serialize
    [stored.fetch("value"), klass.from_hash(stored).value]
  end

  it "converts enums, custom types and structs, inside any collection" do
    expect(round_trip(T::Set[size], Set[size::Big])).to eq([Set["big"], Set[size::Big]])
    expect(round_trip(T::Hash[size, cents], { size::Big => cents.new(5) }))
      .to eq([{ "big" => 5 }, { size::Big => cents.new(5) }])
    expect(round_trip(T::Array[T.nilable(part)], [nil, part.new(id: 1)]))
      .to match([[nil, { "id" => 1 }], [nil, be_a(part).and(have_attributes(id: 1))]])
  end

  it "shares no collection with the struct" do
    value = { a: [+"text"] }
    stored, read = round_trip(T.untyped, value)

    expect([stored, read]).to all(eq(value))
    expect([value, stored, read].map { _1[:a] }.uniq(&:object_id).size).to eq(3)
  end

  it "leaves out nil and dont_store, and uses name:" do
    klass = struct_class do
      prop :a, T.nilable(Integer)
      prop :b, Integer, dont_store: true
      prop :c, T::Boolean, name: "see"
    end

    expect(klass.new(b: 1, c: false).serialize).to eq("see" => false)
    expect(klass.from_hash({ "see" => true })).to have_attributes(a: nil, b: nil, c: true)
  end

  it "needs each required prop, unless it is told not to" do
    expect { part.allocate.serialize }.to raise_error(TypeError, /Part.id not set for non-optional prop/)
    expect(part.allocate.serialize(false)).to eq({})
  end

  it "needs a custom type to give a scalar" do
    expect { struct_of(cents).new(value: cents.new({})).serialize }.to raise_error(TypeError, /valid scalar type/)
  end

  describe "from_hash" do
    it "reads an integer as a Float, and checks no other plain value" do
      expect(struct_of(Float).from_hash({ "value" => 1 }).value).to eql(1.0)
      expect(part.from_hash({ "id" => "1" }).id).to eq("1")
    end

    it "uses the default for nil, and otherwise names the prop" do
      expect(struct_of(Integer, default: 4).from_hash({ "value" => nil }).value).to eq(4)
      expect { part.from_hash({}) }.to raise_error(RuntimeError, /required prop from a nil value.*prop=id klass=Part/)
    end

    it "keeps unknown keys for serialize, unless it is strict" do
      expect(part.from_hash({ "id" => 1, "x" => 2 }).serialize).to eq("id" => 1, "x" => 2)
      expect { part.from_hash!({ "id" => 1, "x" => 2 }) }.to raise_error('Unknown properties for Part: ["x"]')
    end

    it "says in which prop an error arose" do
      expect { struct_of(size).from_hash({ "value" => "huge" }) }
        .to raise_error(KeyError, /\AError in Thing.*key not found: "huge".*the prop `value`/m)
    end

    it "asks a subclass of Hash for its values" do
      indifferent = Class.new(Hash) { def [](key) = super(key.to_sym) }

      expect(part.from_hash(indifferent[id: 1]).id).to eq(1)
    end

    it "refuses what is not a hash" do
      expect { part.from_hash(nil) }.to raise_error(ArgumentError, "nil provided to from_hash")
    end
  end

  describe "with" do
    it "gives a changed copy, and takes changes in their stored form" do
      original = struct_of(part).new(value: part.new(id: 1))

      expect([original.with(value: { id: 2 }), original].map { _1.value.id }).to eq([2, 1])
    end

    it "refuses an unknown prop" do
      expect { part.new(id: 1).with(x: 1) }.to raise_error(ArgumentError, /\AUnexpected arguments/)
    end
  end

  describe "an override that comes after the first use" do
    let(:klass) { struct_of(T::Array[part]) }
    let(:object) { klass.new(value: [part.new(id: 1)]) }

    before { klass.from_hash(object.with({}).serialize) }

    {
      "in the class" => ->(part, body) { part.class_eval(&body) },
      "in a prepended module" => ->(part, body) { part.prepend(Module.new(&body)) },
      "in an included module" => ->(part, body) { part.include(Module.new(&body)) }
    }.each do |place, change|
      it "is called #{place}" do
        change.call(part, proc { def serialize(*) = { "id" => 7 } })
        expect(object.serialize).to eq("value" => [{ "id" => 7 }])

        change.call(part.singleton_class, proc { def from_hash(*) = :own })
        expect(object.with({}).value).to eq([:own])
      end
    end

    it "is called on one object" do
      object.value.first.define_singleton_method(:serialize) { |_strict| :own }

      expect(object.serialize).to eq("value" => [:own])
    end
  end
end
