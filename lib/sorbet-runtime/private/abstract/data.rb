# typed: true
# frozen_string_literal: true

module T
  module Private
    module Abstract
      # Facts about a class or module, kept on it so that they die with it. Subclasses do not inherit them.
      module Data
        VARIABLES = { abstract_type: :@opus_abstract__abstract_type }.freeze
        private_constant :VARIABLES

        class << self
          #: (Module[top], Symbol) -> untyped
          def get(mod, key) = mod.instance_variable_get(variable(key))

          #: (Module[top], Symbol, untyped) -> untyped
          def set(mod, key, value) = mod.instance_variable_set(variable(key), value)

          #: (Module[top], Symbol) -> bool
          def key?(mod, key) = mod.instance_variable_defined?(variable(key))

          # The value of `key`, which becomes `default` if it has none.
          #: (Module[top], Symbol, untyped) -> untyped
          def set_default(mod, key, default) = key?(mod, key) ? get(mod, key) : set(mod, key, default)

          private

          #: (Symbol) -> Symbol
          def variable(key) = VARIABLES[key] || :"@opus_abstract__#{key}"
        end
      end
    end
  end
end
