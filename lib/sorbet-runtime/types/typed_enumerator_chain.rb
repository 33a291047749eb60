# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Enumerator::Chain[X]`.
    class TypedEnumeratorChain < TypedEnumerable
      #: -> Module[top]
      def underlying_class = ::Enumerator::Chain

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Enumerator::Chain)

      # Makes a plain `Enumerator::Chain`: the type is erased.
      def new(...)
        ::Enumerator::Chain #: as untyped
          .new(...)
      end

      native_kind :enumerator_chain

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedEnumeratorChain
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :enumerator_chain

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
