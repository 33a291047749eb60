# typed: true
# frozen_string_literal: true

module T
  module Private
    module Abstract
      # Checks that need a finished class, which Ruby never announces. A program asks for them, usually in a test.
      module Validate
        class << self
          # Raises if `mod` is an interface with a method that is concrete or not public.
          #: (Module[top]) -> void
          def validate_abstract_module(mod)
            return unless Data.get(mod, :abstract_type) == :interface

            methods = T::Utils.methods_excluding_object(mod).map { |name| mod.instance_method(name) }
            require_abstract(mod, methods)
            require_public(mod, methods)
          end

          # Raises if `mod` implements an abstract method incompatibly or, being concrete, not at all.
          #: (Module[top]) -> void
          def validate_subclass(mod)
            missing = AbstractUtils.declared_abstract_methods_for(mod).reject do |declaration|
              implementation = implementation_of(declaration.name, mod)
              require_compatible(implementation, declaration) if implementation
              implementation
            end
            return if missing.empty? || AbstractUtils.abstract_module?(mod)

            raise "Missing implementation for abstract #{mod.singleton_class? ? "class" : "instance"} method(s) " \
                  "in #{mod}:\n#{list(missing, owners: true)}\n" \
                  "If #{mod} is meant to be an abstract class/module, you can call `abstract!` or `interface!`. " \
                  "Otherwise, you must implement the method(s)."
          end

          private

          # An abstract method passes its calls to `super`, so the implementation may come after it.
          #: (Symbol, Module[top]) -> UnboundMethod?
          def implementation_of(name, mod)
            mod.ancestors
              .select { |owner| owner.method_defined?(name, false) || owner.private_method_defined?(name, false) }
              .map { |owner| owner.instance_method(name) }
              .find { |method| !AbstractUtils.abstract_method?(method) }
          end

          #: (UnboundMethod, UnboundMethod) -> void
          def require_compatible(implementation, declaration)
            expected = Methods.signature_for_method(declaration) #: as !nil
            actual = Methods.signature_for_method(implementation) ||
                     Methods::Signature.new_untyped(method: implementation, mode: Methods::Modes.override)
            Methods::SignatureValidation.validate_override_shape(actual, expected)
            Methods::SignatureValidation.validate_override_types(actual, expected)
          end

          #: (Module[top], Array[UnboundMethod]) -> void
          def require_abstract(interface, methods)
            concrete = methods.reject { |method| AbstractUtils.abstract_method?(method) }
            return if concrete.empty?

            raise "`#{interface}` is declared as an interface, but the following methods are not declared " \
                  "with `abstract`:\n#{list(concrete)}"
          end

          #: (Module[top], Array[UnboundMethod]) -> void
          def require_public(interface, methods)
            hidden = methods.reject { |method| interface.public_method_defined?(method.name) }
            return if hidden.empty?

            raise "All methods on an interface must be public. If you intend to have non-public methods, " \
                  "declare your class/module using `abstract!` instead of `interface!`. " \
                  "The following methods on `#{interface}` are not public: \n#{list(hidden)}"
          end

          #: (Array[UnboundMethod], ?owners: bool) -> String
          def list(methods, owners: false)
            methods.map do |method|
              owner = " declared in #{method.owner}" if owners
              "    * `#{method.name}`#{owner} at #{method.source_location&.take(2)&.join(":") || "<unknown location>"}"
            end.join("\n")
          end
        end
      end
    end
  end
end
