# typed: true
# frozen_string_literal: true

module T
  module Props
    # The `default:` and `factory:` options.
    module Optional
      include Plugin

      # @requires_ancestor: Decorator
      module DecoratorMethods
        #: (Symbol) -> bool
        def valid_rule_key?(key) = key == :default || key == :factory || super

        #: (Symbol | String) -> bool
        def prop_optional?(prop) = prop_rules(prop)[:fully_optional]

        #: -> Hash[Symbol, Private::ApplyDefault]
        def props_with_defaults = plans.defaults

        #: -> Hash[Symbol, Proc]
        def props_without_defaults = plans.without_defaults

        #: (Hash[Symbol, untyped]) -> bool
        def has_default?(rules) = rules.key?(Private::ApplyDefault::RULE)

        #: (Hash[Symbol, untyped], Module[top]) -> untyped
        def get_default(rules, _instance_class) = rules[Private::ApplyDefault::RULE]&.default

        #: (Hash[Symbol, untyped]) -> void
        def compute_derived_rules(rules)
          rules[:fully_optional] = !Utils.need_nil_write_check?(rules)
          rules[:need_nil_read_check] = Utils.need_nil_read_check?(rules)
        end

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def add_prop_definition(prop, rules)
          compute_derived_rules(rules)
          if rules.key?(:default) || rules.key?(:factory)
            rules[Private::ApplyDefault::RULE] = Private::ApplyDefault.for(decorated_class, rules)
          end
          super
        end

        #: (Symbol | String, Module[top], Hash[Symbol, untyped], T::Types::Base) -> void
        def prop_validate_definition!(name, cls, rules, type)
          super
          return unless rules.key?(:default) && rules.key?(:factory)

          raise ArgumentError, "Setting both :default and :factory is invalid. See: go/chalk-docs"
        end
      end
    end
  end
end
