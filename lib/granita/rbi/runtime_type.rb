# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # Writes a run-time type as an RBI needs it: every constant by its full path, and `T.untyped` for whatever has no
    # name. It works on the original sorbet-runtime too.
    class RuntimeType
      WRITERS = {
        "T::Types::Simple" => :simple, "T::Types::Union" => :union, "T::Types::Intersection" => :intersection,
        "T::Types::FixedArray" => :tuple, "T::Types::FixedHash" => :shape, "T::Types::Proc" => :callable,
        "T::Types::ClassOf" => :class_of, "T::Types::TEnum" => :enum_value, "T::Types::TypeVariable" => :variable,
        "T::Types::TypedHash" => :typed_hash, "T::Types::TypedEnumerable" => :container,
        "T::Types::TypedClass" => :container, "T::Types::TypedModule" => :container,
        "T::Private::Types::TypeAlias" => :type_alias, "T::Private::Types::Void" => :untyped,
        "T::Private::Types::NotTyped" => :untyped, "T::Types::Enum" => :untyped
      }.freeze
      private_constant :WRITERS

      # `owner` is the class or module in whose body the type stands, which names its type members.
      #: (?Module?) -> void
      def initialize(owner = nil)
        @owner = owner
        @aliases = []
      end

      # Takes whatever a sig accepts as a type.
      #: (untyped) -> String
      def write(type)
        type = T::Utils.coerce(type) unless T::Types::Base === type
        writer = type.class.ancestors.lazy.filter_map { |ancestor| WRITERS[ancestor.name] }.first
        writer ? __send__(writer, type) : Syntax.type(type.name.to_s)
      end

      private

      #: (untyped) -> String
      def untyped(_type) = Syntax::UNTYPED

      #: (Array[untyped]) -> String
      def list(types) = types.map { |type| write(type) }.join(", ")

      #: (untyped) -> String
      def simple(type)
        path = path_of(type.raw_type) or return Syntax::UNTYPED
        arguments = type_arguments(type)
        arguments.empty? ? path : "#{path}[#{arguments.join(", ")}]"
      end

      #: (Module) -> String?
      def path_of(mod) = Reflection.path_of(mod)

      # The runtime erases them, but a checker wants one for each type member.
      #: (untyped) -> Array[String]
      def type_arguments(type)
        return [] unless T::Generic === type.raw_type

        variables(type.raw_type).grep(->(pair) { T::Types::TypeMember === pair.last }) { Syntax::UNTYPED }
      end

      #: (Module) -> Array[[Symbol, untyped]]
      def variables(mod)
        names = Reflection.ask(mod, :constants, false).reject { |name| Reflection.ask(mod, :autoload?, name) }
        pairs = names.map { |name| [name, Reflection.ask(mod, :const_get, name, false)] }
        pairs.select { |_, value| T::Types::TypeVariable === value }
      end

      #: (untyped) -> String
      def variable(type)
        name, = @owner && variables(@owner).find { |_, value| value.equal?(type) }
        name ? name.to_s : Syntax::UNTYPED
      end

      #: (untyped) -> String
      def union(type)
        members = type.types.map { |member| write(member) }.uniq
        return Syntax::UNTYPED if members.include?(Syntax::UNTYPED)

        nilable = members.size > 1 && members.delete("::NilClass")
        booleans = %w[::TrueClass ::FalseClass]
        members = members - booleans + ["T::Boolean"] if (booleans - members).empty?
        text = members.size == 1 ? members.first : "T.any(#{members.sort.join(", ")})"
        nilable ? "T.nilable(#{text})" : text
      end

      #: (untyped) -> String
      def intersection(type) = type.types.size == 1 ? list(type.types) : "T.all(#{list(type.types)})"

      #: (untyped) -> String
      def tuple(type) = "[#{list(type.types)}]"

      #: (untyped) -> String
      def shape(type)
        return "T::Hash[T.untyped, T.untyped]" unless type.types.keys.all? { |key| Symbol === key || String === key }

        fields = type.types.map do |key, value|
          "#{Symbol === key && Syntax.keyword?(key.name) ? "#{key}:" : "#{key.inspect} =>"} #{write(value)}"
        end
        fields.empty? ? "{}" : "{ #{fields.join(", ")} }"
      end

      #: (untyped) -> String
      def callable(type)
        params = type.arg_types.map { |name, value| "#{name}: #{write(value)}" }
        result = T::Private::Types::Void === type.returns ? "void" : "returns(#{write(type.returns)})"
        ["T.proc", *("params(#{params.join(", ")})" unless params.empty?), result].join(".")
      end

      #: (untyped) -> String
      def class_of(type) = path_of(type.type)&.then { |path| "T.class_of(#{path})" } || Syntax::UNTYPED

      #: (untyped) -> String
      def enum_value(type) = path_of(type.val.class) ? "::#{type.name}" : Syntax::UNTYPED

      #: (untyped) -> String
      def typed_hash(type) = "T::Hash[#{write(type.keys)}, #{write(type.values)}]"

      #: (untyped) -> String
      def container(type) = "#{type.name[/\A[^\[]+/]}[#{write(type.type)}]"

      # An alias that mentions itself has no finite spelling.
      #: (untyped) -> String
      def type_alias(type)
        return Syntax::UNTYPED if @aliases.any? { |other| other.equal?(type) }

        @aliases.push(type)
        write(type.aliased_type).tap { @aliases.pop }
      end
    end
  end
end
