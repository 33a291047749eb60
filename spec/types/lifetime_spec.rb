# frozen_string_literal: true

RSpec.describe "The life of a type" do
  include FreshProcess

  it "allocates nothing when it is written again", :no_gc_stress do
    pair = [IO, Symbol]
    allocations = Array.new(3) do
      before = GC.stat(:total_allocated_objects)
      T.let(nil, T.nilable(T::Hash[Symbol, T::Array[pair]]))
      T.cast(IO, T.any(T::Set[IO], T.class_of(IO), T::Utils.coerce(Symbol)))
      GC.stat(:total_allocated_objects) - before
    end
    expect(allocations.min).to eq(0)
  end

  it "follows the contents of a tuple, not its identity" do
    tuple = [IO]
    expect([T::Array[tuple].name, T::Array[tuple << IO].name]).to eq(["T::Array[[IO]]", "T::Array[[IO, IO]]"])
  end

  it "ends with its class" do
    expect(Integer(ruby_output(<<~RUBY))).to be < 20
      parent = Class.new
      lasting = T.nilable(parent)
      1000.times do
        child = Class.new(parent)
        [lasting, T.nilable(child), T.any(child, T::Array[child], T.class_of(child))].each { T.let(child.new, _1) }
      end
      3.times { GC.start }
      puts parent.subclasses.size
    RUBY
  end

  it "is not disturbed by constant collection and compaction" do
    expect(ruby_output(<<~RUBY)).to eq(%(T.any(T::Array[{"a" => IO}], [Symbol])\n) * 3)
      3.times do
        type = T.any(T::Array[{ "a" => IO }], [Symbol], Class.new)
        GC.stress = true
        2.times { T.let([:a], type) && type.recursively_valid?([{ "a" => $stdin }]) || abort }
        name = type.name
        GC.stress = false
        GC.verify_compaction_references(toward: :empty) if GC.respond_to?(:compact)
        puts T.let([:a], type) && name
      end
    RUBY
  end

  it "can be copied, frozen and marshalled after use" do
    type = T::Types::Union.new([Symbol, T::Array[IO]])
    2.times { T.let(:a, type) }
    [type.dup, type.clone.freeze, Marshal.load(Marshal.dump(type))].each do |copy|
      expect([copy, T.let(:a, copy)]).to eq([type, :a])
      expect { T.let(1, copy) }.to raise_error(TypeError)
    end
  end

  it "can begin in any Ractor, or be shared with one" do
    expect(ruby_output(<<~RUBY)).to eq("[1, 1]\n")
      require "set"
      T::Utils.run_all_sig_blocks
      IO.singleton_class # Ruby can crash if two Ractors are the first to ask for it.
      SHARED = Ractor.make_shareable(T.any(Float, Integer, T::Array[IO]))
      ractors = Array.new(2) do
        Ractor.new do
          1000.times do
            T.let(true, T.nilable(T::Boolean))
            T.let(IO, T.any(T::Array[IO], T::Hash[IO, T.untyped], T::Set[IO], T.class_of(IO)))
          end
          T.must(T.let(1, SHARED))
        end
      end
      p(ractors.map { _1.respond_to?(:value) ? _1.value : _1.take })
    RUBY
  end

  it "writes to no WeakMap in a second Ractor, where that would corrupt Ruby's finalizers" do
    expect(ruby_output(<<~RUBY)).to eq("T.any(Dir, IO)\n")
      T::Utils.run_all_sig_blocks
      ObjectSpace::WeakMap.prepend(Module.new { def []=(*); raise "written"; end })
      ractor = Ractor.new { T.any(IO, Dir).name }
      puts ractor.respond_to?(:value) ? ractor.value : ractor.take
    RUBY
  end
end
