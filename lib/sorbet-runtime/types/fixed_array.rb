# typed: true
# frozen_string_literal: true

module T
  module Types
    # A tuple: an array with a type for each position.
    class FixedArray < Base
      #: (Array[untyped]) -> void
      def initialize(types)
        @inner_types = types
      end

      #: -> Array[Base]
      def types
        @types ||= @inner_types.map { |type| T::Utils.coerce(type) }
      end

      #: -> nil
      def build_type
        types
        nil
      end

      #: (untyped) -> bool
      def valid?(obj) = matches?(obj) { |type, element| type.valid?(element) }

      #: (untyped) -> bool
      def recursively_valid?(obj) = matches?(obj) { |type, element| type.recursively_valid?(element) }

      #: (untyped) -> String
      def describe_obj(obj)
        return super unless obj.is_a?(::Array)

        obj.length == types.length ? "type [#{obj.map(&:class).join(", ")}]" : "array of size #{obj.length}"
      end

      private

      #: (untyped) { (Base, untyped) -> bool } -> bool
      def matches?(obj, &)
        return false unless obj.is_a?(::Array) && obj.length == types.length

        index = -1
        types.all? { |type| yield type, obj[index += 1] }
      end

      native_kind :tuple
    end
  end
end
