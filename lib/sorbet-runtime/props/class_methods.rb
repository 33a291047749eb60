# typed: true
# frozen_string_literal: true

module T
  module Props
    # The class methods of whatever includes T::Props.
    module ClassMethods
      # The rules of each prop, by name.
      #: -> Hash[Symbol, Hash[Symbol, untyped]]
      def props = decorator.props

      #: -> Array[Module[top]]
      def plugins = @plugins ||= []

      #: -> singleton(Decorator)
      def decorator_class = Decorator

      #: -> Decorator
      def decorator = @decorator ||= decorator_class.new(self)

      # Starts again with a decorator that has no props.
      #: -> Decorator
      def reload_decorator!
        Private::Native.forget_plans
        @decorator = decorator_class.new(self)
      end

      # Declares a prop with a getter and a checked setter.
      #: (untyped, untyped, **untyped) -> void
      def prop(name, cls, **rules)
        unless Symbol === name
          Kernel.raise TypeError, "Parameter 'name': #{T::Utils.coerce(Symbol).error_message_for_obj(name)}"
        end

        decorator.prop_defined(name, cls, rules)
      end

      # Declares a prop that has no setter.
      #: (Symbol, untyped, **untyped) -> void
      def const(name, cls, **rules)
        if rules.key?(:immutable)
          Kernel.raise ArgumentError, "Cannot pass 'immutable' argument when using 'const' keyword to define a prop"
        end

        rules[:immutable] = true
        prop(name, cls, **rules)
      end

      # Does all that the prop's setter does, except to set.
      #: (Symbol, untyped) -> void
      def validate_prop_value(prop, val) = decorator.validate_prop_value(prop, val)

      #: (Module[top]) -> void
      def plugin(mod) = decorator.plugin(mod)

      #: (Module[top]) -> void
      def included(child)
        decorator.model_inherited(child)
        super
      end

      #: (Module[top]) -> void
      def prepended(child)
        decorator.model_inherited(child)
        super
      end

      #: (Object) -> void
      def extended(child)
        decorator.model_inherited(child.singleton_class)
        super
      end

      #: (Class[top]) -> void
      def inherited(child)
        decorator.model_inherited(child)
        super
      end
    end
  end
end
