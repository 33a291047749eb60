# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.any` and `T.nilable`: the values that belong to at least one member.
    class Union < Base
      #: (Array[untyped]) -> void
      def initialize(types)
        @inner_types = types
      end

      # The members, with nested unions flattened and duplicates dropped.
      #: -> Array[Base]
      def types
        @types ||= Granita::Native.union_members(written_types)
      end

      #: -> nil
      def build_type
        types
        nil
      end

      #: (untyped) -> bool
      def valid?(obj) = types.any? { |type| type.valid?(obj) }

      #: (untyped) -> bool
      def recursively_valid?(obj) = types.any? { |type| type.recursively_valid?(obj) }

      # The union without nil, or nil if it has no such member.
      #: -> Base?
      def unwrap_nilable
        others = types.reject { |type| Simple === type && NilClass.equal?(type.raw_type) }
        return if others.size == types.size || others.empty?

        others.size == 1 ? others.first : Private::Pool.union_of_types(others.fetch(0), others.fetch(1), others.drop(2))
      end

      private

      #: -> Array[Base]
      def written_types = @types || @inner_types.map { |type| T::Utils.coerce(type) }

      native_kind :union

      module Private
        # Picks the cheapest representation of a union.
        module Pool
          #: (Base, Base, ?Array[Base]) -> Base
          def self.union_of_types(type_a, type_b, types = [])
            return Union.new([type_a, type_b, *types]) unless types.empty? && Simple === type_a && Simple === type_b
            return type_a if type_a.raw_type.equal?(type_b.raw_type)
            return type_a.to_nilable if NilClass.equal?(type_b.raw_type)
            return type_b.to_nilable if NilClass.equal?(type_a.raw_type)

            T::Private::Types::SimplePairUnion.new(type_a, type_b)
          end
        end
      end
    end
  end
end
