# frozen_string_literal: true

RSpec.describe "Checking a value" do
  describe "on generated types", :no_gc_stress do
    let(:random) { Random.new(7) }
    let(:values) do
      [nil, true, 1, 2**70, 1.5, :a, "a", IO, Kernel, 1..2, [], [1], [1, "a"], [[nil]], {}, { a: 1 },
       { a: [1] }, Set[1]]
    end

    def generate(depth)
      leaves = [Integer, Numeric, String, Symbol, NilClass, Comparable, T::Boolean, T.untyped, T.class_of(IO)]
      return leaves.sample(random:) if depth.zero?

      a, b = Array.new(2) { generate(random.rand(depth)) }
      [T.nilable(a), T.any(a, b), T.all(a, b), T::Array[a], T::Set[a], T::Hash[a, b], [a], [a, b], { a: }]
        .sample(random:)
    end

    # The meaning of a type, written without the extension.
    def member?(type, value) # rubocop:disable Metrics/CyclomaticComplexity
      case type
      when T::Types::Union then type.types.any? { |member| member?(member, value) }
      when T::Types::Intersection then type.types.all? { |member| member?(member, value) }
      when T::Types::TypedEnumerable then type.valid?(value) && value.all? { |item| member?(type.type, item) }
      when T::Types::FixedArray then type.valid?(value) && type.types.zip(value).all? { |pair| member?(*pair) }
      when T::Types::FixedHash then type.valid?(value) && type.types.all? { |key, part| member?(part, value[key]) }
      else type.valid?(value)
      end
    end

    def passes_cast?(type, value)
      T.let(value, type)
      true
    rescue TypeError
      false
    end

    it "gives natively the verdicts that Ruby gives" do
      Array.new(150) { T::Utils.coerce(generate(3)) }.product(values * 2).each do |type, value|
        verdicts = [passes_cast?(type, value), type.recursively_valid?(value)]
        expect(verdicts).to eq([type.valid?(value), member?(type, value)]), "#{type} and #{value.inspect}"
      end
    end
  end

  it "reads a missing key of a shape as the hash's default" do
    shape = T::Utils.coerce({ a: T.nilable(IO) })
    expect([{}, Hash.new(1), { b: nil }].map { |hash| shape.valid?(hash) }).to eq([true, false, false])
  end

  it "checks the ends of a range, and does not run an enumerator" do
    expect([1.., 1..2.5].map { |range| T::Range[Integer].recursively_valid?(range) }).to eq([true, false])
    expect(T::Enumerable[IO].recursively_valid?(Enumerator.new { raise })).to be(true)
  end

  it "survives a collection that is emptied while it is checked" do
    list = [1]
    intruder = Object.new
    intruder.define_singleton_method(:is_a?) { |_| list.clear }
    list.push(intruder, *Array.new(100, "a"))
    2.times { expect(T::Array[Integer].recursively_valid?(list)).to be(true) }
  end

  it "follows a recursive alias, and raises on data that contains itself", :no_gc_stress do
    tree = T.type_alias { T.any(Integer, T::Array[tree]) }
    deep = 100.times.reduce(1) { |inner, _| [inner] }
    expect([deep, [[:a]]].map { |value| tree.recursively_valid?(value) }).to eq([true, false])
    expect { tree.recursively_valid?([].tap { |list| list << list }) }.to raise_error(SystemStackError)
  end

  describe "against an alias" do
    it "runs the block only when the alias is needed" do
      list = T::Array[T.type_alias { raise IOError }]
      expect(T.let([1], list)).to eq([1])
      expect { list.recursively_valid?([1]) }.to raise_error(IOError)
    end

    it "accepts anything when the alias is never checked, except in a cast" do
      id = T.type_alias { Integer }.checked(:never)
      expect(id.valid?("a")).to be(true)
      expect { T.let("a", id) }.to raise_error(TypeError)
    end

    it "takes one valid level" do
      expect { T.type_alias { IO }.checked(:often) }.to raise_error(ArgumentError, /Invalid `checked` level 'often'/)
      expect { T.type_alias { IO }.checked(:never).checked(:never) }.to raise_error(/multiple times/)
    end
  end
end
