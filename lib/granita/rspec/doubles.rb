# typed: true
# frozen_string_literal: true

module Granita
  module RSpec
    # Lets a verifying double pass as what it stands for.
    module Doubles
      # Every check asks `is_a?` before it refuses. Only checks get this answer: the code under test sees no change.
      module Disguise
        #: (untyped) -> bool
        def is_a?(mod)
          return true if super

          asker = Kernel.caller_locations(1, 1)&.first
          !asker.nil? && T::Private::CallerUtils.in_library?(asker) && Doubles.stands_for?(self, mod)
        end
      end

      # `T::Class[X]` does not ask `is_a?`. A class double is a module, so `T::Module[X]` takes it as it is.
      module AnyClass
        #: (untyped) -> bool
        def valid?(obj) = super || Doubles.stands_for?(obj, Class)
      end

      class << self
        #: -> void
        def install
          ::RSpec::Mocks::InstanceVerifyingDouble.prepend(Disguise)
          ::RSpec::Mocks::ObjectVerifyingDouble.prepend(Disguise)
          ::RSpec::Mocks::ClassVerifyingDouble.prepend(Disguise)
          T::Types::TypedClass.prepend(AnyClass)
        end

        # Whether `double` is a verifying double of something that is a `mod`.
        #: (untyped, Module[top]) -> bool
        def stands_for?(double, mod)
          return false unless (target = target_of(double))

          of_instance?(double) ? (target <= mod) == true : mod === target
        end

        # The class of an instance double, or the object behind another. Nil if its constant is not loaded.
        #: (untyped) -> untyped
        def target_of(double)
          double.instance_variable_get(:@doubled_module).target if ::RSpec::Mocks::VerifyingDouble === double
        end

        #: (untyped) -> bool
        def of_instance?(double) = ::RSpec::Mocks::InstanceVerifyingDouble === double
      end
    end
  end
end
