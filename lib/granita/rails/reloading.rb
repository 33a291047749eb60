# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # Code that Rails does not reload keeps the classes that its sigs first saw, and would refuse their successors.
    # From the first reload on, a class therefore also stands for any other of the same name.
    module Reloading
      module Instances
        #: (untyped) -> bool
        def valid?(obj) = super || Reloading.namesake_of?(obj, self)

        #: (untyped) -> bool
        def recursively_valid?(obj) = super || Reloading.namesake_of?(obj, self)
      end

      module Classes
        #: (untyped) -> bool
        def valid?(obj) = super || (Module === obj && Reloading.descends_by_name?(obj, T.unsafe(self).type))
      end

      CLASS_OF = Kernel.instance_method(:class)
      private_constant :Instances, :Classes, :CLASS_OF

      class << self
        # The patched types are checked in Ruby, so a process that never reloads does not call this.
        #: -> void
        def start
          return if T::Types::Simple < Instances

          T::Types::Simple.prepend(Instances)
          T::Private::Types::SimplePairUnion.prepend(Instances)
          T::Types::ClassOf.prepend(Classes)
        end

        #: (untyped, untyped) -> bool
        def namesake_of?(obj, type)
          members = T::Types::Union === type ? type.types : [type] #: Array[untyped]
          members.any? { |member| descends_by_name?(CLASS_OF.bind_call(obj), member.raw_type) }
        end

        #: (Module[top], Module[top]) -> bool
        def descends_by_name?(actual, expected)
          name = Native.module_name(expected)
          return false unless name
          return actual.ancestors.any? { |mod| Native.module_name(mod) == name } unless Class === expected

          klass = actual #: untyped
          klass = klass.superclass while Class === klass && Native.module_name(klass) != name
          Class === klass
        end
      end
    end
  end
end
