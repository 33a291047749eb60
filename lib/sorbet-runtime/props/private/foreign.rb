# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # The `foreign:` option: the prop holds the id of a record that another class's `load` fetches.
      module Foreign
        class << self
          #: (Symbol, Hash[Symbol, untyped]) -> void
          def validate(name, rules)
            return if rules[:foreign].is_a?(Proc)

            raise ArgumentError, "The `foreign` of prop #{name.inspect} must be a Proc that returns a model class, " \
                                 "as in `foreign: -> { User }` (got #{rules[:foreign].inspect})"
          end

          # Defines `name_`, which loads the record, and `name_!`, which insists on one.
          #: (Module[top], Symbol, Proc) -> void
          def define_readers(owner, name, model)
            reader = :"#{name}_"
            owner.define_method(reader) do |allow_direct_mutation: nil|
              #: self as untyped
              id = self.class.decorator.prop_get(self, name)
              options = allow_direct_mutation.nil? ? {} : { allow_direct_mutation: }
              Foreign.resolve(name, model).load(id, {}, options) if id
            end
            owner.define_method(:"#{reader}!") do |allow_direct_mutation: nil|
              __send__(reader, allow_direct_mutation:) || raise("Failed to load foreign model for prop #{name.inspect}")
            end
          end

          #: (Symbol, Proc) -> untyped
          def resolve(name, model)
            resolved = model.call
            return resolved if resolved.respond_to?(:load)

            raise ArgumentError, "The `foreign` proc for `#{name}` must return a model class. " \
                                 "Got `#{resolved.inspect}` instead."
          end
        end
      end
    end
  end
end
