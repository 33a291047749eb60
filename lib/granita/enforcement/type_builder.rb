# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # Makes the runtime's own types of a parsed one, so that it is checked as natively as a sig's.
    class TypeBuilder
      # The classes whose type arguments a check can use, with the number of those that it does.
      GENERICS = {
        "Array" => 1, "Hash" => 2, "Set" => 1, "Range" => 1, "Enumerable" => 1, "Enumerator" => 1,
        "Enumerator::Lazy" => 1, "Enumerator::Chain" => 1, "Class" => 1, "Module" => 1
      }.freeze
      private_constant :GENERICS

      # Untyped if there are none.
      #: (Array[untyped]) -> untyped
      def self.union(types)
        types = types.map { |type| T::Utils.coerce(type) } #: as Array[untyped]
        return T.untyped if types.empty? || types.any?(T::Types::Untyped)

        literals, others = types.partition { |type| Types::Literals === type }
        others << Types::Literals.new(literals.flat_map(&:values)) if literals.any?
        others.inject { |all, type| T.any(all, type) }
      end

      # `aliases` holds those that are being built, which may mention themselves.
      #: (Context, ?ts: bool, ?aliases: Hash[String, untyped]) -> void
      def initialize(context, ts: false, aliases: {}) # rubocop:disable Naming/MethodParameterName
        @context = context
        @ts = ts
        @aliases = aliases
      end

      #: (untyped) -> untyped
      def build(tree)
        case tree
        in [:name, paths, arguments] then named(paths, arguments)
        in [:singleton, paths] then constant(paths, "T.class_of(#{paths.last})") { |mod| T.class_of(mod) }
        in [:literal | :symbol, _] then Types::Literals.new([literal(tree)])
        in [:union, members] then TypeBuilder.union(all(members))
        in [:intersection, members] then all(members).inject { |both, type| T.all(both, type) }
        in [:optional, inner] then TypeBuilder.union([build(inner), NilClass])
        in [:tuple, elements] then all(elements)
        in [:record, fields] then record(fields)
        in [:proc, parameters, _, result] then callable(parameters, result)
        in [keyword] then base(keyword)
        end
      end

      private

      #: (Array[untyped]) -> Array[untyped]
      def all(trees) = trees.map { |tree| build(tree) }

      #: (Symbol) -> untyped
      def base(keyword)
        { "bool" => T::Boolean, "bot" => T.noreturn, "nil" => NilClass, "true" => TrueClass, "false" => FalseClass }
          .fetch(keyword.name) { T.untyped }
      end

      #: (untyped) -> untyped
      def literal(tree)
        tag, value = tree
        tag == :symbol ? value.to_sym : { "true" => true, "false" => false }.fetch(tag.name, value)
      end

      #: (Array[untyped]) -> untyped
      def record(fields)
        types = fields.to_h { |key, type, _| [literal(key), build(type)] }
        optional = fields.select(&:last).map { |key, _, _| literal(key) }
        optional.empty? ? types : Types::Record.new(types, optional)
      end

      #: (Array[untyped]?, untyped) -> untyped
      def callable(parameters, result)
        return Proc unless parameters&.all? { |kind, _, _| kind == :req }

        types = parameters.each_with_index.to_h { |(_, _, type), index| [:"arg#{index}", build(type)] }
        T::Types::Proc.new(types, build(result))
      end

      #: (Array[String], Array[untyped]) -> untyped
      def named(paths, arguments)
        name = paths.fetch(-1)
        return variable(name) if @context.variables.key?(name)
        return T.untyped if @ts && ts_variable?(name)
        return constant(paths, name) { |found| applied(found, arguments) } if name.match?(/(\A|::)[[:upper:]][^:]*\z/)

        # The interfaces and aliases of other libraries are unknown here.
        full_names = paths.flat_map { |path| @context.full_names(path) }
        method_names = Enforcement.signature_files.interface_methods(full_names)
        method_names ? Types::Interface.new(name, method_names) : aliased(full_names, arguments) || T.untyped
      end

      #: (String) -> bool
      def ts_variable?(name)
        name.match?(/\A[A-Z]\d*\z/) || (Enforcement.annotations.variable?(name) && !@context.resolve(name))
      end

      # A variable is erased to its bound, in which it stands for anything.
      #: (String) -> untyped
      def variable(name)
        case (meaning = @context.variables[name])
        when nil then T.untyped
        when Array then TypeBuilder.new(@context.with(name => nil), ts: @ts, aliases: @aliases).build(meaning)
        else meaning
        end
      end

      #: (Array[String], String) { (untyped) -> untyped } -> untyped
      def constant(paths, name, &type_of)
        look_up = -> { paths.lazy.filter_map { |path| @context.resolve(path) }.first&.then(&type_of) }
        look_up.call || Types::Undefined.new(name, look_up)
      end

      #: (untyped, Array[untyped]) -> untyped
      def applied(found, arguments)
        return (found if T::Types::Base === found || T::Enum === found) unless Module === found

        name, = Context.owner_of(found)
        return found unless name && (count = GENERICS[name]) && arguments.size >= count

        Context.constant(name, T)[*all(arguments.first(count))]
      end

      #: (Array[String], Array[untyped]) -> untyped
      def aliased(full_names, arguments)
        sources = [*Enforcement.files, Enforcement.signature_files]
        full_names.product(sources) do |name, source|
          return @aliases[name] if @aliases.key?(name)
          next unless (found = source.find_alias(name))

          variables, body, context = found
          given = variables.map(&:first).zip(all(arguments).map { |type| T::Utils.coerce(type) })
          recursion = Types::Recursion.new(name)
          builder = TypeBuilder.new(context.with(given), aliases: { **@aliases, name => recursion })
          return recursion.target = T::Utils.coerce(builder.build(body))
        end
        nil
      end
    end
  end
end
