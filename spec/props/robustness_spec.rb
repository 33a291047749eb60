# frozen_string_literal: true

RSpec.describe "Structs under strain" do
  order = <<~RUBY
    class Size < T::Enum
      enums { Big = new }
    end
    class Order < T::Struct
      prop :size, Size, default: Size::Big
      prop :parts, T::Array[Order], default: []
    end
  RUBY

  # A custom type that runs the block whenever it converts a value.
  def converter_that(&block)
    Class.new do
      extend T::Props::CustomType
      define_singleton_method(:serialize) { |_value| block.call.then { 1 } }
      define_singleton_method(:deserialize) { |_scalar| block.call.then { new } }
    end
  end

  it "raise on self-containing or very deep data, in any thread or fiber", :no_gc_stress do
    expect(ruby_output(<<~RUBY)).to eq("[:raised]\n" * 3)
      #{order}
      class Bag < T::Struct
        prop :value, T.untyped
      end
      rings = [[].tap { _1 << _1 }, {}.tap { _1[:a] = _1 }]
      data = rings + [100_000.times.inject([]) { |inner, _| [inner] }]
      orders = [Order.new.tap { _1.parts << _1 }, 100_000.times.inject(Order.new) { |inner, _| Order.new(parts: [inner]) }]
      hashes = [{}.tap { _1["parts"] = [_1] }, 100_000.times.inject({}) { |inner, _| { "parts" => [inner] } }]
      jobs = data.flat_map do |value|
        [-> { Bag.new(value:).serialize }, -> { Bag.from_hash({ "value" => value }) }, -> { Bag.new(value: 1).with(value:) }]
      end
      jobs += orders.flat_map { |order| [-> { order.serialize }, -> { order.with({}) }] }
      jobs += hashes.map { |hash| -> { Order.from_hash(hash) } }
      run = -> { p(jobs.map { begin; _1.call && :returned; rescue SystemStackError; :raised; end }.uniq) }
      run.call
      Thread.new(&run).join
      Fiber.new { run.call }.resume
    RUBY
  end

  it "let a collection shrink while it is converted" do
    list = []
    type = converter_that { list.clear }
    list.concat(Array.new(20) { type.new })

    expect(struct_of(T::Array[type]).new(value: list).serialize).to eq("value" => [1])
  end

  it "raise if a hash grows while it is converted" do
    table = { "a" => 1 }
    klass = struct_of(T::Hash[String, converter_that { table[table.size.to_s] = 1 }])

    expect { klass.from_hash({ "value" => table }) }.to raise_error(RuntimeError, /during iteration/)
  end

  it "let the hash of props be emptied during construction" do
    props = { b: +"kept" }
    klass = struct_class do
      prop :a, Integer, factory: -> { props.clear.then { GC.start }.then { 1 } }
      prop :b, T.nilable(String)
    end

    expect(klass.new(props)).to have_attributes(a: 1, b: eq("kept").or(be_nil))
  end

  it "let a prop be declared in the middle of a conversion" do
    klass = struct_class
    klass.prop(:a, converter_that { klass.prop(:late, T.nilable(Integer)).then { GC.start } })
    klass.prop(:b, Integer)

    expect(klass.from_hash({ "a" => 1, "b" => 2 }).b).to eq(2)
  end

  it "let a converter, a factory or a handler throw" do
    converting = struct_of(T::Hash[String, converter_that { throw :out, :converter }])
    source = { "a" => 1 }
    expect(catch(:out) { converting.from_hash({ "value" => source }) }).to eq(:converter)
    expect(source.update("b" => 2).size).to eq(2)

    klass = struct_of(Integer, factory: -> { throw :out, :factory })
    expect(catch(:out) { klass.new }).to eq(:factory)
    handler = proc { throw :out, :handler }
    with_handler(:call_validation_error_handler, handler) do
      expect(catch(:out) { klass.new(value: "") }).to eq(:handler)
    end
  end

  it "let a fiber pause in a conversion, and be abandoned there" do
    klass = struct_of(T::Array[converter_that { Fiber.yield(:paused) }])
    start = -> { Fiber.new { klass.from_hash({ "value" => [1] }).value.size } }
    start.call.resume
    fiber = start.call

    expect([fiber.resume, GC.start, fiber.resume]).to eq([:paused, nil, 1])
  end

  it "serve racing threads, a forked child and a signal handler" do
    expect(ruby_output(<<~RUBY)).to eq("true\n" * 3)
      #{order}
      $stdout.sync = true
      work = -> { Order.from_hash(Order.new(parts: [Order.new]).serialize).with(size: "big").inspect.include?("Big") }
      Process.wait(fork { p Array.new(8) { Thread.new { 100.times.all? { Thread.pass.nil? && work.call } } }.all?(&:value) })
      done = Queue.new
      trap("USR1") { done << work.call }
      Process.kill("USR1", Process.pid)
      p done.pop, work.call
    RUBY
  end

  it "keep young values alive in an old struct" do
    object = struct_of(T::Array[String]).new(value: [])
    4.times { GC.start }
    object.value = ["young" * 20]
    GC.start(full_mark: false)

    expect(object.value).to eq(["young" * 20])
  end

  it "hold no more memory after being reloaded 10,000 times", :no_gc_stress do
    growth = ruby_output(<<~RUBY).to_i
      source = RubyVM::InstructionSequence.compile(#{order.dump})
      measure = lambda do |times|
        times.times do
          %i[Size Order].each { Object.send(:remove_const, _1) if Object.const_defined?(_1) }
          source.eval
          Order.from_hash(Order.new(parts: [Order.new]).serialize).size = Size::Big
        end
        4.times { GC.start }
        GC.stat(:heap_live_slots)
      end
      before = measure.call(1000)
      puts measure.call(10_000) - before
    RUBY

    # Ruby's caches hold a varying few dozen of the old classes. A leak would cost at least an object each time.
    expect(growth).to be < 10_000
  end
end
