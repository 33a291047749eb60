# frozen_string_literal: true

RSpec.describe "The parameters of a signed method" do
  # The same method without a sig and with one, in which every parameter has `type`.
  def twins(list, type: T.anything)
    plain = Class.new { class_eval("def m(#{list}) = nil", __FILE__, __LINE__) } # def m(a) = nil
    names = plain.instance_method(:m).parameters.filter_map { |_, name| name }
    body = "[#{names.map { "binding.local_variable_get(:#{_1}), " }.join}(yield if block_given?)]"
    source = "def m(#{list}) = #{body}.map { Proc === _1 ? :proc : _1 }"
    signed = signed_class do
      sig { (names.empty? ? self : params(**names.to_h { [_1, type] })).returns(Array) }
      class_eval(source, "twin.rb", 7)
    end
    [Class.new { class_eval(source, "twin.rb", 7) }, signed]
  end

  def outcome(object, args, keywords, block)
    object.m(*args, **keywords, &block)
  rescue ArgumentError => e
    e.message
  end

  lists = [
    "", "a", "a, b = a", "a = 1, b = 2, c = 3, d = 4", "*r", "a, b = 2, *r", "*r, z", "k:", "k: 1", "a = {}, k: 1",
    "k:, l: k, m: 3, n: 4, o: 5", "**kw", "a = nil, **kw", "k: 1, **kw", "a, **nil", "&blk", "if:, class: 1",
    "a, b = 2, *r, k:, l: 3, **kw, &blk", "größe, source = 1, file: 2"
  ]
  calls = [[], [1], [1, 2], [1, 2, 3], [{ k: 9 }], [*1..40]].product(
    [{}, { k: 7 }, { k: 7, m: 8 }, { k: 7, o: 8, l: nil }, { if: 1 }, { "text" => 1 }], [nil, proc { :yielded }]
  )

  lists.each do |list|
    it "take what (#{list}) takes without a sig", :no_gc_stress do
      plain, signed = twins(list).map(&:new)
      expected = calls.map { outcome(plain, *_1) }

      expect(cold_and_warm { calls.map { outcome(signed, *_1) } }).to eq(expected)
    end

    it "reflect as (#{list}) does without a sig" do
      plain, signed = twins(list)
      reflect = lambda do |klass|
        method = klass.instance_method(:m)
        [method.parameters, method.arity, method.source_location, method.name, method.original_name,
         method.owner == klass, klass.instance_methods(false), klass.private_instance_methods(false)]
      end
      valid = calls.find { Array === outcome(plain.new, *_1) }

      before_and_after(-> { outcome(signed.new, *valid) }) { expect(reflect.call(signed)).to eq(reflect.call(plain)) }
    end
  end

  it "are passed on whole when there are more than fit on the stack" do
    object = twins("a, *r, k: 1, **kw, &blk").last.new

    expect(object.m(*0..30, k: 2, x: 3) { 4 }).to eq([0, [*1..30], 2, { x: 3 }, :proc, 4])
  end

  it "may have more optional keywords than a wrapper can tell apart" do
    object = twins(Array.new(40) { "k#{_1}: #{_1}" }.join(", ")).last.new

    expect(cold_and_warm { object.m(k35: :given).values_at(0, 35, 39) }).to eq([0, :given, 39])
  end

  it "are checked in a shape of call that first comes after the wrapper" do
    object = twins("a, b = 2, k: 3", type: Integer).last.new
    warm_up { object.m(1) }

    expect(cold_and_warm { object.m(1, 5, k: 6) }).to eq([1, 5, 6, nil])
    expect { object.m(1, k: "6") }.to raise_error(TypeError, /\AParameter 'k'/)
  end

  it "run each default once, and do not check it" do
    runs = 0
    object = signed_class do
      define_method(:count) { runs += 1 }
      sig { params(a: String).returns(Integer) }
      def m(a = count) = a
    end.new
    warm_up { object.m }

    expect(runs).to eq(Signed::WARM_CALLS)
  end

  it "keep keywords apart from a hash under ruby2_keywords" do
    object = signed_class do
      def target(a = nil, k: 0) = [a, k]
      sig { params(args: T.untyped).returns(Array) }
      ruby2_keywords def m(*args) = target(*args)
    end.new

    expect(cold_and_warm { [object.m(1), object.m(k: 2), object.m({ k: 2 })] }).to eq([[1, 0], [nil, 2], [{ k: 2 }, 0]])
  end

  it "may be anonymous" do
    object = signed_class do
      def target(*args, **keywords) = [args, keywords, yield]
      sig { params("*": T.untyped, "**": T.untyped, "&": T.untyped).returns(Array) }
      def all(...) = target(...)
      sig { params("&": Proc).returns(Array) }
      def block(&) = target(&)
    end.new

    expect(cold_and_warm { [object.all(1, k: 2) { 3 }, object.block { 4 }] }).to eq([[[1], { k: 2 }, 3], [[], {}, 4]])
  end

  [
    "yield", "yield([1, 2])", "yield(1, 2)", "yield([1, 2], 3)", "yield({ k: 1 })", "yield(k: 1)", "yield(*[[1, 2]])",
    "[yield(1), yield(1, 2)]", "[1].map { yield(_1) }", "-> { yield(1, 2) }.call"
  ].each do |body|
    it "give any kind of block what `#{body}` gives it without a sig", :no_gc_stress do
      source = "def m = #{body}"
      plain = Class.new { class_eval(source) }.new
      signed = signed_class { sig { returns(T.untyped) }.then { class_eval(source) } }.new
      blocks = [proc { |a| a }, proc { |a, b| [a, b] }, proc { |*a, **k| [a, k] }, ->(a, b) { [a, b] }, ->(k:) { k }]
      outcomes = ->(object) { blocks.map { outcome(object, [], {}, _1) } }

      expect(cold_and_warm { outcomes.call(signed) }).to eq(outcomes.call(plain))
    end
  end

  it "pass on a block that no parameter names, however the method reaches it" do
    parent = Class.new { def by_super(&block) = block }
    object = signed_class(parent) do
      sig { returns(T.untyped) }
      def by_yield = yield(1, 2)
      sig { returns(T.untyped) }
      def by_super = super.itself
      sig { returns(T.untyped) }
      def by_asking = block_given?
      sig { returns(T.untyped) }
      def by_binding = binding.eval("defined?(yield)")
    end.new
    block = ->(a, b) { a + b }
    uses = -> { %i[by_yield by_super by_asking by_binding].map { object.public_send(_1, &block) } }

    expect(cold_and_warm(&uses)).to eq([3, block, true, "yield"])
    expect(cold_and_warm { [object.by_asking, object.by_yield { break :out }] }).to eq([false, :out])
  end
end
