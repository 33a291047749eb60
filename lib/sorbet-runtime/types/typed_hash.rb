# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Hash[K, V]`.
    class TypedHash < TypedEnumerable
      #: (keys: untyped, values: untyped) -> void
      def initialize(keys:, values:)
        @inner_keys = keys
        @inner_values = values
      end

      #: -> Base
      def keys
        @keys ||= T::Utils.coerce(@inner_keys)
      end

      #: -> Base
      def values
        @values ||= T::Utils.coerce(@inner_values)
      end

      # The type of the pairs.
      #: -> Base
      def type
        @type ||= FixedArray.new([keys, values]).tap(&:build_type)
      end

      #: -> Module[top]
      def underlying_class = ::Hash

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Hash)

      # Makes a plain `Hash`: the type is erased.
      def new(...)
        ::Hash #: as untyped
          .new(...)
      end

      native_kind :hash

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedHash
        #: -> void
        def initialize = super(keys: T.untyped, values: T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :hash

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
