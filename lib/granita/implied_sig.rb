# typed: true
# frozen_string_literal: true

module Granita
  # Stands for a `sig` that the program did not write, but that follows from another sig or from an annotation.
  # It checks values only: it takes no part in the rules for overriding.
  class ImpliedSig < T::Private::Methods::DeclarationBlock
    # `types` has one for each parameter but `**nil`. With `admits_nil`, nil passes for any of them.
    Types = ::Struct.new(:types, :returns, :check_level, :on_failure, :admits_nil, keyword_init: true)

    class NilAdmittingSignature < T::Private::Methods::Signature
      #: (Symbol, Symbol?, T::Types::Base, untyped) -> String?
      def objection(part, name, type, value) = (super unless nil.equal?(value))
    end
    private_constant :NilAdmittingSignature

    # The block runs when the method is first needed. It is given the method's parameters, and gives Types.
    #: (Module[top]) { (untyped) -> untyped } -> void
    def initialize(owner, &reader)
      super(owner, nil, nil, false)
      @reader = reader
    end

    #: (untyped, Module[top], Symbol) -> void
    def attach(_receiver, _owner, _name); end

    #: -> nil
    def read = nil

    #: (UnboundMethod, Symbol) -> T::Private::Methods::Signature
    def substitute(method, name)
      is_writer = method.parameters == [[:req]] && name.end_with?("=")
      parameters = is_writer ? [[:req, name.name.chop.to_sym]] : super.parameters
      found = @reader.call(parameters)
      (found.admits_nil ? NilAdmittingSignature : T::Private::Methods::Signature).new(
        method:, method_name: name, raw_arg_types: parameters.map(&:last).zip(found.types).to_h, parameters:,
        raw_return_type: found.returns, bind: nil, mode: T::Private::Methods::Modes.untyped,
        check_level: found.check_level, on_failure: found.on_failure
      )
    end
  end
end
