# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # A module in which generated methods are compiled, before they are copied to their owner.
      #
      # A method keeps its workshop alive wherever it is copied to, and the workshop keeps alive what the method
      # needs: above all the guard, which a wrapper knows only by number.
      class Workshop < ::Module
        #: -> void
        def initialize
          super
          @kept = {}
        end

        #: (Symbol, untyped) -> void
        def keep(name, object)
          @kept[name] = object
        end

        #: (Symbol) -> untyped
        def kept(name) = @kept[name]

        private

        # Hooks on Module itself must not hear of generated methods.
        #: (Symbol) -> void
        def method_added(name); end # rubocop:disable Lint/MissingSuper
      end
    end
  end
end
