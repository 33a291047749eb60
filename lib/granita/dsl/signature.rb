# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # The parameters and the result of a method, fit to be given to another that stands for it.
    class Signature
      # These would mean something else in another class.
      RELATIVE_TYPES = /T\.self_type|T\.attached_class/

      # Leaves a private class untyped, since the RBI file could not name it.
      class Types < RBI::RuntimeType
        private

        #: (Module[top]) -> String?
        def path_of(mod) = (super if Introspection.reachable?(mod))
      end
      private_constant :RELATIVE_TYPES, :Types

      #: Array[RBI::Parameter]
      attr_reader :parameters

      # A type, or `"void"`.
      #: String
      attr_reader :returns

      #: (untyped) -> void
      def initialize(method)
        typed = RBI::RuntimeSig.of(method, types: Types.new) || RbsComment.of(method) unless Proc === method
        @parameters = (typed ? typed.parameters : untyped_parameters(method)).map do |parameter|
          RBI::Parameter.new(parameter.kind, parameter.name, portable(parameter.type))
        end
        @returns = portable(typed&.returns)
      end

      # For a method that is called later or elsewhere, where a block cannot follow.
      #: -> Array[RBI::Parameter]
      def arguments = parameters.reject { |parameter| parameter.kind == :block }

      private

      #: (untyped) -> Array[RBI::Parameter]
      def untyped_parameters(method)
        return RBI::Parameter.list([%i[rest args]]) if Proc === method && !method.lambda?

        pairs = method.parameters
        # A method may yield without naming its block, and a sig that lacks one refuses it.
        pairs += [%i[block block]] unless Proc === method || pairs.assoc(:block) || method.name.end_with?("=")
        RBI::Parameter.list(pairs)
      end

      #: (String?) -> String
      def portable(type) = (type || RBI::Syntax::UNTYPED).gsub(RELATIVE_TYPES, RBI::Syntax::UNTYPED)
    end
  end
end
