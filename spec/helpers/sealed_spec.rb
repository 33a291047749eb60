# frozen_string_literal: true

RSpec.describe "sealed!" do
  let(:parent) { Class.new.extend(T::Helpers).tap { |klass| klass.class_eval { sealed! } } }
  let(:mixin) { Module.new.extend(T::Helpers).tap { |mod| mod.module_eval { sealed! } } }

  def elsewhere(code) = instance_eval(code, "elsewhere.rb")

  it "lists the children from its own file, also those added since it was last asked" do
    expect(parent.sealed_subclasses).to be_empty.and be_frozen
    children = Array.new(2) { Class.new(parent) }
    users = [Class.new.include(mixin), Object.new.extend(mixin)]

    expect(parent.sealed_subclasses).to eq Set.new(children)
    expect(mixin.sealed_subclasses).to eq Set.new(users)
  end

  { inherited: "Class.new(parent)", included: "Class.new.include(mixin)", extended: "Object.new.extend(mixin)" }
    .each do |verb, code|
    it "cannot be #{verb} in another file" do
      expect { elsewhere(code) }.to raise_error(/can only be #{verb} in #{__FILE__}, not elsewhere.rb\z/)
    end
  end

  it "sees past the class's own hook, with or without a sig" do
    parent.extend(T::Sig).class_eval do
      sig { params(child: T.untyped).void }
      def self.inherited(child) = super(child).then { nil }
    end

    2.times do
      expect { elsewhere("Class.new(parent)") }.to raise_error(/not elsewhere.rb\z/)
      expect(Class.new(parent).superclass).to be parent
    end
  end

  it "allows grandchildren only under a child that is sealed too" do
    expect { Class.new(Class.new(parent)) }.to raise_error(/does not seem to be a sealed module/)

    child = Class.new(parent) { sealed! }
    grandchild = Class.new(child)
    expect(child.sealed_subclasses).to eq Set[grandchild]
  end

  it "rejects declarations that make no sense" do
    expect { parent.sealed! }.to raise_error(/cannot be re-declared `sealed!`/)
    expect { parent.final! }.to raise_error(/already declared as sealed/)
    expect { Object.new.extend(T::Helpers).sealed! }.to raise_error(/is not a class or module/)
  end

  it "exempts the files of a whitelist, which is set once" do
    output = ruby_output(<<~RUBY)
      [1, ["a"], [/generated/], []].each { |list| (T::Configuration.sealed_violation_whitelist = list) rescue p $!.class }
      class Parent; extend T::Helpers; sealed!; end
      eval("class Child < Parent; end", nil, "generated.rb")
      p Parent.sealed_subclasses.to_a
    RUBY

    expect(output.split).to eq %w[TypeError TypeError ArgumentError [Child]]
  end
end
