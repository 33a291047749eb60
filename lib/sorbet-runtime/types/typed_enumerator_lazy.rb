# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Enumerator::Lazy[X]`.
    class TypedEnumeratorLazy < TypedEnumerable
      #: -> Module[top]
      def underlying_class = ::Enumerator::Lazy

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Enumerator::Lazy)

      # Makes a plain `Enumerator::Lazy`: the type is erased.
      def new(...)
        ::Enumerator::Lazy #: as untyped
          .new(...)
      end

      native_kind :enumerator_lazy

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedEnumeratorLazy
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :enumerator_lazy

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
