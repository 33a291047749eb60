# typed: true
# frozen_string_literal: true

module T
  module Types
    # One value of a `T::Enum`, used as a type.
    class TEnum < Base
      #: T::Enum
      attr_reader :val

      #: (T::Enum) -> void
      def initialize(val)
        @val = val
      end

      # The value's constant, which `inspect` gives as `#<Suit::Hearts>`.
      #: -> String?
      def name = @val.inspect[2..-2]

      #: (untyped) -> bool
      def valid?(obj) = @val == obj

      native_kind :enum_value
    end
  end
end
