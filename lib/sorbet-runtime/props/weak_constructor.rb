# typed: true
# frozen_string_literal: true

module T
  module Props
    # Gives a class an `initialize` that takes its props by name. Any of them may be left out.
    module WeakConstructor
      include Optional

      # initialize(hash = {})
      Props::Private::Native.define_constructor(self)

      # The extension does this work itself, unless a plugin overrides it or the props come in a special hash.
      # @requires_ancestor: Decorator
      # @requires_ancestor: Optional::DecoratorMethods
      module DecoratorMethods
        # Gives the number of props that `hash` supplied.
        #: (Object, Hash[Symbol, untyped]) -> Integer
        def construct_props_with_defaults(instance, hash)
          props_with_defaults.count do |name, default|
            given = hash.key?(name)
            given ? default.bound_setter_proc.call(instance, hash[name]) : default.set_default(instance)
            given
          end
        end

        # Gives the number of props that `hash` supplied.
        #: (Object, Hash[Symbol, untyped]) -> Integer
        def construct_props_without_defaults(instance, hash)
          props_without_defaults.count do |name, setter|
            given = hash.key?(name)
            setter.call(instance, hash[name]) if given
            given
          end
        end

        private

        #: (Object, Hash[Symbol, untyped]) -> void
        def construct(instance, hash)
          used = construct_props_with_defaults(instance, hash) + construct_props_without_defaults(instance, hash)
          reject_unrecognized_props(instance, hash) if used < hash.size
        end

        #: (Object, Hash[Symbol, untyped]) -> bot
        def reject_unrecognized_props(instance, hash)
          raise ArgumentError, "#{instance.class}: Unrecognized properties: #{(hash.keys - props.keys).join(", ")}"
        end
      end
    end
  end
end
