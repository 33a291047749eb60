# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # Tells the extension when a program replaces a method whose work it does natively.
      # From then on, types of that kind are asked through Ruby.
      module Patches
        # Extends T::Types::Base, and so reaches its subclasses and the singleton classes of its instances.
        module ClassHooks
          #: (*Module[top]) -> self
          def prepend(*mixins)
            #: self as Module[top]
            super.tap { Patches.mixed_in(self, mixins) }
          end

          #: (*Module[top]) -> self
          def include(*mixins)
            #: self as Module[top]
            super.tap { Patches.mixed_in(self, mixins) }
          end

          #: (Symbol) -> void
          def method_added(name)
            #: self as Module[top]
            if name == :subtype_of? && !equal?(T::Types::Base)
              raise "`subtype_of?` should not be overridden. " \
                    "You probably want to override `subtype_of_single?` instead."
            end

            Granita::Native.note_patch(self, name)
            super
          end

          private

          #: (Symbol) -> void
          def method_removed(name)
            #: self as Module[top]
            Granita::Native.note_patch(self, name)
            super
          end

          #: (Symbol) -> void
          def method_undefined(name)
            #: self as Module[top]
            Granita::Native.note_patch(self, name)
            super
          end

          # Ends the body of a built-in type: any method defined later is a patch.
          #: (Symbol) -> void
          def native_kind(kind)
            #: self as Module[top]
            Granita::Native.register_type_class(self, kind)
          end
        end

        # Sees the methods that are given to a single object.
        # @requires_ancestor: Kernel
        module InstanceHooks
          #: (*Module[top]) -> self
          def extend(*mixins) = super.tap { Patches.mixed_in(singleton_class, mixins) }

          private

          #: (Symbol) -> void
          def singleton_method_added(name)
            Granita::Native.note_patch(singleton_class, name)
            super
          end
        end

        class << self
          # Watches the functions of a module that native casts and constructors bypass.
          #: (Module[top]) -> void
          def watch_functions(mod)
            mod.extend(InstanceHooks)
            mod.singleton_class.extend(ClassHooks)
            Granita::Native.register_type_class(mod.singleton_class, :coercion)
          end

          #: (Module[top], Array[Module[top]]) -> void
          def mixed_in(target, mixins)
            watched = Granita::Native.built_in_behind(target)
            return unless watched

            mixins.flat_map(&:ancestors).each do |mixin|
              names = mixin.instance_methods(false) + mixin.private_instance_methods(false)
              names.each { |name| Granita::Native.note_patch(watched, name) }
              watch_mixin(mixin, watched) unless mixin.frozen?
            end
          end

          private

          # A module may get its methods after it has been mixed in.
          #: (Module[top], Module[top]) -> void
          def watch_mixin(mixin, target)
            return if mixin.singleton_class.ancestors.any? { |hook| MixinHook === hook && hook.target.equal?(target) }

            mixin.singleton_class.prepend(MixinHook.new(target))
          end
        end

        # Reports the methods added to a mixin as patches of the class that it is mixed into.
        class MixinHook < ::Module
          #: Module[top]
          attr_reader :target

          #: (Module[top]) -> void
          def initialize(target)
            super()
            @target = target
            define_method(:method_added) do |name|
              Granita::Native.note_patch(target, name)
              super(name)
            end
          end
        end
      end
    end
  end
end
