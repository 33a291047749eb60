# typed: true
# frozen_string_literal: true

module T
  module Types
    # `T.type_parameter(:U)`. It is erased, so it allows any value.
    class TypeParameter < Base
      # The one type for this name.
      #: (Symbol) -> TypeParameter
      def self.make(name)
        (Ractor.current[:granita_type_parameters] ||= {})[name] ||= new(name)
      end

      #: (untyped) -> void
      def initialize(name)
        raise ArgumentError, "not a symbol: #{name}" unless name.is_a?(Symbol)

        @name = name
      end

      #: -> String
      def name = "T.type_parameter(:#{@name})"

      #: (untyped) -> bool
      def valid?(_obj) = true

      public :subtype_of_single?

      native_kind :parameter
    end
  end
end
