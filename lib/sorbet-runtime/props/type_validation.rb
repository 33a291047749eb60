# typed: true
# frozen_string_literal: true

module T
  module Props
    # Rejects props whose types say too little, such as Object and T.untyped.
    module TypeValidation
      include Plugin

      BANNED_TYPES = [Object, BasicObject, Kernel].freeze

      class UnderspecifiedType < ArgumentError; end

      # @requires_ancestor: Decorator
      module DecoratorMethods
        #: (Symbol) -> bool
        def valid_rule_key?(key) = key == :DEPRECATED_underspecified_type || super

        #: (Symbol | String, Module[top], Hash[Symbol, untyped], Module[top] | T::Types::Base) -> void
        def prop_validate_definition!(name, cls, rules, type)
          super
          type = T::Utils.coerce(type)
          vague = underspecified_part(type)
          if rules[:DEPRECATED_underspecified_type]
            return if vague

            raise ArgumentError, "DEPRECATED_underspecified_type set unnecessarily for #{@class.name}.#{name} - " \
                                 "#{type} is a valid type"
          end
          reject_underspecified(name, type, vague) if vague
        end

        private

        #: (T::Types::Base) -> T::Types::Base?
        def underspecified_part(type)
          case type
          when T::Types::Simple then type if BANNED_TYPES.include?(type.raw_type)
          when T::Types::TypedEnumerable then underspecified_part(type.type)
          when T::Types::FixedHash then underspecified_parts(type.types.values).compact.first
          when T::Types::Union, T::Types::FixedArray then underspecified_parts(type.types).compact.first
          when T::Types::Intersection then underspecified_parts(type.types).then { |parts| parts.first if parts.all? }
          when T::Types::Enum, T::Types::ClassOf then nil
          else type
          end
        end

        #: (Array[T::Types::Base]) -> Array[T::Types::Base?]
        def underspecified_parts(types) = types.map { |type| underspecified_part(type) }

        #: (Symbol | String, T::Types::Base, T::Types::Base) -> bot
        def reject_underspecified(name, type, vague)
          advice = vague == type ? "a more specific type" : "a subtype more specific than #{vague}"
          raise UnderspecifiedType, "#{@class.name}.#{name}: #{type} is invalid in prop definition. Please choose " \
                                    "#{advice} (T.untyped and ~equivalents like Object are banned)."
        end
      end
    end
  end
end
