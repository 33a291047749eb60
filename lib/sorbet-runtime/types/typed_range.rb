# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Range[X]`.
    class TypedRange < TypedEnumerable
      #: -> Module[top]
      def underlying_class = ::Range

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Range)

      # Makes a plain `Range`: the type is erased.
      def new(...)
        ::Range #: as untyped
          .new(...)
      end

      native_kind :range

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedRange
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :range

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
