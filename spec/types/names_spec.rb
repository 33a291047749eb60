# frozen_string_literal: true

RSpec.describe "The name of a type" do
  {
    "T.nilable(T.any(Float, String))" => -> { T.any(String, T.nilable(Float), String) },
    "T.any(Symbol, T::Boolean)" => -> { T.any(FalseClass, Symbol, TrueClass) },
    "T.nilable(T::Boolean)" => -> { T.nilable(T::Boolean) },
    "T.any(String, T.untyped)" => -> { T.any(T.untyped, String) },
    "String" => -> { T.any(String, String, T.type_alias { String }) },
    "T.all(Comparable, Kernel, String)" => -> { T.all(String, T.all(Kernel, Comparable), Kernel) },
    "T.all(String)" => -> { T.all(String, String) },
    "T::Hash[T.untyped, T.untyped]" => -> { Hash },
    "T::Set[T::Range[Integer]]" => -> { T::Set[T::Range[Integer]] },
    "T::Enumerator::Lazy[T::Class[T.anything]]" => -> { T::Enumerator::Lazy[T::Class[T.anything]] },
    "[T.class_of(IO), T.self_type]" => -> { [T.class_of(IO), T.self_type] },
    '{id: IO, "id" => IO, :"an id" => IO}' => -> { { id: IO, "id" => IO, "an id": IO } },
    "T.proc.params(to: IO).returns(<VOID>)" => -> { T.proc.params(to: IO).void },
    "T::Array[T.type_parameter(:Item)]" => -> { T::Array[T.type_parameter(:Item)] },
    "T.deprecated_enum([:asc, :desc])" => -> { T.deprecated_enum(%i[desc asc]) }
  }.each do |name, type|
    it("can be #{name}") { expect(T::Utils.coerce(type.call).name).to eq(name) }
  end

  it "leaves anonymous classes out of a union, which still accepts each of them" do
    first, second = Array.new(2) { Class.new }
    type = T.any(first, second, IO)
    expect(type.name).to eq("T.any(IO)")
    expect([first.new, second.new]).to all(satisfy { |value| type.valid?(value) })
  end

  it "decides equality" do
    expect({ T.any(IO, Symbol) => 1 }[T::Types::Union.new([Symbol, IO])]).to eq(1)
    expect(T::Utils.coerce(IO)).not_to eq(IO)
  end

  it "passes on whatever a member's name raises or throws" do
    noisy = ->(&body) { T::Array[Class.new(T::Types::Base) { define_method(:name, &body) }.new] }
    expect { noisy.call { raise IOError }.name }.to raise_error(IOError)
    expect(catch(:out) { noisy.call { throw :out, 1 }.name }).to eq(1)
  end

  it "raises for a type that contains itself or is too deep", :no_gc_stress do
    tree = T.type_alias { T::Array[tree] }
    expect { tree.name }.to raise_error(SystemStackError, /contains itself/)
    deep = 5000.times.reduce(Integer) { |inner, _| T::Array[inner] }
    expect { Fiber.new { deep.name }.resume }.to raise_error(SystemStackError)
  end
end
