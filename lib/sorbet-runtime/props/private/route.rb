# typed: true
# frozen_string_literal: true

require_relative "../../private/method_watch"

module T
  module Props
    module Private
      # The way from a class to some of Granita's methods. The extension skips the calls to them for as long as
      # the program has put nothing on that way.
      class Route
        class << self
          # A native shortcut past these methods of the instances of `klass`.
          #: (Class[top], *Symbol) -> Object
          def for_instances(klass, *names) = Native.shortcut(klass, new(klass, names, []))

          # A native shortcut past these methods of `object` itself.
          #: (Object, *Symbol) -> Object
          def for_object(object, *names)
            objects = ::Class === object ? object.ancestors.grep(::Class) - Object.ancestors : [object]
            Native.shortcut(object.singleton_class, new(object.singleton_class, names, objects))
          end
        end

        # `objects` are those whose singleton classes are on the way.
        #: (Class[top], Array[Symbol], Array[Object]) -> void
        def initialize(start, names, objects)
          @start = start
          @names = names
          @objects = objects
        end

        # The number of steps in which look-up passes the last of the methods. Nil if one of them is overridden, or
        # if it could be without notice.
        #: -> Integer?
        def length
          methods = @names.map { |name| stock_method(name) } #: as Array[untyped]
          return unless methods.all? && @objects.reverse.all? { |object| watch(object, :singleton_method_added) }

          way = way_past(methods.select { |method| granitas?(method) }.map(&:owner))
          return unless way.reject(&:singleton_class?).reverse.all? { |mod| watch(mod, :method_added) }

          # Prepending to a module gives it a second step.
          way.size + way.count { |mod| !mod.ancestors.first.equal?(mod) }
        end

        private

        #: (Array[Module[top]]) -> Array[Module[top]]
        def way_past(owners)
          ancestors = @start.ancestors
          last = ancestors.rindex { |mod| owners.include?(mod) } #: as !nil
          ancestors.take(last + 1)
        end

        #: (Symbol) -> UnboundMethod?
        def stock_method(name)
          return unless @start.method_defined?(name) || @start.private_method_defined?(name)

          method = @start.instance_method(name)
          method if method.original_name == name && (granitas?(method) || rubys?(method))
        end

        # A sig's wrapper has the location of the program's method.
        #: (UnboundMethod) -> bool?
        def granitas?(method)
          path, = method.source_location
          (path.nil? || path.start_with?(LIBRARY)) && method.owner.to_s.start_with?("T::", "#<Class:T::")
        end

        #: (UnboundMethod) -> bool
        def rubys?(method) = method.source_location.nil? && [::Class, Kernel].include?(method.owner)

        # Gives whether the watch is sure to be told: a program's own hook might not pass the news on.
        #: (Object, Symbol) -> bool
        def watch(object, hook_name)
          return true if object.frozen?

          object.singleton_class.include(T::Private::MethodWatch) unless T::Private::MethodWatch === object
          hook = object.singleton_class.instance_method(hook_name) #: UnboundMethod?
          hook = hook.super_method while hook && hook.owner != T::Private::MethodWatch && granitas?(hook)
          hook&.owner == T::Private::MethodWatch
        end
      end
    end
  end
end
