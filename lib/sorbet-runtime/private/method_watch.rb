# typed: true
# frozen_string_literal: true

module T
  module Private
    # Tells the extension when a module or an object gains or loses one of the methods that props would
    # rather not call. T::Props::Private::Route extends with it whatever stands in their way.
    module MethodWatch
      #: (Symbol) -> Symbol
      def self.note(name)
        case name
        when :allocate, :checked_serialize, :construct_props_with_defaults, :construct_props_without_defaults,
             :deserialize, :from_hash, :method_added, :nil?, :props_with_defaults, :props_without_defaults,
             :recursive_stringify_keys, :scalar_type?, :serialize, :singleton_method_added, :valid_serialization?,
             :with_existing_hash
          Granita::Native::Props.note_method_change
        end
        name
      end

      private

      #: (Symbol) -> void
      def method_added(name) = super(MethodWatch.note(name))

      #: (Symbol) -> void
      def method_removed(name) = super(MethodWatch.note(name))

      #: (Symbol) -> void
      def method_undefined(name) = super(MethodWatch.note(name))

      #: (Symbol) -> void
      def singleton_method_added(name) = super(MethodWatch.note(name))

      #: (Symbol) -> void
      def singleton_method_removed(name) = super(MethodWatch.note(name))

      #: (Symbol) -> void
      def singleton_method_undefined(name) = super(MethodWatch.note(name))
    end
  end
end
