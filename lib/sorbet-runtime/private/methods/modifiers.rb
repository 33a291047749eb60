# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Applies `abstract def` and its kin to the `sig` before them.
      module Modifiers
        class << self
          # Yields the declaration, unless the modifier is misplaced.
          #: (untyped, Symbol, untyped) { (DeclarationBlock, SignedMethod) -> void } -> Symbol
          def apply(receiver, modifier, name, &)
            raise TypeError, "#{modifier} accepts a Symbol, got #{name.class}" unless Symbol === name

            signed = DeclState.current.previous_declaration
            if (fault = fault(receiver, modifier, name, signed))
              error = DeclBuilder::BuilderError.new(fault)
              Configuration.sig_builder_error_handler(error, caller_locations(2, 1)&.first)
            else
              pending = signed #: as !nil
              block = pending.declaration_block #: as !nil
              yield block, pending
            end
            name
          end

          #: (SignedMethod) -> void
          def require_super_method(signed)
            original = signed.original
            return if original.super_method

            SignatureValidation.validate_non_override_mode(Modes.override, signed.name, original)
          end

          private

          #: (untyped, Symbol, Symbol, SignedMethod?) -> String?
          def fault(receiver, modifier, name, signed)
            owners = [receiver, receiver.singleton_class, (Object if TOP_SELF.equal?(receiver))]
            unless signed && owners.include?(signed.owner)
              return "You must declare a `sig` before using `#{modifier}` on the method `#{name}`"
            end

            call = "`#{modifier} #{name.inspect}`"
            if signed.name != name
              "Can only call #{call} for the previously sig'd method. Expected: #{signed.owner}##{signed.name}"
            elsif !signed.pending?
              "Cannot call #{call}, because the sig block has already run"
            elsif signed.declaration_block.public_send(modifier)
              return "Cannot declare `#{name}` final twice (from `sig(:final)` nor `final def`)" if modifier == :final

              "Cannot call `#{modifier}` twice for the method `#{name}`"
            end
          end
        end
      end
    end
  end
end
