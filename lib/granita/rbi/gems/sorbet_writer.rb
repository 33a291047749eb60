# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Adds to a scope what its class declares through sorbet-runtime: helpers, type members, props and enum values.
      class SorbetWriter
        class << self
          #: -> bool
          def runtime? = !defined?(T::Private::Methods).nil?

          #: (Module) -> bool
          def abstract?(mod) = runtime? && !T::Private::Abstract::Data.get(mod, :abstract_type).nil?

          #: (Module) -> bool
          def final?(mod) = runtime? && !!T::Private::Final.final_module?(mod)

          # The props that the class declares itself.
          #: (Module) -> Hash[Symbol, untyped]
          def props(mod)
            return {} unless runtime? && Class === mod && T::Props::ClassMethods === mod

            parent = Reflection.superclass_of(mod)
            T::Props::ClassMethods === parent ? mod.props.reject { |name, _| parent.props.key?(name) } : mod.props
          end

          #: (Module) -> Array[Symbol]
          def prop_methods(mod) = props(mod).keys.flat_map { |name| [name, :"#{name}="] }

          # Whether a constant is written within its class, by this writer.
          #: (untyped) -> bool
          def member?(constant)
            return false unless runtime?

            value = constant.value
            return Reflection.same?(Reflection.class_of(value), constant.parent) if T::Enum === value

            T::Types::TypeVariable === value
          end
        end

        #: (Scope, untyped, TypeRecorder, References) -> void
        def initialize(scope, mod, recorder, references)
          @scope = scope
          @mod = mod
          @recorder = recorder
          @types = references.types(mod)
        end

        #: -> void
        def call
          return unless SorbetWriter.runtime?

          add_helpers
          @recorder.required_ancestors_of(@mod).each { |block| @scope.add_required_ancestor(write(&block)) }
          @recorder.variables_of(@mod).each { |variable| add_variable(variable) }
          SorbetWriter.props(@mod).each { |name, rules| add_prop(name, rules) }
          add_enum_values if enum?
        end

        private

        #: { -> untyped } -> String
        def write(&)
          @types.write(yield)
        rescue StandardError, ScriptError
          Syntax::UNTYPED
        end

        #: -> bool
        def enum? = Class === @mod && Reflection.same?(Reflection.superclass_of(@mod), T::Enum)

        #: -> void
        def add_helpers
          return if enum?

          @scope.add_helper(T::Private::Abstract::Data.get(@mod, :abstract_type)) if SorbetWriter.abstract?(@mod)
          @scope.add_helper(:final) if SorbetWriter.final?(@mod)
          @scope.add_helper(:sealed) if T::Private::Sealed.sealed_module?(@mod)
        end

        #: (TypeRecorder::Variable) -> void
        def add_variable(variable)
          name = variable.type && @types.write(variable.type)
          return if name == Syntax::UNTYPED

          bounds = {} #: Hash[Symbol, String]
          if variable.bounds
            Gems.failure_of do
              bounds = variable.bounds.call.transform_values do |type|
                write do
                  type
                end
              end
            end
          end
          @scope.add_type_member(name, template: variable.template, variance: variable.variance, bounds:)
        end

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def add_prop(name, rules)
          default = rules.key?(:default) || rules.key?(:factory)
          @scope.add_prop(name, write { rules[:type_object] }, immutable: !!rules[:immutable], default:)
        end

        #: -> void
        def add_enum_values
          Gems.failure_of do
            @mod.each_value do |value|
              @scope.add_enum_value(T::Utils.coerce(value).name.to_s.rpartition("::").last)
            end
          end
        end
      end
    end
  end
end
