# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # Tells the runtime of each new instance method.
      module MethodHooks
        #: (Symbol) -> void
        def method_added(name)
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

        INSTANCE_METHOD = ::Module.instance_method(:instance_method)
        SINGLETON_CLASS = Kernel.instance_method(:singleton_class)
        private_constant :INSTANCE_METHOD, :SINGLETON_CLASS

        class << self
          # Hooks each kind of `def` that can follow a `sig` sent to `receiver`.
          #: (untyped) -> void
          def install(receiver)
            lead_for_methods_of(receiver.equal?(TOP_SELF) ? Object : receiver)
            lead_for_methods_of(SINGLETON_CLASS.bind_call(receiver))
          end

          #: (Module[top]) -> void
          def lead_for_methods_of(mod)
            if mod.singleton_class?
              lead(mod, :singleton_method_added, SingletonMethodHooks, LeadingSingletonMethodHooks)
            else
              lead(SINGLETON_CLASS.bind_call(mod), :method_added, MethodHooks, LeadingMethodHooks)
            end
          end

          #: (untyped, Symbol) { -> void } -> void
          def announce_singleton_method(receiver, name, &)
            DeclState.current.announce(receiver, SINGLETON_CLASS.bind_call(receiver), name, &)
          end

          private

          #: (Module[top], Symbol, Module[top], Module[top]) -> void
          def lead(host, hook_name, hooks, leading_hooks)
            first = INSTANCE_METHOD.bind_call(host, hook_name).owner
            return if first.equal?(hooks) || first.equal?(leading_hooks) || host.frozen?

            host.prepend(leading_hooks)
          end
        end
      end
    end
  end
end
