# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # Checks a prop's `override:` against the methods that its class inherits.
      module Overrides
        class << self
          #: (Module[top], Symbol, Hash[Symbol, untyped], redeclared: bool) -> void
          def validate(owner, name, rules, redeclared:)
            halves = overridden_halves(owner, name, rules[:override])
            return if redeclared || rules[:without_accessors]

            require_inherited(owner, name, "getter", name) if halves.include?(:reader)
            require_inherited(owner, name, "setter", :"#{name}=") if halves.include?(:writer) && !rules[:immutable]
          end

          private

          #: (Module[top], Symbol, untyped) -> Array[Symbol]
          def overridden_halves(owner, name, override)
            case override
            when true then %i[reader writer]
            when :reader, :writer then [override]
            when ::Hash then %i[reader writer].select { |half| overrides?(override, half) }
            else
              raise ArgumentError, "`override` only accepts `true`, `:reader`, `:writer`, or a Hash in prop " \
                                   "#{owner.name}.#{name} (got #{override.class})"
            end
          end

          #: (Hash[Symbol, untyped], Symbol) -> bool
          def overrides?(options, half)
            options.key?(:allow_incompatible) || options[half] == true || options[half].is_a?(::Hash)
          end

          #: (Module[top], Symbol, String, Symbol) -> void
          def require_inherited(owner, name, role, method_name)
            return if (owner.ancestors - [owner]).any? do |ancestor|
              ancestor.method_defined?(method_name, false) || ancestor.private_method_defined?(method_name, false)
            end

            raise ArgumentError, "You marked the #{role} for prop #{name.inspect} as `override`, but the method " \
                                 "`#{method_name}` doesn't exist to be overridden."
          end
        end
      end
    end
  end
end
