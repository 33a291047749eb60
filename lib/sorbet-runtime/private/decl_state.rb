# typed: true
# frozen_string_literal: true

module T
  module Private
    # What the current fiber is in the middle of declaring.
    class DeclState
      # The `sig` that is waiting for its `def`.
      #: Methods::DeclarationBlock?
      attr_accessor :active_declaration

      # The method that the latest `sig` went to, until another is defined. Modifiers apply to it.
      #: Methods::SignedMethod?
      attr_accessor :previous_declaration

      # True while the runtime itself changes a class. Tapioca reads it.
      #: bool?
      attr_accessor :skip_on_method_added

      #: -> DeclState
      def self.current
        Thread.current[:granita_decl_state] ||= new
      end

      #: (DeclState?) -> void
      def self.current=(other)
        Thread.current[:granita_decl_state] = other
      end

      #: -> void
      def reset!
        @active_declaration = @previous_declaration = nil
      end

      # After a `def` in `mod`. One elsewhere may come of an autoload between a `def` and its modifier.
      #: (Module[top]) -> void
      def forget_declarations_for(mod)
        @active_declaration = nil
        @previous_declaration = nil if @previous_declaration&.owner.equal?(mod)
      end

      # Runs the block with no `method_added` hook told of the methods that it defines.
      #: [R] { -> R } -> R
      def without_on_method_added(&)
        outer = @skip_on_method_added
        @skip_on_method_added = true
        yield
      ensure
        @skip_on_method_added = outer
      end

      # Handles a new method and then runs the block, which calls the other hooks. Our hooks may stand
      # in the chain several times, and only the first acts.
      #: (untyped, Module[top], Symbol) { -> void } -> void
      def announce(receiver, owner, name, &)
        return if @skip_on_method_added
        return yield if name.equal?(@announced_name) && owner.equal?(@announced_owner)

        outer_owner = @announced_owner
        outer_name = @announced_name
        begin
          @announced_owner = owner
          @announced_name = name
          Methods._on_method_added(receiver, owner, name)
          yield
        ensure
          @announced_owner = outer_owner
          @announced_name = outer_name
        end
      end
    end
  end
end
