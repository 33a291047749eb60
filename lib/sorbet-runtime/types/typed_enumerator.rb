# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Enumerator[X]`.
    class TypedEnumerator < TypedEnumerable
      #: -> Module[top]
      def underlying_class = ::Enumerator

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Enumerator)

      # Makes a plain `Enumerator`: the type is erased.
      def new(...)
        ::Enumerator #: as untyped
          .new(...)
      end

      native_kind :enumerator

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedEnumerator
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :enumerator

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
