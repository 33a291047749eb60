# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # Gives each Active Record enum a T::Enum, with `typed_name` and `typed_name=`.
    # @requires_ancestor: singleton(::ActiveRecord::Base)
    module TypedEnums
      # Rails's `enum`, in any of its forms.
      #: (*untyped) -> untyped
      def enum(*)
        known = defined_enums.dup
        super.tap do
          defined_enums.each do |name, mapping|
            own_typed_enums[name] = TypedEnum.new(self, name, mapping.keys) unless known[name].equal?(mapping)
          end
        end
      end
      ruby2_keywords :enum

      # Like `enum`, but the checker sees only the typed accessors, and not those that take and give strings.
      #: (*untyped) -> untyped
      def typed_enum(*arguments)
        known = own_typed_enums.values
        T.unsafe(self).enum(*arguments).tap { (own_typed_enums.values - known).each(&:hide_strings) }
      end
      ruby2_keywords :typed_enum

      # The typed side of each enum, by attribute, inherited ones included.
      #: -> Hash[String, TypedEnum]
      def typed_enums
        parent = superclass
        TypedEnums === parent ? parent.typed_enums.merge(own_typed_enums) : own_typed_enums
      end

      private

      #: -> Hash[String, TypedEnum]
      def own_typed_enums = @own_typed_enums ||= {}
    end
  end
end
