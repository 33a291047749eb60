# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # What a compiler may ask about the loaded program, both in `gather_constants` and in `decorate`.
    module Introspection
      class << self
        #: -> Array[Module[top]]
        def modules = @modules ||= ObjectSpace.each_object(Module).select { |mod| reachable?(mod) }

        # Whether the module's name leads to it. That rules out private constants, and those that were replaced.
        #: (Module[top]) -> bool
        def reachable?(mod)
          name = RBI::Reflection.name_of(mod) or return false
          quietly { RBI::Reflection.same?(Object.const_get(name), mod) }
        rescue StandardError, ScriptError
          false
        end

        private

        #: { -> bool } -> bool
        def quietly(&)
          verbose = $VERBOSE
          $VERBOSE = nil
          yield
        ensure
          $VERBOSE = verbose
        end
      end

      # Every class and module that an RBI file can name.
      #: -> Array[untyped]
      def all_modules = Introspection.modules

      #: -> Array[untyped]
      def all_classes = all_modules.grep(Class)

      # The classes that inherit from a class or include a module. Given by name, it need not be there.
      #: (Module[top] | String) -> Array[untyped]
      def descendants_of(ancestor)
        if String === ancestor
          ancestor = all_modules.find { |mod| name_of(mod) == ancestor }
          return [] unless ancestor
        end
        below = Module.instance_method(:<)
        all_classes.select { |klass| below.bind_call(klass, ancestor) }
      end

      #: (Module[top]) -> String?
      def name_of(mod) = RBI::Reflection.name_of(mod)

      # The module as a type, such as `::Shop::Cone`, or `T.untyped` if no RBI file can name it.
      #: (Module[top]) -> String
      def type_of(mod) = Introspection.reachable?(mod) ? "::#{name_of(mod)}" : RBI::Syntax::UNTYPED

      # Whether a module or a method is the project's own, rather than a gem's.
      #: (Module[top] | Method | UnboundMethod) -> bool
      def in_project?(subject) = Project.defines?(subject)

      # A module and its mixins, without those that it inherits.
      #: (Module[top]) -> Array[untyped]
      def own_ancestors(mod)
        parent = RBI::Reflection.superclass_of(mod) if Class === mod
        RBI::Reflection.ancestors_of(mod) - (parent ? RBI::Reflection.ancestors_of(parent) : [])
      end
    end
  end
end
