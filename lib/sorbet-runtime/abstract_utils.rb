# typed: true
# frozen_string_literal: true

module T
  # Reflection on abstract classes, modules and methods.
  module AbstractUtils
    class << self
      # Whether `mod` itself was declared `abstract!` or `interface!`.
      #: (Module[top]) -> bool
      def abstract_module?(mod) = !Private::Abstract::Data.get(mod, :abstract_type).nil?

      #: (Method | UnboundMethod) -> bool
      def abstract_method?(method)
        Private::Methods.signature_for_method(method)&.mode == Private::Methods::Modes.abstract
      end

      # The abstract methods of `mod` and its ancestors that nothing overrides.
      #: (Module[top]) -> Array[UnboundMethod]
      def abstract_methods_for(mod)
        declared_abstract_methods_for(mod).select { |method| abstract_method?(mod.instance_method(method.name)) }
      end

      # The abstract methods of `mod` and its ancestors, overridden or not.
      #: (Module[top]) -> Array[UnboundMethod]
      def declared_abstract_methods_for(mod)
        mod.ancestors.flat_map do |owner|
          names = owner.private_instance_methods(false) + owner.instance_methods(false)
          names.map { |name| owner.instance_method(name) }.select { |method| abstract_method?(method) }
        end
      end
    end
  end
end
