# typed: true
# frozen_string_literal: true

module T
  module Props
    # Like WeakConstructor, but a prop may be left out only if it has a default or takes nil.
    module Constructor
      include WeakConstructor

      # @requires_ancestor: Decorator
      # @requires_ancestor: Optional::DecoratorMethods
      module DecoratorMethods
        #: (Object, Hash[Symbol, untyped]) -> Integer
        def construct_props_without_defaults(instance, hash)
          props_without_defaults.count do |name, setter|
            value = hash[name]
            given = !nil.equal?(value) || hash.key?(name)
            given ? setter.call(instance, value) : construct_omitted_prop(instance, name)
            given
          end
        end

        private

        #: (Object, Symbol) -> void
        def construct_omitted_prop(instance, name)
          rules = prop_rules(name)
          # A prop is still required when no setter would say so.
          raise TypeError if !Granita::Native.checks? && !rules[:fully_optional] && !rules[:type_object].valid?(nil)

          rules.fetch(:_bound_setter_proc).call(instance, nil)
        rescue TypeError, InvalidValueError
          raise ArgumentError, "Missing required prop `#{name}` for class `#{instance.class.name}`"
        end
      end
    end
  end
end
