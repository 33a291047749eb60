# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # What the names in a type mean where it is written.
    class Context
      NAME = Module.instance_method(:name)
      private_constant :NAME

      # The full name of the module whose methods `mod` holds, and whether they are its singleton methods.
      #: (Module[top]) -> [String?, bool]
      def self.owner_of(mod)
        return [NAME.bind_call(mod), false] unless mod.singleton_class?

        [Module.instance_method(:to_s).bind_call(mod)[/\A#<Class:([[:upper:]][[:word:]:]*)>\z/, 1], true]
      end

      # The module at a full name, if there is one yet.
      #: (String, ?untyped) -> untyped
      def self.constant(path, root = Object)
        path.delete_prefix("::").split("::").inject(root) do |outer, name|
          break unless Module === outer && name.match?(/\A[[:upper:]]/)

          ancestors = outer.equal?(Object) ? [Object] : outer.ancestors - Object.ancestors
          break unless (holder = ancestors.find { |ancestor| ancestor.const_defined?(name, false) })

          holder.const_get(name, false)
        end
      end

      # Each type variable, with its upper bound or the type that was given for it.
      #: Hash[String, untyped]
      attr_reader :variables

      # `nesting` holds modules or their full names, innermost first.
      #: (Array[untyped], ?Hash[String, untyped]) -> void
      def initialize(nesting, variables = {})
        @nesting = nesting
        @variables = variables
      end

      #: (untyped) -> Context
      def with(variables) = Context.new(@nesting, @variables.merge(variables.to_h))

      # The full names that a path could have, in the order to try.
      #: (String) -> Array[String]
      def full_names(path)
        return [path.delete_prefix("::")] if path.start_with?("::")

        outers = @nesting.filter_map { |outer| String === outer ? outer : NAME.bind_call(outer) }
        outers.map { |outer| "#{outer}::#{path}" } << path
      end

      # What a constant is, or nil.
      #: (String) -> untyped
      def resolve(path)
        return Context.constant(path) if path.start_with?("::")

        head, = path.partition("::")
        modules = @nesting.filter_map { |outer| String === outer ? Context.constant(outer) : outer }.grep(Module)
        attached = modules.find { |mod| !mod.singleton_class? }
        holder = [*modules, *attached&.ancestors].find { |mod| mod.const_defined?(head, false) }
        Context.constant(path, holder || Object)
      end
    end
  end
end
