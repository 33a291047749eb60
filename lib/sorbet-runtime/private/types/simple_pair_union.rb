# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # A union of two classes, which most unions are.
      class SimplePairUnion < T::Types::Union
        class DuplicateType < RuntimeError; end

        #: (T::Types::Simple, T::Types::Simple) -> void
        def initialize(type_a, type_b)
          @raw_a = type_a.raw_type
          @raw_b = type_b.raw_type
          raise DuplicateType, "#{type_a} == #{type_b}" if @raw_a.equal?(@raw_b)

          @types = [type_a, type_b]
        end

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(@raw_a) || obj.is_a?(@raw_b)

        #: (untyped) -> bool
        def recursively_valid?(obj) = obj.is_a?(@raw_a) || obj.is_a?(@raw_b)

        #: -> T::Types::Base?
        def unwrap_nilable = NilClass.equal?(@raw_b) ? @types[0] : (@types[1] if NilClass.equal?(@raw_a))

        native_kind :pair
      end
    end
  end
end
