# frozen_string_literal: true

# Generates the source of types, and of literal values that fit them or just miss.
class TypedValues
  CLASSES = <<~RUBY
    module Cold; end
    class Dessert; end
    class Ice < Dessert; include Cold; end
    class Drink; include Cold; end
    class Size < T::Enum
      enums do
        Small = new
        Large = new
      end
    end
    Text = T.type_alias { T.any(String, Symbol) }
  RUBY

  # Each type, with some of its values.
  SIMPLE = {
    "Integer" => %w[1 -7], "Float" => %w[2.5], "Numeric" => %w[1 2.5 3r], "String" => ["%(a)"], "Symbol" => %w[:a],
    "NilClass" => %w[nil], "TrueClass" => %w[true], "T::Boolean" => %w[true false], "Regexp" => %w[/a/],
    "Comparable" => ["1", "%(a)", ":a"], "Object" => %w[nil 1 Ice], "T.anything" => %w[nil []], "T.untyped" => %w[1 {}],
    "Text" => ["%(a)", ":a"], "Dessert" => %w[Dessert.new Ice.new], "Ice" => %w[Ice.new],
    "Cold" => %w[Ice.new Drink.new],
    "T.all(Dessert, Cold)" => %w[Ice.new], "Size" => %w[Size::Small Size::Large], "Size::Small" => %w[Size::Small],
    "T.class_of(Dessert)" => %w[Dessert Ice], "T.class_of(Ice)" => %w[Ice]
  }.freeze

  Type = Struct.new(:source, :make_value)

  def initialize(seed)
    @random = Random.new(seed)
  end

  # A value and a type.
  def pair
    type = type(@random.rand(4))
    [value(type), type.source]
  end

  private

  def pick(choices) = choices.sample(random: @random)

  # At any depth, a value may be of some other type.
  def value(type) = (@random.rand < 0.35 ? type(@random.rand(2)) : type).make_value.call

  def values(type) = Array.new(@random.rand(3)) { value(type) }

  def type(depth)
    return pick(SIMPLE.map { |source, values| Type.new(source, -> { pick(values) }) }) if depth.zero?

    send(pick(%i[nilable union array hash_of tuple shape]), type(depth - 1), type(@random.rand(depth)))
  end

  def nilable(type, _)
    return type if type.source == "T.untyped"

    Type.new("T.nilable(#{type.source})", -> { pick(["nil", value(type)]) })
  end

  def union(*types) = Type.new("T.any(#{types.map(&:source).join(", ")})", -> { value(pick(types)) })

  def array(type, _)
    Type.new("#{pick(%w[T::Array T::Enumerable])}[#{type.source}]", -> { "[#{values(type).join(", ")}]" })
  end

  def hash_of(type, _)
    pairs = -> { values(type).zip(%w[a b]).map { |value, key| "#{key}: #{value}" } }
    Type.new("T::Hash[Symbol, #{type.source}]", -> { "{#{pairs.call.join(", ")}}" })
  end

  def tuple(first, second)
    Type.new("[#{first.source}, #{second.source}]", -> { "[#{value(first)}, #{value(second)}]" })
  end

  def shape(first, second)
    Type.new("{a: #{first.source}, b: #{second.source}}", -> { "{a: #{value(first)}, b: #{value(second)}}" })
  end
end
