# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # A gem's own RBI file may declare a method that a compiler declares too, as for the associations of
    # ActiveStorage::Blob. The checker wants the same parameters in both, so the method gets its real ones.
    module GemAgreement
      class << self
        #: (untyped, RBI::Scope) -> void
        def enforce(mod, scope)
          align(mod, scope, scope.definitions, false)
          align(RBI::Reflection.singleton_class_of(mod), scope, scope.singleton_definitions, true)
          scope.scopes.each do |name, inner|
            next unless mod.const_defined?(name, false) && !mod.autoload?(name)

            # Rails makes these modules private, and only code in the class can name them.
            nested = mod.module_eval(name)
            enforce(nested, inner) if Module === nested
          end
        end

        private

        #: (Module[top], RBI::Scope, Hash[String, RBI::Definition], bool) -> void
        def align(owner, scope, definitions, singleton)
          definitions.to_a.each do |name, definition|
            next unless owner.method_defined?(name, false)

            parameters = RBI::Parameter.list(owner.instance_method(name).parameters)
            next if shape(parameters) == shape(definition.parameters)

            returns = definition.sigs.one? ? definition.sigs.fetch(0).returns || "void" : RBI::Syntax::UNTYPED
            scope.add_method(name, parameters:, returns:, singleton:)
          end
        end

        #: (Array[RBI::Parameter]) -> Array[untyped]
        def shape(parameters)
          parameters.filter_map { |one| [one.kind, one.keyword? && one.name] unless one.kind == :block }
        end
      end
    end
  end
end
