# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A class or a module, and what it holds.
    #
    # A method, constant or mixin whose name Ruby cannot spell is left out, and its `add_` method returns nil. A type
    # that is not a type expression becomes `T.untyped`. Adding a name again replaces the earlier entry.
    class Scope
      HELPERS = %i[abstract interface final sealed].freeze
      VARIANCES = { invariant: "", in: "(:in)", out: "(:out)" }.freeze
      private_constant :HELPERS, :VARIANCES

      # A line of code that was built from checked parts, with the comments above it.
      Statement = Struct.new(:code, :comments)

      #: String
      attr_reader :name

      # `:class` or `:module`.
      #: Symbol
      attr_reader :kind

      #: String?
      attr_reader :superclass

      #: Array[String]
      attr_reader :comments

      # Mixins, helpers, type members and props, in the order of their arrival, which has a meaning.
      #: Hash[String, Statement]
      attr_reader :declarations

      #: Hash[String, Statement]
      attr_reader :constants

      #: Hash[String, Scope]
      attr_reader :scopes

      #: Hash[String, Definition]
      attr_reader :definitions, :singleton_definitions

      #: Array[String]
      attr_reader :enum_values

      #: (Symbol, String) -> void
      def initialize(kind, name)
        @kind = kind
        @name = name
        @superclass = nil
        @comments = []
        @declarations = {}
        @constants = {}
        @scopes = {}
        @definitions = {}
        @singleton_definitions = {}
        @enum_values = []
      end

      # Finds or adds a class, and yields it. The name may be a path.
      #: (String, ?superclass: String?, ?comments: Array[String]) ?{ (Scope) -> void } -> Scope
      def add_class(name, superclass: nil, comments: [], &block)
        add_scope(:class, name, comments).tap do |scope|
          scope.superclass = superclass if superclass
          block&.call(scope)
        end
      end

      # Finds or adds a module, and yields it. The name may be a path.
      #: (String, ?comments: Array[String]) ?{ (Scope) -> void } -> Scope
      def add_module(name, comments: [], &block)
        add_scope(:module, name, comments).tap { |scope| block&.call(scope) }
      end

      #: (String?) -> void
      def superclass=(name)
        @superclass = name if name && Syntax.constant?(name)
      end

      #: (String) -> Statement?
      def add_include(name) = add_mixin("include", name)

      #: (String) -> Statement?
      def add_extend(name) = add_mixin("extend", name)

      #: (String) -> Statement?
      def add_prepend(name) = add_mixin("prepend", name)

      # `mixes_in_class_methods`.
      #: (String) -> Statement?
      def add_class_methods(name) = add_mixin("mixes_in_class_methods", name)

      #: (String) -> Statement?
      def add_required_ancestor(type) = (declare("requires_ancestor { #{type} }") if Syntax.type?(type))

      # `:abstract`, `:interface`, `:final` or `:sealed`.
      #: (Symbol) -> Statement?
      def add_helper(helper) = (declare("#{helper}!") if HELPERS.include?(helper))

      # `bounds` may have `:fixed`, `:lower` and `:upper`. Without a name, it is `has_attached_class!`.
      #: (String?, ?template: bool, ?variance: Symbol, ?bounds: Hash[Symbol, String]) -> Statement?
      def add_type_member(name, template: false, variance: :invariant, bounds: {})
        return if name && !Syntax.constant?(name)

        builder = template ? "type_template" : "type_member"
        call = name ? "#{name} = #{builder}" : "has_attached_class!"
        pairs = bounds.slice(:fixed, :lower, :upper).map { |bound, type| "#{bound}: #{Syntax.type(type)}" }
        declare("#{call}#{VARIANCES.fetch(variance)}#{" { { #{pairs.join(", ")} } }" unless pairs.empty?}", key: name)
      end

      # A `prop` of a T::Struct, or a `const`.
      #: (String | Symbol, String, ?immutable: bool, ?default: bool) -> Statement?
      def add_prop(name, type, immutable: false, default: false)
        return unless Syntax.method?(name.to_s)

        code = "#{immutable ? "const" : "prop"} #{Syntax.symbol(name.to_s)}, #{Syntax.type(type)}"
        declare(default ? "#{code}, default: T.unsafe(nil)" : code, key: ":#{name}")
      end

      # A value of a T::Enum.
      #: (String) -> void
      def add_enum_value(name)
        @enum_values |= [name] if Syntax.constant?(name)
      end

      # A constant whose value has the type.
      #: (String, String, ?comments: Array[String]) -> Statement?
      def add_constant(name, type, comments: []) = assign(name, "T.let(T.unsafe(nil), #{Syntax.type(type)})", comments)

      # Another name for a class or module.
      #: (String, String, ?comments: Array[String]) -> Statement?
      def add_alias(name, target, comments: []) = (assign(name, target, comments) if Syntax.constant?(target))

      #: (String, String, ?comments: Array[String]) -> Statement?
      def add_type_alias(name, type, comments: []) = assign(name, "T.type_alias { #{Syntax.type(type)} }", comments)

      # `returns`, which may be `"void"`, gives the method one sig, made of the types of its parameters.
      #: (String | Symbol, ?parameters: Array[Parameter], ?returns: String?, ?sigs: Array[Sig], ?singleton: bool,
      #|  ?visibility: Symbol, ?comments: Array[String]) -> Definition?
      def add_method(name, parameters: [], returns: nil, sigs: [], singleton: false, visibility: :public, comments: [])
        if returns
          params = parameters.to_h { |parameter| [parameter.name, parameter.type || Syntax::UNTYPED] }
          sigs = [*sigs, Sig.new(params:, returns:)]
        end
        definition = Definition.new(name.to_s, parameters:, sigs:, visibility:, comments:)
        (singleton ? singleton_definitions : definitions)[definition.name] = definition if definition.valid?
      end

      #: -> bool
      def empty? = [declarations, constants, scopes, definitions, singleton_definitions, enum_values].all?(&:empty?)

      private

      #: (Symbol, String, Array[String]) -> Scope
      def add_scope(kind, name, comments)
        raise ArgumentError, "#{name.inspect} cannot name a #{kind}" unless Syntax.constant?(name)

        scope = scopes[name] ||= Scope.new(kind, name)
        scope.comments.concat(comments)
        scope
      end

      #: (String, String) -> Statement?
      def add_mixin(call, name) = (declare("#{call} #{name}") if Syntax.constant?(name))

      #: (String, ?key: String?) -> Statement
      def declare(code, key: nil) = declarations[key || code] = Statement.new(code, [])

      #: (String, String, Array[String]) -> Statement?
      def assign(name, value, comments)
        constants[name] = Statement.new("#{name} = #{value}", comments) if Syntax.constant?(name)
      end
    end
  end
end
