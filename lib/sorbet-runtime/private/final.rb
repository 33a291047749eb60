# typed: true
# frozen_string_literal: true

module T
  module Private
    # What `final!` does.
    module Final
      # Extends a final class.
      module NoInherit
        #: (Class[top]) -> void
        def inherited(subclass)
          super
          Kernel.raise "#{self} was declared as final and cannot be inherited"
        end
      end

      # Extends a final module.
      module NoIncludeExtend
        #: (Module[top]) -> void
        def included(base)
          super
          Kernel.raise "#{self} was declared as final and cannot be included"
        end

        #: (untyped) -> void
        def extended(object)
          super
          Kernel.raise "#{self} was declared as final and cannot be extended"
        end
      end

      class << self
        #: (untyped) -> void
        def declare(mod)
          objection = objection_to(mod)
          raise "#{mod} #{objection}" if objection

          mod.extend(::Class === mod ? NoInherit : NoIncludeExtend)
          [mod, mod.singleton_class].each { |side| side.instance_variable_set(:@sorbet_final_module, true) }
          Methods.install_hooks(mod)
        end

        #: (Module[top]) -> bool
        def final_module?(mod) = mod.instance_variable_defined?(:@sorbet_final_module)

        private

        #: (untyped) -> String?
        def objection_to(mod)
          return "is not a class or module and cannot be declared as final with `final!`" unless ::Module === mod
          return "was already declared as final and cannot be re-declared as final" if final_module?(mod)

          conflict = ("abstract" if AbstractUtils.abstract_module?(mod)) || ("sealed" if Sealed.sealed_module?(mod))
          "was already declared as #{conflict} and cannot be declared as final" if conflict
        end
      end
    end
  end
end
