# frozen_string_literal: true

RSpec.describe "Constructing a struct" do
  let(:klass) do
    struct_class do
      const :id, Integer
      prop :note, T.nilable(String)
      prop :tags, T::Array[Symbol], default: []
    end
  end

  it "takes keywords in any order, or any kind of hash" do
    props = { note: "a", id: 1 }
    objects = [klass.new(**props), klass.new(props), klass.new(Class.new(Hash)[props])]

    expect(objects).to all(have_attributes(id: 1, note: "a", tags: []))
  end

  it "names a missing prop, and unknown ones" do
    expect { klass.new }.to raise_error(ArgumentError, "Missing required prop `id` for class `Thing`")
    expect { klass.new(id: 1, x: 1, "note" => "") }
      .to raise_error(ArgumentError, "Thing: Unrecognized properties: x, note")
  end

  it "checks the elements of collections, and names the caller" do
    expect { klass.new(id: 1, tags: [:a, 2]) }.to raise_error(TypeError, <<~TEXT)
      Parameter 'tags': Can't set Thing.tags to [:a, 2] (instance of Array) - need a T::Array[Symbol]
      Caller: #{__FILE__}:#{__LINE__ - 2}
    TEXT
  end

  it "does not take nil to mean the default" do
    expect { klass.new(id: 1, tags: nil) }.to raise_error(TypeError, /\AParameter 'tags'/)
  end

  it "gives each instance a deep copy of a default" do
    klass = struct_of(Hash, default: { list: [+"a"] })
    klass.new.value[:list].first << "b"

    expect(klass.new.value).to eq(list: ["a"])
  end

  it "runs a factory for each instance that needs it, and checks the result" do
    results = [1, 2, "3"]
    klass = struct_of(Integer, factory: -> { results.shift })

    expect([klass.new, klass.new(value: 9), klass.new].map(&:value)).to eq([1, 9, 2])
    expect { klass.new }.to raise_error(TypeError)
  end

  it "lets any prop be left out under WeakConstructor" do
    klass = Class.new { include T::Props::WeakConstructor }.tap { _1.prop :a, Integer }

    expect(klass.new.a).to be_nil
    expect { klass.new(a: "") }.to raise_error(TypeError)
  end

  it "runs the class's own initialize" do
    klass.define_method(:initialize) { |id| super(id:, note: "own") }

    expect(klass.new(7)).to have_attributes(id: 7, note: "own")
  end

  it "keeps many props apart" do
    props = Array.new(40) { [:"p#{_1}", _1] }.to_h
    klass = struct_class { props.each_key { prop _1, Integer } }
    object = klass.new(props.to_a.reverse.to_h)

    expect(klass.from_hash(object.serialize).with(p39: 0).serialize.values).to eq([*0..38, 0])
  end

  it "allocates only the object and Ruby's hash of keywords", :no_gc_stress do
    struct = struct_of(Integer)

    expect(allocations { struct.new(value: 1) }).to be <= 2
  end
end
