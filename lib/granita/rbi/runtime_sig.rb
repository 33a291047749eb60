# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # The `sig` that a method was given while the program ran.
    #
    #   signed = RuntimeSig.of(Cone.instance_method(:price))
    #   scope.add_method("price", parameters: signed.parameters, sigs: [signed.to_sig]) if signed
    class RuntimeSig
      MODIFIERS = {
        "abstract" => %i[abstract], "override" => %i[override], "overridable" => %i[overridable],
        "overridable_override" => %i[override overridable]
      }.freeze
      private_constant :MODIFIERS

      # Nil if the method has no sig, or one whose block raises.
      #: (Method | UnboundMethod, ?types: RuntimeType) -> RuntimeSig?
      def self.of(method, types: RuntimeType.new(method.owner))
        signature = defined?(T::Utils) && T::Utils.signature_for_method(method)
        new(signature, types) if signature && signature.mode != "untyped"
      rescue StandardError, ScriptError
        nil
      end

      # The method's real parameters, each with its type.
      #: Array[Parameter]
      attr_reader :parameters

      # A type, or `"void"`.
      #: String
      attr_reader :returns

      # The method as it was defined, before the runtime wrapped it.
      #: UnboundMethod
      attr_reader :original

      #: (untyped, RuntimeType) -> void
      def initialize(signature, types)
        @signature = signature
        @original = signature.method
        declared = signature.arg_types.to_h.merge(signature.kwarg_types, special_types)
        pairs = signature.parameters.reject { |kind, _| kind == :nokey }
        @parameters = Parameter.list(pairs).zip(pairs).map do |parameter, (_, name)|
          Parameter.new(parameter.kind, parameter.name, declared[name] ? types.write(declared[name]) : Syntax::UNTYPED)
        end
        @returns = T::Private::Types::Void === signature.return_type ? "void" : types.write(signature.return_type)
        @bind = signature.bind && types.write(signature.bind)
      end

      #: (?final: bool) -> Sig
      def to_sig(final: false)
        modifiers = MODIFIERS.fetch(@signature.mode, [])
        if @signature.override_allow_incompatible
          modifiers = modifiers.map { |modifier| modifier == :override ? :incompatible_override : modifier }
        end
        params = parameters.to_h { |parameter| [parameter.name, parameter.type || Syntax::UNTYPED] }
        Sig.new(params:, returns:, modifiers: final ? [*modifiers, :final] : modifiers, bind: @bind)
      end

      private

      #: -> Hash[Symbol?, untyped]
      def special_types
        { @signature.rest_name => @signature.rest_type, @signature.keyrest_name => @signature.keyrest_type,
          @signature.block_name => @signature.block_type }
      end
    end
  end
end
