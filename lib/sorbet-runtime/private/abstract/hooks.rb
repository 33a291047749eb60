# typed: true
# frozen_string_literal: true

module T
  module Private
    module Abstract
      # Extends every abstract class and module.
      module Hooks
        private

        # The native `new` of an abstract class calls this when its receiver is that very class.
        #: -> bot
        def refuse_instantiation = Kernel.raise("#{self} is declared as abstract; it cannot be instantiated")

        # A prepended abstract method would hide the method that implements it.
        #: (Module[top]) -> void
        def prepended(base)
          super
          Kernel.raise "Prepending abstract mixins is not currently supported."
        end
      end
    end
  end
end
