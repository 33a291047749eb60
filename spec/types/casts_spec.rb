# frozen_string_literal: true

RSpec.describe "Inline assertions" do
  %i[let cast bind assert_type!].each do |name|
    describe "T.#{name}" do
      it "returns the value, or names the caller" do
        expect(T.public_send(name, :a, T.nilable(Symbol))).to be(:a)
        message = "T.#{name}: Expected type IO, got type Symbol with value :a\nCaller: #{__FILE__}:#{__LINE__ + 1}"
        expect { T.public_send(name, :a, IO) }.to raise_error(TypeError, message)
      end

      it "takes only the keyword `checked`" do
        expect(T.public_send(name, :a, IO, checked: false)).to be(:a)
        expect { T.public_send(name, :a, IO, checked: true) }.to raise_error(TypeError)
        expect { T.public_send(name, :a, IO, check: false) }.to raise_error(ArgumentError, /unknown keyword/)
        expect { T.public_send(name, :a, IO, { checked: false }) }.to raise_error(ArgumentError, /given 3/)
        expect { T.public_send(name, :a) }.to raise_error(ArgumentError, /given 1, expected 2/)
      end
    end
  end

  {
    "Expected type IO, got type NilClass" => -> { T.let(nil, IO) },
    "Expected type T::Array[IO], got T::Hash[Symbol, T::Array[T::Boolean]]" =>
      -> { T.let({ a: [true] }, T::Array[IO]) },
    "Expected type [IO], got array of size 2" => -> { T.let([1, 2], [IO]) },
    "Expected type [IO], got type [Integer]" => -> { T.let([1], [IO]) },
    "Expected type {a: IO}, got type {b: Integer}" => -> { T.let({ b: 1 }, { a: IO }) },
    "Expected type T.class_of(File), got IO" => -> { T.let(IO, T.class_of(File)) },
    "with value \"#{"a" * 26}...#{"a" * 29}\"" => -> { T.let("a" * 99, IO) },
    "got type Object with hash " => -> { T.let(Object.new, IO) },
    "with unprintable value" => -> { T.let(Class.new { def inspect = raise }.new, IO) },
    "Passed `nil` into T.must" => -> { T.must(nil) },
    "Unexpected `nil` because it is set" => -> { T.must_because(nil) { "it is set" } },
    "Control flow reached T.absurd. Got value: 3" => -> { T.absurd(3) },
    "T.check_type_recursive!: Expected type T::Set[IO]" => -> { T::Utils.check_type_recursive!(Set[1], T::Set[IO]) }
  }.each do |text, assertion|
    it("can say #{text}") { expect(&assertion).to raise_error(TypeError, a_string_including(text)) }
  end

  it "explains two classes of one name" do
    stale = stub_const("Reloaded", Class.new)
    stub_const("Reloaded", Class.new)
    expect { T.let(stale.new, Reloaded) }.to raise_error(TypeError, /constant reloading problem/)
  end

  it "rejects what is not a type" do
    expect { T.let(1, "IO") }.to raise_error(RuntimeError, /Invalid String literal for type constraint/)
    expect { T.nilable(1) }.to raise_error(RuntimeError, /Invalid value for type constraint.*`Integer`/)
  end

  it "lets false through T.must" do
    expect([T.must(false), T.must_because(false) { raise }, T.unsafe(nil)]).to eq([false, false, nil])
  end

  it "believes a proxy's is_a?" do
    proxy = Class.new { def is_a?(mod) = mod == IO }.new
    expect([IO, T.nilable(IO), T.any(IO, Symbol, Float)].map { |type| T.let(proxy, type) }).to all(be(proxy))
  end

  it "does not take one value's verdict for its class's when the type looks at values" do
    { [IO] => [[$stdin], [1]], { a: IO } => [{ a: $stdin }, { a: 1 }], T.class_of(Kernel) => [Kernel, Comparable] }
      .each do |type, (good, bad)|
        2.times { T.let(good, T.nilable(type)) }
        expect { T.let(bad, T.nilable(type)) }.to raise_error(TypeError)
      end
  end

  it "does not take an extended object's verdict for its class's" do
    type = T.nilable(Comparable)
    2.times { T.let(Object.new.extend(Comparable), type) }
    expect { T.let(Object.new, type) }.to raise_error(TypeError)
  end

  it "gives the handler the error and its circumstances, then carries on" do
    calls = []
    T::Configuration.inline_type_error_handler = ->(error, details) { calls << [error.backtrace.any?, details] }
    expect([T.cast(1, IO), T.must(nil)]).to eq([1, nil])
    expect(calls)
      .to eq([[true, { kind: "T.cast", value: 1, type: IO }], [true, { kind: "T.must", value: nil, type: nil }]])
  ensure
    T::Configuration.inline_type_error_handler = nil
  end
end
