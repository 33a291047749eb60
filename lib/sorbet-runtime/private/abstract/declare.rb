# typed: true
# frozen_string_literal: true

module T
  module Private
    module Abstract
      # What `abstract!` and `interface!` do.
      module Declare
        class << self
          #: (untyped, type: Symbol) -> void
          def declare_abstract(mod, type:)
            raise "#{mod} is already declared as abstract" if Data.get(mod, :abstract_type)
            raise "#{mod} was already declared as final and cannot be declared as abstract" if Final.final_module?(mod)
            raise "Classes can't be interfaces. Use `abstract!` instead of `interface!`." if interface_class?(mod, type)

            forbid_instances(mod) if ::Class === mod
            Data.set(mod, :abstract_type, type)
            mod.extend(Hooks)
            nil
          end

          private

          #: (untyped, Symbol) -> bool
          def interface_class?(mod, type) = type == :interface && ::Class === mod

          #: (Class[top]) -> void
          def forbid_instances(klass)
            singleton = klass.singleton_class
            inherits_plain_new = singleton.method_defined?(:new) && singleton.instance_method(:new).owner == ::Class
            Configuration.without_ruby_warnings { Granita::Native.define_abstract_new(klass, inherits_plain_new) }
          end
        end
      end
    end
  end
end
