# typed: true
# frozen_string_literal: true

module T
  module Types
    # A type that a generic class declares. It is erased, so it allows any value.
    class TypeVariable < Base
      VALID_VARIANCES = %i[in out invariant].freeze

      #: Symbol
      attr_reader :variance

      #: (untyped) -> void
      def initialize(variance)
        raise ArgumentError, "Pass bounds using a block. Got: #{variance}" if ::Hash === variance
        raise TypeError, "invalid variance #{variance}" unless VALID_VARIANCES.include?(variance)

        @variance = variance
      end

      #: -> String
      def name = "T.untyped"

      #: (untyped) -> bool
      def valid?(_obj) = true

      public :subtype_of_single?

      native_kind :variable
    end
  end
end
