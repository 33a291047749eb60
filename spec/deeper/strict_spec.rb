# frozen_string_literal: true

RSpec.describe "Strict mode" do
  around { |example| with_settings(strict: true) { example.run } }

  it "checks the writer of an attr_accessor" do
    cone = signed_class do
      sig { returns(Integer) }
      attr_accessor :scoops, :topping
    end.new

    before_and_after(-> { cone.scoops = 1 }) do
      expect { cone.scoops = "a" }.to raise_error(TypeError, /\AParameter 'scoops': Expected type Integer/)
    end
    expect(cone.topping = :any).to eq(:any)
  end

  it "leaves alone a writer that was written separately" do
    cone = signed_class do
      sig { returns(Integer) }
      attr_reader :scoops

      def scoops=(text)
        @scoops = Integer(text)
      end
    end.new

    cone.scoops = "2"
    expect(cone.scoops).to eq(2)
  end

  it "checks the copy that module_function makes" do
    scale = signed_module do
      module_function

      sig { params(grams: Integer, unit: Symbol).returns(Integer) }
      def weigh(grams, unit: :g) = unit == :g ? grams : nil
    end

    before_and_after(-> { scale.weigh(1) }) do
      expect { scale.weigh("a") }.to raise_error(TypeError, /\AParameter 'grams'/)
      expect { scale.weigh(1, unit: :kg) }.to raise_error(TypeError, /\AReturn value/)
    end
  end

  it "checks from_hash and with" do
    thing = struct_of(T::Array[Integer])

    expect(thing.from_hash({ "value" => [1] }).with(value: [2]).value).to eq([2])
    expect { thing.from_hash({ "value" => ["a"] }) }.to raise_error(TypeError, /Can't set Thing.value/)
    expect { thing.new(value: [1]).with(value: ["a"]) }.to raise_error(TypeError, /Can't set Thing.value/)
  end

  it "is what closes those holes" do
    with_settings(strict: false) { expect(struct_of(Integer).from_hash({ "value" => "a" }).value).to eq("a") }
  end
end
