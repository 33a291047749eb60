# frozen_string_literal: true

RSpec.describe Granita::Value do
  def value_class(name, &) = struct_class(name:) { include Granita::Value }.tap { _1.class_eval(&) }

  def read(type, input) = value_class("Box") { const :value, type }.parse({ value: input }).value

  def faults
    yield
  rescue Granita::ParseError => e
    e.faults.map(&:to_s)
  end

  let(:point) { value_class("Point") { %i[x y].each { const _1, Numeric } } }

  it "compares and hashes by class and props" do
    twin = value_class("Twin") { %i[x y].each { const _1, Numeric } }
    one = point.new(x: 1, y: 2)

    expect(one).to eq(point.new(x: 1.0, y: 2)).and eql(point.new(x: 1, y: 2))
    expect([point.new(x: 1, y: 3), twin.new(x: 1, y: 2), BasicObject.new].map { one == _1 }).to all(be(false))
    expect([one, point.new(x: 1, y: 2), point.new(x: 1.0, y: 2)].uniq.size).to eq(2)
  end

  it "converts to a hash, and matches patterns" do
    one = point.new(x: 1, y: 2)

    expect(one.to_h).to eq(x: 1, y: 2)
    expect([(one in [1, 2]), (one in { y: 2 }), (one in { y: 3 })]).to eq([true, true, false])
  end

  it "belongs in structs only" do
    expect { Class.new { include Granita::Value } }.to raise_error(TypeError, /only be included in a T::Struct/)
  end

  describe "parse" do
    it "builds nested values from either kind of key" do
      stub_const("Size", Class.new(T::Enum)).class_eval { enums { const_set(:Small, new) } }

      expect(read(T::Hash[Symbol, T::Array[point]], { "a" => [{ "x" => 1, y: 2 }] })).to eq(a: [point.new(x: 1, y: 2)])
      expect(read([Size, Float, T::Set[Symbol]], ["small", 1, ["a"]])).to eql([Size::Small, 1.0, Set[:a]])
      expect(read({ a: Integer, b: T.nilable(String) }, { "a" => 1 })).to eq(a: 1)
    end

    it "uses defaults and serialized names" do
      cone = value_class("Cone") do
        const :scoops, Integer, default: 1
        const :flavour, String, name: "taste"
      end

      expect(cone.parse({ "taste" => "fig" }).to_h).to eq(scoops: 1, flavour: "fig")
    end

    it "takes the member of a union that uses most of the input" do
      tick = value_class("Tick") { const :x, Numeric }

      expect(read(T::Array[T.any(tick, point, String)], [{ x: 1 }, { x: 1, y: 2 }, "a"]).map(&:class))
        .to eq([tick, point, String])
    end

    it "reports every wrong field with its path, and quotes no value" do
      expect(faults { read(T::Array[point], [{ x: "secret" }, nil, { x: 1, "x" => 1, y: 1 }]) }).to eq(
        ["value[0].x: expected Numeric, got String", "value[0].y: is missing", "value[1]: expected Point, got nil",
         "value[2].x: is given more than once"]
      )
      expect(faults { point.parse("text") }).to eq(["expected Point, got String"])
    end

    it "reports unknown keys as parse!" do
      expect(point.parse({ x: 1, y: 2, z: 3 })).to eq(point.new(x: 1, y: 2))
      expect(faults { point.parse!({ x: 1, y: 2, z: 3 }) }).to eq(["z: is not a known field"])
    end

    it "stops at input that contains itself", :no_gc_stress do
      link = value_class("Link") { const :rest, T.nilable(self) }

      expect(faults { link.parse({}.tap { _1[:rest] = _1 }) }).to eq(["is nested more than 100 levels deep"])
    end
  end
end
