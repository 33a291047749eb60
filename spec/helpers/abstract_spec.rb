# frozen_string_literal: true

RSpec.describe "abstract!" do
  def abstract_class(parent = Object, &body)
    Class.new(parent) do
      extend T::Helpers
      abstract!
      class_eval(&body) if body
    end
  end

  let(:recorder) do
    Class.new do
      attr_reader :seen

      def initialize(*args, **keywords, &block) = @seen = [args, keywords, block&.call]
    end
  end

  it "refuses to instantiate the class itself, at any depth" do
    outer = abstract_class
    inner = abstract_class(Class.new(outer))

    [outer, inner].each do |klass|
      expect { klass.new }.to raise_error(RuntimeError, "#{klass} is declared as abstract; it cannot be instantiated")
    end
  end

  it "passes arguments, keywords and the block to a subclass's initialize" do
    [abstract_class(recorder), abstract_class(abstract_class(recorder))].each do |parent|
      expect(Class.new(parent).new(1, { a: 2 }, b: 3) { 4 }.seen).to eq [[1, { a: 2 }], { b: 3 }, 4]
      expect(Class.new(parent).new({ a: 2 }).seen).to eq [[{ a: 2 }], {}, nil]
    end
  end

  it "allocates only the instance", :no_gc_stress do
    concrete = Class.new(abstract_class(abstract_class))
    counts = Array.new(2) do
      before = GC.stat(:total_allocated_objects)
      100.times { concrete.new }
      GC.stat(:total_allocated_objects) - before
    end

    expect(counts.last).to eq 100
  end

  it "reaches a `new` that is added above the class after it has been used" do
    wrapper = Module.new { def new(...) = [super] }
    [
      ->(_, parent) { parent.extend(wrapper) },
      ->(root, _) { root.extend(wrapper) },
      ->(_, parent) { parent.singleton_class.prepend(wrapper) },
      ->(root, _) { root.define_singleton_method(:new) { [super()] } }
    ].each do |change|
      root = Class.new
      parent = abstract_class(root)
      concrete = Class.new(parent).tap(&:new)
      change.call(root, parent)

      expect(concrete.new).to match [an_instance_of(concrete)]
    end
  end

  it "lets an inherited `new` make anything but the abstract class itself" do
    factory = Class.new { def self.new(type = self) = type.equal?(self) ? super() : type.new }
    parent = abstract_class(factory)

    expect(parent.new(String)).to eq("")
    expect { parent.new }.to raise_error(/cannot be instantiated/)
  end

  it "keeps the `new` of built-in classes" do
    expect(Class.new(abstract_class(Struct.new(:a))).new(1).a).to eq 1
    expect(Class.new(abstract_class(Thread)).new { 2 }.value).to eq 2
    expect(Class.new(abstract_class(Proc)).new { 3 }.call).to eq 3
  end

  it "works through an alias of `new`" do
    concrete = Class.new(abstract_class) { singleton_class.alias_method :build, :new }

    expect(concrete.build).to be_an_instance_of(concrete)
  end

  it "leaves `allocate` and copies of the class alone" do
    klass = abstract_class

    expect(klass.allocate).to be_a(klass)
    expect(klass.dup.then { |copy| copy.new.instance_of?(copy) }).to be true
  end

  it "calls an `abstract!` that the class already had" do
    parent = Class.new { def self.abstract! = @told = true }

    expect(abstract_class(parent).instance_variable_get(:@told)).to be true
  end

  it "marks only the class that declares it" do
    parent = abstract_class

    expect([parent, Class.new(parent)].map { |klass| T::AbstractUtils.abstract_module?(klass) }).to eq [true, false]
  end

  it "rejects declarations that make no sense" do
    mixin = Module.new.extend(T::Helpers).tap(&:interface!)

    expect { abstract_class.abstract! }.to raise_error(/is already declared as abstract/)
    expect { Class.new.extend(T::Helpers).interface! }.to raise_error(/Classes can't be interfaces/)
    expect { Class.new.prepend(mixin) }.to raise_error("Prepending abstract mixins is not currently supported.")
  end
end
