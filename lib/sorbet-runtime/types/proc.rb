# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.proc`: any proc, since its parameters and result are erased.
    class Proc < Base
      #: (Hash[Symbol, untyped], untyped) -> void
      def initialize(arg_types, returns)
        @inner_arg_types = arg_types
        @inner_returns = returns
      end

      #: -> Hash[Symbol, Base]
      def arg_types
        @arg_types ||= @inner_arg_types.transform_values { |type| T::Utils.coerce(type) }
      end

      #: -> Base
      def returns
        @returns ||= T::Utils.coerce(@inner_returns)
      end

      #: -> nil
      def build_type
        arg_types
        returns
        nil
      end

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(::Proc)

      native_kind :proc
    end
  end
end
