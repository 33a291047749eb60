# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Tells the runtime of each new instance method.
      module MethodHooks
        #: (Symbol) -> void
        def method_added(name)
          #: self as Module[top]
          DeclState.current.announce(self, self, name) { super }
        end
      end

      # Tells the runtime of each new singleton method.
      module SingletonMethodHooks
        #: (Symbol) -> void
        def singleton_method_added(name)
          Hooks.announce_singleton_method(self, name) { super }
        end
      end

      # Keeps our hook ahead of a program's own. From there it sees every `def`, and can keep the
      # runtime's own definitions from the hooks behind it.
      module Hooks
        # These are prepended only where a program's hook comes first, so that other classes keep their ancestors.
        LeadingMethodHooks = MethodHooks.dup
        LeadingSingletonMethodHooks = SingletonMethodHooks.dup

        Core = Granita::Native::Core
        private_constant :Core

        class << self
          # Hooks each kind of `def` that can follow a `sig` sent to `receiver`.
          #: (untyped) -> void
          def install(receiver)
            lead_for_methods_of(receiver.equal?(TOP_SELF) ? Object : receiver)
            lead_for_methods_of(Core.call(receiver, :singleton_class))
          end

          #: (Module[top]) -> void
          def lead_for_methods_of(mod)
            if mod.singleton_class?
              lead(mod, :singleton_method_added, SingletonMethodHooks, LeadingSingletonMethodHooks)
            else
              lead(Core.call(mod, :singleton_class), :method_added, MethodHooks, LeadingMethodHooks)
            end
          end

          #: (untyped, Symbol) { -> void } -> void
          def announce_singleton_method(receiver, name, &)
            DeclState.current.announce(receiver, Core.call(receiver, :singleton_class), name, &)
          end

          private

          #: (Module[top], Symbol, Module[top], Module[top]) -> void
          def lead(host, hook_name, hooks, leading_hooks)
            first = Core.call(host, :instance_method, hook_name).owner
            return if first.equal?(hooks) || first.equal?(leading_hooks) || host.frozen?

            host.prepend(leading_hooks)
          end
        end
      end
    end
  end
end
