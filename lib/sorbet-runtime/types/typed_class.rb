# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Class[X]`: any class, since `X` is erased.
    class TypedClass < Base
      #: (untyped) -> void
      def initialize(type)
        @inner_type = type
      end

      #: -> Base
      def type
        @type ||= T::Utils.coerce(@inner_type)
      end

      #: -> nil
      def build_type
        type
        nil
      end

      #: -> Module[top]
      def underlying_class = ::Class

      #: (untyped) -> bool
      def valid?(obj) = ::Class === obj

      native_kind :class

      # `T::Class[T.untyped]`.
      class Untyped < TypedClass
        #: -> void
        def initialize = super(T.untyped)

        native_kind :class

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end

      # `T::Class[T.anything]`.
      class Anything < TypedClass
        #: -> void
        def initialize = super(T.anything)

        native_kind :class

        module Private
          INSTANCE = Anything.new.freeze
        end
      end
    end
  end
end
