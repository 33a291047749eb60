# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The classes that the project's own compilers inherit from, so that the checker can read their files too.
      class CompilerApi < Compiler
        #: -> Array[untyped]
        def self.gather_constants
          return [] unless defined?(::Tapioca::Dsl::Compiler)

          [Compiler, ModelCompiler, *(::Tapioca::Dsl::Compiler if ::Tapioca::Dsl::Compiler < Compiler)]
        end

        #: -> void
        def decorate
          body.superclass = type_of(constant.superclass) unless constant.equal?(Compiler)
          { false => constant, true => constant.singleton_class }.each do |singleton, owner|
            (owner.instance_methods - owner.superclass.instance_methods).each { |name| copy(owner, name, singleton) }
          end
          if constant.equal?(Compiler)
            %w[UNTYPED BOOLEAN].each { |name| body.add_constant(name, "::String") }
          elsif constant.const_defined?(:ConstantType, false)
            declare_tapioca
          end
        end

        private

        #: (Module[top], Symbol, bool) -> void
        def copy(owner, name, singleton)
          method = owner.instance_method(name)
          return if method.owner.name&.start_with?("T::")

          modifiers = %i[decorate gather_constants].include?(name) ? [:overridable] : []
          parameters = RBI::Parameter.list(method.parameters)
          params = parameters.to_h { |parameter| [parameter.name, UNTYPED] }
          body.add_method(name, parameters:, sigs: [RBI::Sig.new(params:, returns: UNTYPED, modifiers:)], singleton:)
        end

        #: -> void
        def declare_tapioca
          %w[::T::Sig ::T::Generic].each { |name| body.add_extend(name) }
          body.add_type_member("ConstantType")
          declare(body, :constant, returns: "ConstantType")
        end
      end
    end
  end
end
