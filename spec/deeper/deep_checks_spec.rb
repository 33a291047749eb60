# frozen_string_literal: true

RSpec.describe "Deep checks" do
  around { |example| with_settings(deep_checks: true) { example.run } }

  def complaint(value, type)
    T.let(value, type)
    nil
  rescue TypeError => e
    e.message.lines.first.chomp.delete_prefix("T.let: Expected type ")
  end

  it "give the path to a wrong element of an argument or a result" do
    till = signed_class do
      sig { params(orders: T::Array[T::Hash[String, T.untyped]]).returns(T::Array[T::Hash[String, String]]) }
      def ring(orders) = orders
    end.new

    before_and_after(-> { till.ring([{ "sku" => "a" }]) }) do
      expect { till.ring([{}, 1]) }.to raise_error(TypeError, /\AParameter 'orders': .* at orders\[1\], got type Int/)
      expect { till.ring([{}, { "sku" => 1 }]) }.to raise_error(TypeError, /\AReturn value: .* at result\[1\]\["sku"\]/)
    end
  end

  it "open every kind of collection, inside any other type" do
    numbers = T::Array[Integer]
    {
      [{ 1 => 1 }, T::Hash[Symbol, Integer]] => "Symbol at value.keys[0],",
      [Set[1, :a], T::Set[Integer]] => "Integer at value.to_a[1],",
      [[[1], [2], [:a]], T::Array[numbers]] => "Integer at value[2][0],",
      [[{ a: 1 }, { a: 1 }, { 1 => :a }], T::Array[T::Hash[Symbol, Integer]]] => "Symbol at value[2].keys[0],",
      [[1, [:a]], [Integer, numbers]] => "Integer at value[1][0],",
      [{ a: [:a] }, { a: numbers }] => "Integer at value[:a][0],",
      [[:a], T.nilable(numbers)] => "Integer at value[0],",
      [[:a], T.type_alias { numbers }] => "Integer at value[0],",
      [[:a], T::Enumerable[Integer]] => "Integer at value[0],",
      [Class.new(Array).new([:a]), numbers] => "Integer at value[0],",
      [[1, "a"], T.any(numbers, T::Array[String])] => "T.any(T::Array[Integer], T::Array[String]),"
    }.each { |(value, type), start| expect(complaint(value, type)).to start_with(start) }
  end

  it "pass what is right, and ask an element's own is_a?" do
    proxy = Class.new { def is_a?(mod) = mod == Integer }.new

    expect(complaint([1, proxy], T::Array[Integer])).to be_nil
    expect(complaint({ a: Set[[1]] }, T::Hash[Symbol, T::Set[T::Array[Integer]]])).to be_nil
  end

  it "never run an enumerator" do
    source = Enumerator.new { raise "consumed" }

    expect(complaint([source], T::Array[T::Enumerator[String]])).to be_nil
    expect(complaint(source.lazy, T::Enumerator::Lazy[String])).to be_nil
    expect(complaint(source, T::Enumerable[String])).to be_nil
  end

  it "end on a collection that contains itself", :no_gc_stress do
    ring = [].tap { _1 << _1 }

    expect(complaint(ring, T::Array[T::Array[T::Array[T.untyped]]])).to be_nil
    expect(complaint(ring, T::Array[T::Array[Integer]])).to start_with("Integer at value[0][0],")
  end

  it "sample an array from end to end, and a hash from its start" do
    with_settings(deep_sample: 3) do
      caught = (0..8).select { |wrong| complaint(Array.new(9) { _1 == wrong ? :a : 1 }, T::Array[Integer]) }
      expect(caught).to eq([0, 4, 8])

      caught = (0..8).select { |wrong| complaint((0..8).to_h { [_1, _1 == wrong] }, T::Hash[Integer, FalseClass]) }
      expect(caught).to eq([0, 1, 2])
    end
  end

  it "forget what passed while they were off" do
    type = T::Array[Integer]
    with_settings(deep_checks: false) { warm_up { T.let([:a], type) } }

    expect(complaint([:a], type)).to start_with("Integer at value[0]")
  end

  it "keep keys out of the path when values are excluded" do
    T::Configuration.exclude_value_in_type_errors
    expect(complaint({ "secret" => :a }, T::Hash[String, Integer])).to eq("Integer at value.values[0], got type Symbol")
  ensure
    T::Configuration.include_value_in_type_errors
  end
end
