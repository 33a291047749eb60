# frozen_string_literal: true

RSpec.describe T::Helpers do
  let(:mixin) { Module.new.extend(described_class) }

  it "extends an including class with every module of class methods, the last one winning" do
    first, second, third = Array.new(3) { Module.new }
    mixin.mixes_in_class_methods(first, second)
    mixin.mixes_in_class_methods(third)

    expect(Class.new.include(mixin).singleton_class.ancestors[1, 3]).to eq [third, second, first]
  end

  it "still runs the module's other `included` hooks" do
    mixin.extend(Module.new { def included(base) = base.const_set(:TOLD, true) })
    mixin.mixes_in_class_methods(Comparable)

    expect(Class.new.include(mixin)::TOLD).to be true
  end

  it "refuses class methods for a class" do
    expect { Class.new.extend(described_class).mixes_in_class_methods(mixin) }.to raise_error(/used on a Class/)
  end

  it "never evaluates a required ancestor" do
    expect { |block| mixin.requires_ancestor(&block) }.not_to yield_control
  end
end
