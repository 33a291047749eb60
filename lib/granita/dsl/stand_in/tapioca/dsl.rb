# typed: true
# frozen_string_literal: true

require_relative "../../../../sorbet-runtime" unless defined?(T::Generic)
require_relative "../../tapioca_scope"

module Tapioca
  module Dsl
    # The documented part of Tapioca's API for compilers, so that a project's own run unchanged.
    class Compiler < Granita::Dsl::Compiler
      extend T::Sig
      extend T::Helpers
      extend T::Generic

      ConstantType = type_member

      #: -> untyped
      def root = Granita::Dsl::TapiocaScope.new(super, self)

      #: (Module[top]) -> String?
      def qualified_name_of(mod) = Granita::RBI::Reflection.path_of(mod)

      #: (String) -> String
      def as_nilable_type(type) = nilable(type)

      #: (String) -> bot
      def add_error(message) = raise(message)

      {
        create_param: :req, create_opt_param: :opt, create_rest_param: :rest, create_kw_param: :keyreq,
        create_kw_opt_param: :key, create_kw_rest_param: :keyrest, create_block_param: :block
      }.each do |helper, kind|
        define_method(helper) { |name, type:, **| Granita::RBI::Parameter.new(kind, name, type.to_s) }
      end

      #: (Method | UnboundMethod) -> Array[Granita::RBI::Parameter]
      def compile_method_parameters_to_rbi(method) = signature_of(method).parameters

      #: (Method | UnboundMethod) -> String
      def compile_method_return_type_to_rbi(method) = signature_of(method).returns

      #: (Granita::Dsl::TapiocaScope, Method | UnboundMethod, ?class_method: bool) -> void
      def create_method_from_def(scope, method, class_method: false)
        signature = signature_of(method)
        scope.create_method(method.name, parameters: signature.parameters, return_type: signature.returns,
                                         class_method:)
      end
    end

    module Compilers; end
  end
end
