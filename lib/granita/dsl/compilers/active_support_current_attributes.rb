# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The attributes of a CurrentAttributes class, and a class method for each of its instance methods.
      class ActiveSupportCurrentAttributes < Compiler
        #: -> Array[untyped]
        def self.gather_constants = descendants_of("ActiveSupport::CurrentAttributes")

        #: -> void
        def decorate
          scope = included_module("GeneratedAttributeMethods")
          own_ancestors(constant).each do |owner|
            owner.public_instance_methods(false).each do |name|
              declare(scope, name, (req("value") if name.end_with?("="))) unless name_of(owner)
              declare_delegate(name, signature_of(constant.instance_method(name)))
            end
          end
        end

        private

        # Rails defines some of them only when they are first called.
        #: (Symbol, Signature) -> void
        def declare_delegate(name, signature)
          singleton = constant.singleton_class
          return if singleton.method_defined?(name) && in_project?(singleton.instance_method(name))

          declare(body, name, signature.parameters, returns: signature.returns, singleton: true)
        end
      end
    end
  end
end
