# typed: true
# frozen_string_literal: true

require_relative "implied_sig"

module Granita
  # Ruby sometimes defines two methods at once, and a `sig` goes to the first. Under `strict`, this types the second.
  module Companions
    Body = RubyVM::InstructionSequence
    private_constant :Body

    class << self
      # The sig for the method that `mod` has just gained, if it came with the last one that had a sig.
      #: (T::Private::DeclState, Module[top], Symbol) -> ImpliedSig?
      def sig_for(state, mod, name)
        return unless Granita.settings.strict && (signed = state.previous_declaration)

        if writer?(signed, mod, name)
          derive(signed, mod) { |reader| [[reader.effective_return_type], T.untyped] }
        elsif module_function?(signed, mod, name)
          derive(signed, mod) { |source| [source.typed_parameters.each_slice(3).map(&:last), source.return_type] }
        end
      end

      private

      # An attribute has a location but no code.
      #: (T::Private::Methods::SignedMethod, Module[top], Symbol) -> bool
      def writer?(signed, mod, name)
        return false unless mod.equal?(signed.owner) && name.name == "#{signed.name}="

        methods = [signed.original, T::Private::ClassUtils.own_method(mod, name)]
        methods.none? { |method| Body.of(method) } && methods.uniq(&:source_location).one?
      end

      # After `module_function` with no arguments, Ruby copies the original and not the stub.
      #: (T::Private::Methods::SignedMethod, Module[top], Symbol) -> bool
      def module_function?(signed, mod, name)
        return false unless name == signed.name && mod.singleton_class? && mod === signed.owner

        body = Body.of(signed.original)
        !body.nil? && body.equal?(Body.of(T::Private::ClassUtils.own_method(mod, name)))
      end

      #: (T::Private::Methods::SignedMethod, Module[top])
      #| { (T::Private::Methods::Signature) -> [Array[untyped], untyped] } -> ImpliedSig
      def derive(signed, mod, &)
        ImpliedSig.new(mod) do
          source = signed.signature
          types, returns = yield source
          # A `void` reader says nothing about the attribute.
          types = types.map { |type| T::Private::Types::Void === type ? T.untyped : type }
          ImpliedSig::Types.new(types:, returns:, check_level: source.check_level, on_failure: source.on_failure)
        end
      end
    end

    T::Private::Methods.add_sig_source(self)
  end
end
