# frozen_string_literal: true

RSpec.describe "A busy signed method", :no_gc_stress do
  let(:mixin) do
    signed_module do
      sig { params(a: Integer).returns(Integer) }
      def mixed_in(a) = a
      sig { params(a: Integer).returns(Integer) }
      def function(a) = a
      module_function :function
    end
  end

  let(:object) do
    signed_class do
      sig { params(a: T.nilable(Integer), b: T::Array[Integer]).void }
      def positional(a, b = nil) = a || b
      alias_method :aliased, :positional
      sig { params(a: Integer, b: Integer, c: Integer, d: Integer, e: Integer).returns(Integer) }
      def keywords(a:, b: 1, c: 2, d: 3, e: 4) = a + b + c + d + e
      sig { params(blk: T.proc.void).returns(Integer) }
      def block(&blk) = blk.call
      sig { returns(Integer) }
      def yielding = block_given? ? yield(1, 2) : 0
    end.include(mixin).new
  end

  {
    "with an argument left out" => proc { |object| object.positional(nil) },
    "with keywords" => proc { |object| object.keywords(a: 1) + object.keywords(a: 1, e: 1, c: 1) },
    "with a block" => proc { |object| object.block { 1 } },
    "with a block that it only yields to" => proc { |object| object.yielding { |a, b| a + b } },
    "through an alias" => proc { |object| object.aliased(1) },
    "in a module" => proc { |object| object.mixed_in(1) },
    "as a module function" => proc { |_, mixin| mixin.function(1) }
  }.each do |how, call|
    it "allocates nothing #{how}" do
      receivers = [object, mixin]

      expect(allocations { call.call(receivers[0], receivers[1]) }).to eq(0)
    end
  end
end
