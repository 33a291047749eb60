# frozen_string_literal: true

RSpec.describe "Signed methods under strain" do
  shop = <<~RUBY
    class Shop
      extend T::Sig
      sig { Thread.pass; params(a: Integer, k: T.nilable(String)).returns(Integer) }
      def m(a, k: nil) = a
      sig { returns(T.untyped) }
      def each = yield(1, 2)
    end
  RUBY

  # A type that runs the block whenever it is asked about a value.
  def type_that(&block)
    Class.new(T::Types::Base) do
      define_method(:valid?) { |value| block.call(value) }
      def name = "Custom"
    end.new
  end

  it "serve threads that race through the first call and the warm-up" do
    expect(ruby_output(<<~RUBY)).to eq("[44850]\n")
      #{shop}
      p Array.new(16) { |n| Thread.new { (0...300).sum { Thread.pass; n.odd? ? Shop.new.m(_1) : Shop.new.m(_1, k: "") } } }
        .map(&:value).uniq
    RUBY
  end

  it "can be declared by several threads at once" do
    classes = Array.new(4) do
      Thread.new do
        signed_class do
          sig { returns(Integer) }
          Thread.pass
          def m = "text"
        end
      end
    end

    classes.each { |thread| expect { thread.value.new.m }.to raise_error(TypeError) }
  end

  it "let a fiber pause in a check or a body, and be abandoned there" do
    type = type_that { |value| Fiber.yield(value) || true }
    object = signed_class do
      sig { params(a: type).returns(Integer) }
      def m(a) = Fiber.yield(a + 1)
    end.new
    Fiber.new { object.m(0) }.resume
    GC.start

    expect(cold_and_warm { Fiber.new { object.m(1) }.then { [_1.resume, _1.resume, _1.resume(3)] } }).to eq([1, 2, 3])
  end

  it "go on in a forked child and in a signal handler" do
    expect(ruby_output(<<~RUBY)).to eq("300\n300\n")
      #{shop}
      $stdout.sync = true
      Process.wait(fork { p 300.times.sum { Shop.new.m(1) } })
      done = Queue.new
      trap("USR1") { done << 300.times.sum { Shop.new.m(1) } }
      Process.kill("USR1", Process.pid)
      p done.pop
    RUBY
  end

  it "can be called in Ractors, cold and warm" do
    expect(ruby_output(<<~RUBY)).to eq("[900, 900]\n" * 2)
      #{shop}
      T::Utils.run_all_sig_blocks
      2.times do
        ractors = Array.new(2) { Ractor.new { 300.times.sum { Shop.new.m(0, k: "") + Shop.new.each { |a, b| a + b } } } }
        p(ractors.map { _1.respond_to?(:value) ? _1.value : _1.take })
        300.times { Shop.new.m(0, k: "") + Shop.new.each { 1 } }
      end
    RUBY
  end

  it "let a sig block, a type or a handler throw" do
    type = type_that { |value| value == :throw ? throw(:out, :type) : value }
    object = signed_class do
      sig { throw :out, :block }
      def never; end
      sig { params(a: type, rest: type).void }
      def m(a, **rest) = [a, rest]
    end.new

    expect(catch(:out) { object.never }).to eq(:block)
    before_and_after(-> { object.m(true) }) do
      expect(catch(:out) { object.m(true, k: :throw) }).to eq(:type)
      handler = proc { throw :out, :handler }
      expect(with_handler(:call_validation_error_handler, handler) { catch(:out) { object.m(false) } }).to eq(:handler)
    end
  end

  it "survive collections while their class is cloned" do
    expect(ruby_output(<<~RUBY)).to eq("1\n")
      #{shop}
      GC.stress = #{GcPressure::MINOR_ONLY}
      copy = Shop.clone
      50.times { "a" * 3 }
      p copy.new.m(1)
    RUBY
  end

  it "let a hook raise" do
    klass = signed_class { define_singleton_method(:method_added) { |_| raise "hook" } }
    klass.sig { returns(Integer) }

    expect { klass.define_method(:m) { "text" } }.to raise_error("hook")
    expect { klass.new.m }.to raise_error(TypeError)
  end

  it "let a collection change while it is checked" do
    list = Array.new(50) { _1 }
    table = list.to_h { [_1, _1] }
    emptying = type_that { [list, table].each(&:clear) }

    expect(T::Array[emptying].recursively_valid?(list)).to be(true)
    expect(T::Hash[emptying, emptying].recursively_valid?(table.update(1 => 1, 2 => 2))).to be(true)
  end

  it "raise on endless recursion and on self-containing or very deep data, in any thread or fiber" do
    expect(ruby_output(<<~RUBY)).to eq("#{[:raised] * 4}\n" * 3)
      Tree = T.type_alias { T.any(Integer, T::Array[Tree]) }
      class Walker
        extend T::Sig
        sig { params(depth: Integer).returns(Integer) }
        def down(depth) = down(depth + 1)
        sig { params(depth: Integer).returns(Integer) }
        def self.down(depth) = down(depth + 1)
        singleton_class.freeze
      end
      loop = [].tap { _1 << _1 }
      deep = 200_000.times.inject([1]) { |inner, _| [inner] }
      jobs = [-> { Walker.new.down(0) }, -> { Walker.down(0) }, *[loop, deep].map { |v| -> { Tree.recursively_valid?(v) } }]
      run = -> { p(jobs.map { begin; _1.call; rescue SystemStackError; :raised; end }) }
      run.call
      Thread.new(&run).join
      Fiber.new { run.call }.resume
    RUBY
  end

  it "raise on a recursion between Ruby and the extension, in any thread or fiber" do
    expect(ruby_output(<<~RUBY)).to eq("#{[:raised] * 3}\n" * 3)
      Itself = T.type_alias { Itself }
      Optional = T.type_alias { T.nilable(Optional) }
      class Doubter
        def is_a?(_) = T.let(self, String)
      end
      jobs = [-> { T.let(1, Itself) }, -> { T.let(1, Optional) }, -> { T.let(Doubter.new, String) }]
      run = -> { p(jobs.map { begin; _1.call; rescue SystemStackError; :raised; end }) }
      run.call
      Thread.new(&run).join
      Fiber.new { run.call }.resume
    RUBY
  end

  {
    "a class is replaced" => "Object.send(:remove_const, :Shop) if defined?(Shop)",
    "a class is reopened" => ""
  }.each do |how, unload|
    it "hold no more memory after #{how} 10,000 times", :no_gc_stress do
      growth = ruby_output(<<~RUBY).split.map(&:to_i)
        $VERBOSE = nil
        source = RubyVM::InstructionSequence.compile(#{shop.sub("Thread.pass; ", "").dump})
        measure = lambda do |times|
          times.times do |round|
            #{unload}
            source.eval
            (round % 20 == 0 ? 70 : 1).times { Shop.new.m(1) }
            GC.start if round % 500 == 0
          end
          3.times { GC.start }
          [GC.stat(:heap_live_slots), Symbol.all_symbols.size]
        end
        before = measure.call(2000)
        puts measure.call(10_000).zip(before).map { _1 - _2 }
      RUBY

      expect(growth).to all(be < 2000)
    end
  end
end
