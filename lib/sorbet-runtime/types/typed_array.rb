# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Array[X]`.
    class TypedArray < TypedEnumerable
      #: -> Module[top]
      def underlying_class = ::Array

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Array)

      # Makes a plain `Array`: the type is erased.
      def new(...)
        ::Array #: as untyped
          .new(...)
      end

      native_kind :array

      # The type of the bare class, whose elements may be anything.
      class Untyped < TypedArray
        #: -> void
        def initialize = super(T.untyped)

        #: (untyped) -> bool
        def valid?(obj) = obj.is_a?(underlying_class)

        native_kind :array

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end
    end
  end
end
