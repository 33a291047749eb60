# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Short ways for a compiler to declare methods. Types are strings, written as in a sig.
    module Declarations
      # Parameters may be given one by one or in lists, and nil stands for none.
      #: type parameters = RBI::Parameter | Array[RBI::Parameter] | nil

      UNTYPED = RBI::Syntax::UNTYPED
      BOOLEAN = "T::Boolean"
      ORDER = %i[req opt rest keyreq key keyrest block].freeze
      OPTIONAL = { req: :opt, keyreq: :key }.freeze
      private_constant :ORDER, :OPTIONAL

      # Adds a method to a class or module of the tree. `returns` may be `"void"`.
      #: (RBI::Scope, String | Symbol, *parameters, ?returns: String, ?singleton: bool) -> void
      def declare(scope, name, *parameters, returns: UNTYPED, singleton: false)
        scope.add_method(name, parameters: parameters.flatten.compact, returns:, singleton:)
      end

      # Adds a method with several sigs. `forms` maps lists of parameters to results; the first to fit wins.
      #: (RBI::Scope, String | Symbol, Hash[Array[RBI::Parameter], String], ?singleton: bool) -> void
      def overload(scope, name, forms, singleton: false)
        sigs = forms.map do |parameters, returns|
          RBI::Sig.new(params: parameters.to_h { |parameter| [parameter.name, parameter.type || UNTYPED] }, returns:)
        end
        scope.add_method(name, parameters: merge_parameters(forms.keys), sigs:, singleton:)
      end

      # The parameters and the result of a method, typed by its sig or its RBS comment if it has one.
      #: (Method | UnboundMethod | Proc) -> Signature
      def signature_of(method) = Signature.new(method)

      #: (String) -> String
      def nilable(type) = type == UNTYPED || type.start_with?("T.nilable(") ? type : "T.nilable(#{type})"

      #: (Array[String]) -> String
      def union(types)
        types = types.uniq
        return UNTYPED if types.empty? || types.include?(UNTYPED)

        types.one? ? types.fetch(0) : "T.any(#{types.join(", ")})"
      end

      #: (String, ?String) -> RBI::Parameter
      def req(name, type = UNTYPED) = RBI::Parameter.new(:req, name, type)

      #: (String, ?String) -> RBI::Parameter
      def opt(name, type = UNTYPED) = RBI::Parameter.new(:opt, name, type)

      #: (?String, ?String) -> RBI::Parameter
      def rest(name = "args", type = UNTYPED) = RBI::Parameter.new(:rest, name, type)

      #: (String, ?String) -> RBI::Parameter
      def keyreq(name, type = UNTYPED) = RBI::Parameter.new(:keyreq, name, type)

      #: (String, ?String) -> RBI::Parameter
      def key(name, type = UNTYPED) = RBI::Parameter.new(:key, name, type)

      #: (?String, ?String) -> RBI::Parameter
      def keyrest(name = "options", type = UNTYPED) = RBI::Parameter.new(:keyrest, name, type)

      #: (?String) -> RBI::Parameter
      def block(type = UNTYPED) = RBI::Parameter.new(:block, "block", type)

      private

      # The one `def` of an overloaded method has every parameter, and those that some form lacks are optional.
      #: (Array[Array[RBI::Parameter]]) -> Array[RBI::Parameter]
      def merge_parameters(lists)
        merged = lists.flatten.uniq(&:name).map do |parameter|
          everywhere = lists.all? { |list| list.any? { |other| other.name == parameter.name } }
          everywhere ? parameter : RBI::Parameter.new(OPTIONAL.fetch(parameter.kind, parameter.kind), parameter.name)
        end
        merged.sort_by.with_index { |parameter, index| [ORDER.index(parameter.kind), index] }
      end
    end
  end
end
