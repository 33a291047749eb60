# frozen_string_literal: true

require "granita/rbi"

RSpec.describe Granita::RBI::Tree, :no_gc_stress do
  subject(:tree) { described_class.new }

  def parameter(...) = Granita::RBI::Parameter.new(...)

  it "prints names in order, and mixins as they came" do
    tree.add_class("Shop::Cone", superclass: "::Food", comments: ["A wafer.\n\nCrisp."]) do |cone|
      cone.add_include("::Wafer")
      cone.add_include("::Comparable")
      cone.add_method("melt", visibility: :private)
      cone.add_method("price", parameters: [parameter(:key, "in", "::Symbol")], returns: "::Integer")
      cone.add_method("initialize", parameters: Granita::RBI::Parameter.list([[:req], %i[rest *]]))
      cone.add_method("all", singleton: true)
      cone.add_constant("SIZES", "T::Array[::Integer]")
    end
    tree.add_module("Shop")

    expect(tree.to_rbi).to eq(<<~RBI)
      # typed: true

      module Shop; end

      # A wafer.
      #
      # Crisp.
      class Shop::Cone < ::Food
        include ::Wafer
        include ::Comparable

        def initialize(_arg0, *_arg1); end

        sig { params(in: ::Symbol).returns(::Integer) }
        def price(in: T.unsafe(nil)); end

        private

        def melt; end

        class << self
          def all; end
        end

        SIZES = T.let(T.unsafe(nil), T::Array[::Integer])
      end
    RBI
  end

  it "prints each sig of an overloaded method, and wraps a long one" do
    sigs = [
      Granita::RBI::Sig.new(returns: "::String", modifiers: %i[final]),
      Granita::RBI::Sig.new(params: { one: "T.type_parameter(:U)", two: "::Integer" }, modifiers: %i[override])
    ]
    tree.add_module("Cone").add_method("take", parameters: [parameter(:opt, "one"), parameter(:opt, "two")], sigs:)

    expect(tree.to_rbi(width: 60)).to include(<<~RBI.gsub(/^/, "  "))
      sig(:final) { returns(::String) }
      sig do
        override.type_parameters(:U).params(
          one: T.type_parameter(:U),
          two: ::Integer
        ).void
      end
      def take(one = T.unsafe(nil), two = T.unsafe(nil)); end
    RBI
  end

  it "leaves out what Ruby cannot spell" do
    cone = tree.add_class("Cone", superclass: "Food; exit")
    ["a b", "a; end; exit", "1st", "a\n", "\xFF", ""].each do |name|
      cone.add_method(name)
      cone.add_method("melt", parameters: [parameter(:req, name)])
      cone.add_constant("A#{name} ", "::Integer")
      cone.add_include(name)
    end

    expect(tree.to_rbi).to eq("# typed: true\n\nclass Cone; end\n")
    expect { tree.add_module("Cone; end") }.to raise_error(ArgumentError, /cannot name a module/)
  end

  it "keeps types, and makes anything else untyped" do
    types = ["T::Hash[::Symbol, T.nilable(A::B)]", "{ a: A, \"b c\" => [A, B], :\"d\" => {} }",
             "T.proc.params(a: A).void"]
    others = ["A) }; exit; (", "A # b", "A\nB", "{ \"\#{exit}\" => A }", "T::Array[A", "`id`", "exit", "A.exit", ""]

    expect(types.map { Granita::RBI::Syntax.type(_1) }).to eq(types)
    expect(others.map { Granita::RBI::Syntax.type(_1) }).to all(eq("T.untyped"))
  end

  it "keeps a comment a comment" do
    tree.add_module("Cone", comments: ["one\rexit\n=end\n__END__\0\xFF", ": -> void", "@abstract", "typed: ignore"])

    expect(tree.to_rbi.lines(chomp: true)[2..-2]).to eq(
      ["# one", "# exit", "# =end", "# __END__\uFFFD", "# : -> void", "# \\@abstract", "# \\typed: ignore"]
    )
  end
end
