# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.deprecated_enum`: one of a list of values.
    class Enum < Base
      #: Enumerable[untyped]
      attr_reader :values

      #: (Enumerable[untyped]) -> void
      def initialize(values)
        @values = ::Hash === values ? values : ::Set.new(values)
      end

      #: -> String
      def name = "T.deprecated_enum([#{@values.map(&:inspect).sort.join(", ")}])"

      #: (untyped) -> bool
      def valid?(obj) = @values.member?(obj)

      #: (untyped) -> String
      def describe_obj(obj) = obj.inspect

      private

      #: (Base) -> bool
      def subtype_of_single?(other) = Enum === other && @values.all? { |value| other.values.member?(value) }
    end
  end
end
