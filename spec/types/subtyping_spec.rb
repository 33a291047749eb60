# frozen_string_literal: true

RSpec.describe "T::Types::Base#subtype_of?" do
  def subtype?(sub, sup) = T::Utils.coerce(sub).subtype_of?(T::Utils.coerce(sup))

  [
    -> { [Integer, Comparable] },
    -> { [T.nilable(Integer), T.any(Numeric, NilClass, IO)] },
    -> { [T.all(IO, Comparable), IO] },
    -> { [T.noreturn, IO] },
    -> { [IO, T.anything] },
    -> { [T::Array[Integer], T::Enumerable[Numeric]] },
    -> { [T::Hash[Symbol, File], T::Enumerable[[Symbol, IO]]] },
    -> { [[Integer, Float], T::Array[Numeric]] },
    -> { [{ size: Integer }, T::Hash[Symbol, Numeric]] },
    -> { [T.class_of(File), T.class_of(IO)] },
    -> { [T.class_of(Kernel), T::Module[T.anything]] },
    -> { [T::Class[IO], T::Module[Symbol]] },
    -> { [T.proc.params(a: IO).returns(File), T.proc.params(b: File).returns(IO)] },
    -> { [T.type_parameter(:U), IO] },
    -> { [T.deprecated_enum([1]), T.deprecated_enum([1, 2])] }
  ].each do |pair|
    it "holds one way for the pair on line #{pair.source_location.last}" do
      sub, sup = pair.call
      expect([subtype?(sub, sup), subtype?(sup, sub)]).to match([true, be_falsey])
    end
  end

  it "holds between shapes that are written the same" do
    shape = -> { { size: T::Array[T.deprecated_enum([1, 2])] } }

    expect(subtype?(shape.call, shape.call)).to be(true)
  end

  it "holds both ways for T.untyped and for a type member" do
    [T.untyped, T::Types::TypeMember.new(:out)].each do |type|
      expect([subtype?(type, IO), subtype?(IO, type)]).to eq([true, true])
    end
  end

  it "does not let void stand for T.untyped" do
    expect(subtype?(T::Private::Types::Void.new, T.untyped)).to be(false)
  end

  it "is nil for unrelated classes" do
    expect([subtype?(IO, File), subtype?(IO, Symbol), subtype?(Array, Symbol)]).to eq([false, nil, nil])
  end

  it "needs the same values, in any order, for shapes" do
    expect(subtype?({ a: IO, "b" => IO }, { +"b" => IO, a: IO })).to be(true)
    expect(subtype?({ a: File }, { a: IO })).to be(false)
  end

  it "asks a program's own type, wherever it is nested" do
    port = Class.new(T::Types::Base) do
      def name = "Port"
      def subtype_of_single?(other) = other == T::Utils.coerce(Integer)
    end.new
    expect(subtype?(T::Array[port], T::Array[T.nilable(Integer)])).to be(true)
    expect(subtype?(T::Array[port], T::Array[String])).to be(false)
  end

  it "cannot be overridden" do
    expect { Class.new(T::Types::Base) { def subtype_of?(_) = true } }.to raise_error(/should not be overridden/)
  end
end
