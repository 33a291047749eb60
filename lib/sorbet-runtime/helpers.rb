# typed: true
# frozen_string_literal: true

require_relative "utils/signatures"

module T
  autoload :AbstractUtils, "#{__dir__}/abstract_utils.rb"
  autoload :Enum, "#{__dir__}/enum.rb"

  module Private
    autoload :MixesInClassMethods, "#{__dir__}/private/mixes_in_class_methods.rb"
    autoload :Mixins, "#{__dir__}/private/mixins.rb"
    autoload :Retry, "#{__dir__}/private/retry.rb"
    autoload :Sealed, "#{__dir__}/private/sealed.rb"

    module Abstract
      autoload :Data, "#{__dir__}/private/abstract/data.rb"
      autoload :Declare, "#{__dir__}/private/abstract/declare.rb"
      autoload :Hooks, "#{__dir__}/private/abstract/hooks.rb"
      autoload :Validate, "#{__dir__}/private/abstract/validate.rb"
    end
  end

  # Declarations about a whole class or module, which gets them with `extend T::Helpers`.
  module Helpers
    # Allows abstract methods, and stops this class, though not its subclasses, from being instantiated.
    #: -> void
    def abstract!
      # Rails controllers have an `abstract!` of their own.
      super if defined?(super)
      Private::Abstract::Declare.declare_abstract(self, type: :abstract)
    end

    # Like `abstract!`, for a module whose methods are all public and abstract.
    #: -> void
    def interface! = Private::Abstract::Declare.declare_abstract(self, type: :interface)

    # Forbids subclassing, including and extending. Every method must then be `sig(:final)`.
    #: -> void
    def final! = Private::Final.declare(self)

    # Allows subclassing, including and extending only in the file that calls this.
    #: -> void
    def sealed! = Private::Sealed.declare(self, Kernel.caller_locations(1, 1)&.first&.path)

    # Whatever includes this module is extended with the given ones, in order.
    #: (Module[top], *Module[top]) -> void
    def mixes_in_class_methods(mod, *mods)
      #: self as Module[top]
      Private::Mixins.declare_mixes_in_class_methods(self, [mod, *mods])
    end

    # Tells the static checker what this module must be mixed into. The block is never run.
    #: { -> untyped } -> void
    def requires_ancestor(&block); end
  end
end
