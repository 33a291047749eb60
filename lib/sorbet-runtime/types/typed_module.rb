# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T::Module[X]`: any module, since `X` is erased.
    class TypedModule < Base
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
      def underlying_class = ::Module

      #: (untyped) -> bool
      def valid?(obj) = ::Module === obj

      native_kind :module

      # `T::Module[T.untyped]`.
      class Untyped < TypedModule
        #: -> void
        def initialize = super(T.untyped)

        native_kind :module

        module Private
          INSTANCE = Untyped.new.freeze
        end
      end

      # `T::Module[T.anything]`.
      class Anything < TypedModule
        #: -> void
        def initialize = super(T.anything)

        native_kind :module

        module Private
          INSTANCE = Anything.new.freeze
        end
      end
    end
  end
end
