# typed: true
# frozen_string_literal: true

module T
  module Props
    # Makes a module a plugin: whatever includes it gains its `ClassMethods`, and that class's decorator
    # gains its `DecoratorMethods`.
    module Plugin
      include Props

      module ClassMethods
        #: (untyped) -> void
        def included(child)
          super
          child.plugin(self)
        end
      end

      module Private
        #: (Module[top], Module[top]) -> void
        def self.apply_class_methods(plugin, target)
          target.extend(plugin.const_get(:ClassMethods)) if plugin.const_defined?(:ClassMethods)
        end

        #: (Module[top], Decorator) -> void
        def self.apply_decorator_methods(plugin, target)
          target.extend(plugin.const_get(:DecoratorMethods)) if plugin.const_defined?(:DecoratorMethods)
        end
      end

      #: (Module[top]) -> void
      def self.included(plugin)
        super
        plugin.extend(ClassMethods)
      end
    end
  end
end
