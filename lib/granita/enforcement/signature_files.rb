# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # What the `.rbs` files declare, by full name.
    class SignatureFiles
      Interface = Struct.new(:method_names, :includes)
      private_constant :Interface

      #: -> void
      def initialize
        @paths = {}
        @methods = {}
        @aliases = {}
        @interfaces = {}
        add(Native.parse_notation(:builtins, ""), [], Context.new([])) { Place.new("builtins.rbs", 1) }
      end

      #: (untyped) -> void
      def read(folder)
        raise ArgumentError, "Granita.enforce: there is no folder #{folder} for `rbs:`" unless File.directory?(folder)

        Dir.glob("**/*.rbs", base: folder).map { |name| File.expand_path(name, folder) }.each do |path|
          next if @paths.key?(path)

          text = File.binread(path)
          start = Place.new(path, 1)
          add(start.parse(:file, text), [], Context.new([])) { |offset| start.advance(text, offset) }
          @paths[path] = true
        end
      end

      #: (Module[top], Symbol) -> Array[Declaration]
      def find(mod, name) = @methods.dig(name, Context.owner_of(mod)) || []

      # The variables, body and context of an alias.
      #: (String) -> untyped
      def find_alias(full_name) = @aliases[full_name]

      # The names of the methods of the first interface that is among `full_names`.
      #: (Array[String], ?Array[untyped]) -> Array[Symbol]?
      def interface_methods(full_names, seen = [])
        return unless (interface = @interfaces.values_at(*full_names).compact.first)
        return [] if seen.any? { |other| other.equal?(interface) }

        included = interface.includes.flat_map { |names| interface_methods(names, [*seen, interface]) || [] }
        interface.method_names | included
      end

      private

      #: (Array[untyped], Array[String], Context) { (Integer) -> Place } -> void
      def add(declarations, nesting, context, &place)
        declarations.each do |declaration|
          case declaration
          in [:namespace, name, variables, members]
            inner = [context.full_names(name).fetch(0), *nesting]
            @interfaces[inner.first] = Interface.new([], []) if name.match?(/(\A|::)_\w+\z/)
            add(members, inner, Context.new(inner, variables.to_h), &place)
          in [:type_alias, name, variables, body]
            @aliases[context.full_names(name).first] = [variables, body, context]
          in [:mixin, paths]
            @interfaces[nesting.first]&.includes&.push(paths.flat_map { |path| context.full_names(path) })
          in [_, _, _, offset, *] then add_member(declaration, nesting.first || "Object", context, yield(offset))
          end
        end
      end

      #: (untyped, String, Context, Place) -> void
      def add_member(member, owner, context, place)
        case member
        in [:method, name, sides, _, overloads]
          add_method(owner, name, sides, overloads.map { |overload| Declaration.new(overload, context, place) })
        in [:attribute, name, sides, _, type, reads, writes]
          add_method(owner, name, sides, [Declaration.of_attribute(type, context, place, writes: false)]) if reads
          add_method(owner, "#{name}=", sides, [Declaration.of_attribute(type, context, place, writes:)]) if writes
        end
      end

      #: (String, String, Array[bool], Array[Declaration]) -> void
      def add_method(owner, name, sides, declarations)
        return @interfaces[owner].method_names << name.to_sym if @interfaces.key?(owner)

        by_owner = @methods[name.to_sym] ||= {}
        sides.each { |is_singleton| (by_owner[[owner, is_singleton]] ||= []).concat(declarations) }
      end
    end
  end
end
