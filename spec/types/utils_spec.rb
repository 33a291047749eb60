# frozen_string_literal: true

RSpec.describe "Working with types" do
  it "unwraps only a union with nil" do
    types = [T.nilable(IO), T.any(IO, NilClass, Symbol), T.any(IO, Symbol), IO]
    expect(types.map { |type| T::Utils.unwrap_nilable(type)&.name }).to eq(["IO", "T.any(IO, Symbol)", nil, nil])
  end

  it "gives the class or the type under T.nilable" do
    nilable = T.nilable(IO)
    expect(T::Utils::Nilable.get_underlying_type(nilable)).to be(IO)
    expect(T::Utils::Nilable.get_underlying_type_object(nilable)).to be(T::Utils.coerce(IO))
    expect(T::Utils::Nilable.get_type_info(nilable).to_a).to eq([true, IO])
    expect([nilable, T::Boolean].map { |type| T::Utils::Nilable.is_union_with_nilclass(type) }).to eq([true, false])
  end

  it "keeps the members of a union in the order written" do
    expect(T.any(Symbol, T.nilable(IO), Symbol).types.map(&:raw_type)).to eq([Symbol, IO, NilClass])
  end

  it "lifts a list of values to their classes" do
    expect(T::Utils.lift_enum(T.deprecated_enum([1, 2, :a])).name).to eq("T.any(Integer, Symbol)")
  end

  it "shortens only long text" do
    texts = %w[abcdefg abcdefghij].map { |text| T::Utils.string_truncate_middle(text, 5, 2) }
    expect(texts).to eq(%w[abcdefg ab...ij])
  end

  it "makes plain collections" do
    expect([T::Array[IO].new(1), T::Set[Integer].new([1]), T::Hash[IO, IO].new { 3 }[0]]).to eq([[nil], Set[1], 3])
  end

  it "erases the arguments of a generic class" do
    box = Class.new { extend T::Generic }
    expect([box[IO], T.let(1, box.type_member(:out))]).to eq([box, 1])
    expect { box.type_template(:sideways) }.to raise_error(TypeError, "invalid variance sideways")
  end
end
