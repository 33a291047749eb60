# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # What `TA[X]` and `TypedParams[X]` evaluate to. Sorbet erases type arguments, and these two classes need theirs.
    # It is a type as well, so that both can be written in a sig.
    class TypeArgument < T::Types::Base
      #: (Class[untyped], untyped) -> void
      def initialize(generic, argument)
        super()
        @generic = generic
        @argument = argument
      end

      #: -> untyped
      def new = @generic.new(@argument)

      #: -> String
      def name = "#{@generic.name}[#{T::Utils.coerce(@argument).name}]"

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(@generic)

      private

      #: (T::Types::Base) -> bool
      def subtype_of_single?(other) = self == other
    end
  end
end
