# typed: true
# frozen_string_literal: true

module T
  # The functions of T::Utils that concern methods.
  module Utils
    class << self
      # The signature of a `Method` or `UnboundMethod`, if it has one. Evaluates its sig block.
      #: (Method | UnboundMethod) -> untyped
      def signature_for_method(method) = T::Private::Methods.signature_for_method(method)

      #: (Module[top], Symbol | String) -> untyped
      def signature_for_instance_method(mod, method_name)
        T::Private::Methods.signature_for_method(mod.instance_method(method_name))
      end

      # Evaluates every sig block that is still waiting for its method's first call.
      #: (?force_type_init: bool) -> void
      def run_all_sig_blocks(force_type_init: true) = T::Private::Methods.run_all_sig_blocks(force_type_init:)

      # Defines `original_method` on `mod`, checked against `method_sig` if its level asks for that.
      #: (Module[top], untyped, UnboundMethod) -> untyped
      def wrap_method_with_call_validation_if_needed(mod, method_sig, original_method)
        T::Private::Methods.wrap_method_with_call_validation_if_needed(mod, method_sig, original_method)
      end

      # The names of instance methods of any visibility, but for those that `mod` only has through `Object`.
      #: (Module[top]) -> Array[Symbol]
      def methods_excluding_object(mod)
        owners = mod.ancestors - Object.ancestors
        owners.flat_map { |owner| owner.instance_methods(false) + owner.private_instance_methods(false) }.uniq
      end
    end
  end
end
