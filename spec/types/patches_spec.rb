# frozen_string_literal: true

RSpec.describe "Patching the types" do
  include FreshProcess

  # Whether a cast and a sig that have already passed still pass after the patch.
  def verdicts_after(patch)
    ruby_output(<<~RUBY).split
      LIST = T::Array[Integer]
      TYPE = T.any(LIST, Symbol, Float)
      class Box
        extend T::Sig
        sig { params(list: TYPE).void }
        def put(list); end
      end
      checks = [-> { T.let(["a"], TYPE) }, -> { Box.new.put(["a"]) }]
      3.times { checks.each(&:call) }
      module Strict; def valid?(obj) = recursively_valid?(obj); end
      #{patch}
      checks.each { |check| puts((check.call && :passes rescue $!.class)) }
    RUBY
  end

  {
    "a def" => "class T::Types::TypedArray; def valid?(obj) = recursively_valid?(obj); end",
    "a def on the type around it" => "class T::Types::Union; def valid?(obj) = recursively_valid?(obj); end",
    "prepend" => "T::Types::TypedArray.prepend(Strict)",
    "a method added after prepend" =>
      "T::Types::TypedArray.prepend(m = Module.new); m.define_method(:valid?) { _1 && nil }",
    "a singleton method" => "def LIST.valid?(_) = false",
    "extend" => "LIST.extend(Strict)",
    "prepend on a singleton class" => "LIST.singleton_class.prepend(Strict)"
  }.each do |way, patch|
    it("takes effect by #{way}") { expect(verdicts_after(patch)).to eq(%w[TypeError TypeError]) }
  end

  it "leaves the built-in alone when a subclass overrides" do
    expect(verdicts_after("Class.new(T::Types::TypedArray) { include Strict }")).to eq(%w[passes passes])
  end

  it "reaches the elements of a deep check" do
    expect(ruby_output(<<~RUBY)).to eq("true\nfalse\n")
      2.times { T::Array[Integer].recursively_valid?([1]) }
      p T::Array[Integer].recursively_valid?([1])
      T::Types::Simple.prepend(Module.new { def recursively_valid?(_) = false })
      p T::Array[Integer].recursively_valid?([1])
    RUBY
  end

  it "shows a patched name inside other names" do
    expect(ruby_output(<<~'RUBY')).to eq("T.nilable(list T::Array[::IO])\n")
      T::Types::Simple.prepend(Module.new { def name = "::#{super}" })
      T::Types::TypedArray.prepend(Module.new { def name = "list #{super}" })
      puts T.nilable(T::Array[IO]).name
    RUBY
  end

  it "sends casts and constructors through patched coercion" do
    expect(ruby_output(<<~RUBY)).to eq("T.nilable(Symbol)\n:patched\n")
      T.nilable(IO)
      T::Utils::Private.singleton_class.prepend(Module.new do
        def coerce_and_check_module_types(type, *rest) = super(type == IO ? Symbol : type, *rest)
      end)
      puts T.nilable(IO)
      T::Private::Casts.singleton_class.prepend(Module.new { def cast(*) = :patched })
      p T.let(1, Integer)
    RUBY
  end
end
