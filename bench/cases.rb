# frozen_string_literal: true

module Bench
  # The local variables that every case can use.
  SETUP = <<~RUBY
    shop, label, counts, stock, pair = Shop.new, "cup", [1, 2, 3], { lemon: 1 }, [1, "cup"]
    tags = %w[new local]
    customer = Customer.new(name: label, tags:)
    serialized = customer.serialize
  RUBY

  # Code to repeat, and what does its job in a program without types.
  Case = Struct.new(:group, :name, :typed, :untyped)

  definition = "def call(count, label) = count"
  declaration = "extend T::Sig; sig { params(count: Integer, label: String).returns(Integer) }; #{definition}"

  CASES = {
    sig: {
      "void" => "shop.sweep",
      "attr_reader" => "shop.name",
      "positional" => "shop.positional(1, label)",
      "optional" => "shop.optional(1)",
      "keywords" => "shop.keywords(count: 1, label:)",
      "rest" => "shop.rest(1, 2, 3)",
      "block" => "shop.block { 1 }",
      "override" => "shop.price(1)",
      "nilable" => "shop.nilable(label)",
      "union" => "shop.union(:lemon)",
      "collections" => "shop.collections(counts, stock)",
      "tuple and shape" => "shop.tuple_and_shape(pair, stock)"
    },
    inline: {
      "T.let class" => ["T.let(label, String)", "label"],
      "T.let nilable" => ["T.let(label, T.nilable(String))", "label"],
      "T.let hash" => ["T.let(stock, T::Hash[Symbol, Integer])", "stock"],
      "T.cast union" => ["T.cast(label, T.any(Symbol, String))", "label"],
      "T.must" => ["T.must(label)", "label"]
    },
    struct: {
      "new" => "Customer.new(name: label, email: label, tags:)",
      "setter" => "customer.visits = 2",
      "serialize" => "customer.serialize",
      "from_hash" => "Customer.from_hash(serialized)",
      "with" => "customer.with(visits: 3)"
    },
    enum: {
      "serialize" => "Size::Large.serialize",
      "deserialize" => 'Size.deserialize("large")'
    },
    load: {
      "class with a sig" => [declaration, definition].map { |body| "Class.new { #{body} }" },
      "and its first call" => [declaration, definition].map { |body| "Class.new { #{body} }.new.call(1, label)" }
    }
  }.flat_map do |group, cases|
    cases.map { |name, (typed, untyped)| Case.new(group, name, typed, untyped || typed) }
  end.freeze
end
