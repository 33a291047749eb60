# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.class_of(X)`: the class `X` and its subclasses, or the module `X` alone.
    class ClassOf < Base
      #: Module[top]
      attr_reader :type

      #: (Module[top]) -> void
      def initialize(type)
        @type = type
      end

      #: (untyped) -> bool
      def valid?(obj) = obj.is_a?(@type.singleton_class)

      #: (untyped) -> String
      def describe_obj(obj) = obj.inspect

      # Type arguments are erased.
      #: (*untyped) -> self
      def [](*_types) = self

      public :subtype_of_single?

      native_kind :class_of
    end
  end
end
