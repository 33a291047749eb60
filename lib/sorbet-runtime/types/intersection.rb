# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.all`: the values that belong to every member.
    class Intersection < Base
      #: (Array[untyped]) -> void
      def initialize(types)
        @inner_types = types
      end

      # The members, with nested intersections flattened and duplicates dropped.
      #: -> Array[Base]
      def types
        @types ||= Granita::Native.intersection_members(written_types)
      end

      #: -> nil
      def build_type
        types
        nil
      end

      #: (untyped) -> bool
      def valid?(obj) = types.all? { |type| type.valid?(obj) }

      #: (untyped) -> bool
      def recursively_valid?(obj) = types.all? { |type| type.recursively_valid?(obj) }

      private

      #: -> Array[Base]
      def written_types = @types || @inner_types.map { |type| T::Utils.coerce(type) }

      native_kind :intersection
    end
  end
end
