# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Checks that a signature's mode suits its place among the ancestors.
      module SignatureValidation
        class << self
          #: (Signature) -> void
          def validate(signature)
            mode = signature.mode
            # Constructors need not be substitutable, unless they ask to be.
            return if mode == Modes.standard && signature.method_name == :initialize && ::Class === signature.owner

            super_method = signature.method.super_method
            if super_method.nil?
              validate_non_override_mode(mode, signature.method_name, signature.method) unless mode == Modes.standard
            elsif (super_signature = Methods.signature_for_method(super_method)) &&
                  super_signature.mode != Modes.untyped
              OverrideCheck.new(signature, super_signature).all
            end
          end

          # For a method that overrides nothing.
          #: (String, Symbol, UnboundMethod, ?[String, Integer]?) -> void
          def validate_non_override_mode(mode, method_name, method, source_loc = method.source_location)
            owner = method.owner #: as untyped
            if Modes::OVERRIDE_MODES.include?(mode)
              # Enumerable needs `each` but does not define it.
              return if method_name == :each && owner < ::Enumerable

              raise "You marked `#{method_name}` as #{mode_name(mode)}, but that method doesn't already exist " \
                    "in this class/module to be overridden.\n  " \
                    "Check for a misspelt name, or a missing include or superclass,\n  " \
                    "or remove #{mode_name(mode)} here: #{Signature.method_desc(method, method_name, source_loc)}\n"
            elsif mode != Modes.standard && owner.singleton_class? && owner.superclass.equal?(::Module)
              raise "Defining an overridable class method (via #{mode}) on a module is not allowed. Class methods on " \
                    "modules do not get inherited and thus cannot be overridden."
            end
          end

          #: (Signature, Signature) -> void
          def validate_override_mode(signature, super_signature) = OverrideCheck.new(signature, super_signature).mode

          #: (Signature, Signature) -> void
          def validate_override_shape(signature, super_signature) = OverrideCheck.new(signature, super_signature).shape

          #: (Signature, Signature) -> void
          def validate_override_types(signature, super_signature) = OverrideCheck.new(signature, super_signature).types

          #: (Signature, Signature) -> void
          def validate_override_visibility(signature, super_signature)
            OverrideCheck.new(signature, super_signature).visibility
          end

          private

          #: (String) -> String
          def mode_name(mode) = mode == Modes.overridable_override ? "overridable.override" : mode
        end
      end
    end
  end
end
