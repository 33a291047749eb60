# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Set[X]`.
    class TypedSet < TypedEnumerable
      #: -> Module[top]
      def underlying_class = Granita::Native.set_class

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(underlying_class)

      # Makes a plain `Set`: the type is erased.
      def new(...)
        ::Set #: as untyped
          .new(...)
      end

      native_kind :set

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedSet
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :set

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
