# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # A class or module of the tree, with the method names that Tapioca's compilers call.
    class TapiocaScope
      #: (RBI::Scope, Compiler) -> void
      def initialize(scope, compiler)
        @scope = scope
        @compiler = compiler
      end

      #: (Module[top]) ?{ (TapiocaScope) -> void } -> TapiocaScope
      def create_path(constant, &) = enter(@compiler.body_of(constant), &)

      #: (String) ?{ (TapiocaScope) -> void } -> TapiocaScope
      def create_module(name, &) = enter(@scope.add_module(name), &)

      #: (String, ?superclass_name: String?) ?{ (TapiocaScope) -> void } -> TapiocaScope
      def create_class(name, superclass_name: nil, &block)
        enter(@scope.add_class(name, superclass: superclass_name), &block)
      end

      #: (String) -> void
      def create_include(name) = @scope.add_include(name)

      #: (String) -> void
      def create_extend(name) = @scope.add_extend(name)

      #: (String) -> void
      def create_mixes_in_class_methods(name) = @scope.add_class_methods(name)

      # `value` is code: a constant, a `T.type_alias` or a `T.let`. Anything else gives an untyped constant.
      #: (String, value: String) -> void
      def create_constant(name, value:)
        aliased = value[/\AT\.type_alias\s*\{\s*(.*?)\s*\}\z/m, 1]
        return @scope.add_type_alias(name, aliased) if aliased
        return @scope.add_alias(name, value) if RBI::Syntax.constant?(value)

        @scope.add_constant(name, value[/\AT\.let\([^,]*,\s*(.*)\)\z/m, 1] || RBI::Syntax::UNTYPED)
      end

      #: (String | Symbol, ?parameters: Array[RBI::Parameter], ?return_type: untyped, ?class_method: bool) -> void
      def create_method(name, parameters: [], return_type: RBI::Syntax::UNTYPED, class_method: false)
        @scope.add_method(name, parameters:, returns: return_type.to_s, singleton: class_method)
      end

      private

      #: (RBI::Scope) ?{ (TapiocaScope) -> void } -> TapiocaScope
      def enter(scope, &) = TapiocaScope.new(scope, @compiler).tap { |inner| yield inner if block_given? }
    end
  end
end
