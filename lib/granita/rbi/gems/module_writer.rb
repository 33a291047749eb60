# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Adds to the tree what one gem gives to one class or module.
      class ModuleWriter
        #: (Module, LockedGem, Survey, References, Notes) -> void
        def initialize(mod, gem, survey, references, notes)
          @mod = mod
          @gem = gem
          @survey = survey
          @references = references
          @notes = notes
          @home = survey.home_of(mod).equal?(gem)
          @scope = references.declare(mod, with_superclass: @home || !references.declared_elsewhere?(mod))
        end

        #: -> void
        def add_members
          add_comments
          parent = @references.named_superclass(@mod) if Class === @mod
          add_side(@mod, parent, singleton: false)
          singleton_parent = parent ? Reflection.singleton_class_of(parent) : Reflection.class_of(@mod)
          add_side(Reflection.singleton_class_of(@mod), singleton_parent, singleton: true)
          SorbetWriter.new(@scope, @mod, @survey.type_recorder, @references).call if @home
        end

        # This runs the gem's code, and so comes after everything that only looks.
        #: -> void
        def add_effects_of_inclusion
          return unless @home && Inclusion.hooked?(@mod)

          inclusion = Inclusion.new(@mod)
          name = add_effects(inclusion.included_modules, inclusion.host, "GeneratedInstanceMethods") do
            @scope.add_include(_1)
          end
          @scope.add_include(name) if name
          host = Reflection.singleton_class_of(inclusion.host)
          name = add_effects(inclusion.extended_modules, host, "GeneratedClassMethods") { @scope.add_class_methods(_1) }
          @scope.add_class_methods(name) if name
        end

        private

        #: -> void
        def add_comments
          constant = @survey.namespace.modules.fetch(@mod)
          locations = [*@survey.recorder.openings_of(@mod), (@survey.location_of(constant) if @home)]
          @scope.comments.concat(@notes.for(constant.name.name, locations))
        end

        #: (Scope) -> MethodWriter
        def writer(scope) = MethodWriter.new(scope, @mod, @survey, @references, @notes)

        #: (Array[untyped]?, ?String?) -> bool
        def mine?(frames, source = nil) = @survey.authors(@mod, frames, source).include?(@gem)

        # The checker knows no `prepend`. An ancestor without a name lends its methods to the module itself.
        #: (Module, Module?, singleton: bool) -> void
        def add_side(side, parent, singleton:)
          methods = writer(@scope)
          methods.add_all(side, singleton:) { |frames, source| mine?(frames, source) }
          ancestors = own_ancestors(side, parent)
          Members.widened_methods(side, ancestors).each do |name, visibility, method|
            @scope.add_method(name, parameters: Parameter.list(method.parameters), singleton:, visibility:)
          end
          named, nameless = ancestors.partition { |ancestor| @survey.namespace.name_of(ancestor) }
          nameless.each { |ancestor| methods.add_all(ancestor, singleton:) }
          named.reverse_each do |mixin|
            path = @references.path_of(mixin)
            singleton ? @scope.add_extend(path) : @scope.add_include(path)
          end
        end

        # Leaves out those that come with another.
        #: (Module, Module?) -> Array[Module]
        def own_ancestors(side, parent)
          recorded = @survey.recorder.mixins_of(side)
          ancestors = Members.added_ancestors(side, parent).reject { |ancestor| @references.internal?(ancestor) }
          ancestors.select do |ancestor|
            next mine?(recorded[ancestor]) if recorded.key?(ancestor)

            @home && !implied?(ancestor, ancestors)
          end
        end

        #: (Module, Array[Module]) -> bool
        def implied?(mixin, others)
          others.any? do |other|
            !Reflection.same?(other, mixin) && @survey.namespace.name_of(other) &&
              Members.among?(Reflection.ancestors_of(other), mixin)
          end
        end

        # Yields the mixins that have a name. The other methods go into a module called `name`, whose path it returns.
        #: (Array[Module], Module, String) { (String) -> void } -> String?
        def add_effects(mixins, side, name, &)
          direct = @survey.recorder.mixins_of(side)
          mixins = mixins.reject do |mixin|
            @references.internal?(mixin) || (!direct.key?(mixin) && implied?(mixin, mixins))
          end
          named, nameless = mixins.partition { |mixin| @survey.namespace.name_of(mixin) }
          named.filter_map { |mixin| @references.path_of(mixin) }.each(&)
          return if Reflection.ask(@mod, :const_defined?, name, false)

          methods = writer(@scope.add_module(name))
          [side, *nameless.reverse].each { |source| methods.add_all(source, singleton: false) }
          return "::#{@scope.name}::#{name}" unless @scope.scopes.fetch(name).empty?

          @scope.scopes.delete(name)
          nil
        end
      end
    end
  end
end
