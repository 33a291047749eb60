# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Names the modules and types that one RBI file mentions, and declares those that no other file will.
      class References
        RUNTIME_MIXINS = /\AT::(?:Sig|Helpers|Generic|Props(?:::(?:Constructor|WeakConstructor|Serializable))?)\z/
        private_constant :RUNTIME_MIXINS

        # Writes types with what the recorder kept of them.
        class Types < RuntimeType
          #: (Module?, References, TypeRecorder) -> void
          def initialize(owner, references, recorder)
            super(owner)
            @references = references
            @recorder = recorder
          end

          #: (untyped) -> String
          def write(type)
            generic, arguments = @recorder.application_of(type)
            return super unless generic

            path = path_of(generic)
            path ? "#{path}[#{list(arguments.to_a)}]" : Syntax::UNTYPED
          end

          private

          #: (Module) -> String?
          def path_of(mod) = @references.path_of(mod)

          #: (untyped) -> String
          def callable(type)
            bind = @recorder.bind_of(type)
            bind ? super.sub("T.proc") { "T.proc.bind(#{write(bind)})" } : super
          end
        end

        #: (Survey, Tree, Array[String]) -> void
        def initialize(survey, tree, excluded)
          @survey = survey
          @tree = tree
          @excluded = excluded
        end

        #: (Module?) -> Types
        def types(owner) = Types.new(owner, self, @survey.type_recorder)

        # Nil if no constant leads to the module.
        #: (Module) -> String?
        def path_of(mod)
          name = @survey.namespace.name_of(mod) or return
          declare(mod) unless name.start_with?("T::") || declared_elsewhere?(mod) || @tree.scopes.key?(name)
          "::#{name}"
        end

        # Whether a mixin is only machinery of the runtime.
        #: (Module) -> bool
        def internal?(mod)
          name = Reflection.name_of(mod) || ""
          name.start_with?("T::", "Granita::") && !RUNTIME_MIXINS.match?(name) && !@survey.namespace.modules.key?(mod)
        end

        # The nearest superclass that has a name.
        #: (Class) -> Class?
        def named_superclass(klass)
          parent = Reflection.superclass_of(klass)
          parent.nil? || @survey.namespace.name_of(parent) ? parent : named_superclass(parent)
        end

        # Finds or adds the module's scope.
        #: (Module, ?with_superclass: bool) -> Scope
        def declare(mod, with_superclass: true)
          name = @survey.namespace.modules.fetch(mod).path
          return @tree.add_module(name) unless Class === mod

          @tree.add_class(name) do |scope|
            parent = named_superclass(mod) if with_superclass
            path = path_of(parent) if parent && !Reflection.same?(parent, Object)
            scope.superclass = path if path
          end
        end

        #: (Module) -> bool
        def declared_elsewhere?(mod)
          home = @survey.home_of(mod)
          return !@excluded.include?(home.name) if LockedGem === home

          constant = @survey.namespace.modules.fetch(mod)
          home == :ruby && Reflection.ask(constant.parent, :constants, false).include?(constant.name)
        end
      end
    end
  end
end
