# typed: true
# frozen_string_literal: true

module T
  module Types
    # A shape: a hash with a type for each key. A missing key reads as the hash's default.
    class FixedHash < Base
      #: (Hash[untyped, untyped]) -> void
      def initialize(types)
        @inner_types = types
      end

      #: -> Hash[untyped, Base]
      def types
        @types ||= @inner_types.transform_values { |type| T::Utils.coerce(type) }
      end

      #: -> nil
      def build_type
        types
        nil
      end

      #: (untyped) -> bool
      def valid?(obj) = matches?(obj) { |type, value| type.valid?(value) }

      #: (untyped) -> bool
      def recursively_valid?(obj) = matches?(obj) { |type, value| type.recursively_valid?(value) }

      #: (untyped) -> String
      def describe_obj(obj)
        obj.is_a?(::Hash) ? "type #{T::Private::Types::Description.of_shape(obj)}" : super
      end

      private

      #: (untyped) { (Base, untyped) -> bool } -> untyped
      def matches?(obj, &)
        obj.is_a?(::Hash) && types.none? { |key, type| !yield(type, obj[key]) } &&
          obj.none? { |key, _| !types.key?(key) }
      end

      native_kind :shape
    end
  end
end
