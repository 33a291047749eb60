# typed: true
# frozen_string_literal: true

module T
  module Props
    # Converts instances to and from hashes with string keys.
    module Serializable
      include Plugin
      include Optional
      include PrettyPrintable

      autoload :DecoratorMethods, "#{__dir__}/serializable/decorator_methods.rb"

      module ClassMethods
        #: -> Hash[String, Symbol]
        def prop_by_serialized_forms = @prop_by_serialized_forms ||= {}

        # Like `from_hash`, but an unknown key is an error.
        #: (Hash[String, untyped]) -> untyped
        def from_hash!(hash) = from_hash(hash, true)
      end

      # serialize(strict = true), deserialize(hash, strict = false), with(changed_props), the two steps of `with`
      # below, and ClassMethods#from_hash(hash, strict = false)
      Props::Private::Native.define_serialization(self, ClassMethods)
      private :with_existing_hash, :recursive_stringify_keys

      private

      # What `recursive_stringify_keys` does to all but Ruby's plainest values.
      #: (untyped) -> untyped
      def stringify_keys_of_other(obj)
        return obj.map { |element| recursive_stringify_keys(element) } if !obj.is_a?(::Hash) && obj.is_a?(::Array)
        return obj unless obj.is_a?(::Hash)

        copy = obj.class.new
        obj.each { |key, value| copy[key.to_s] = recursive_stringify_keys(value) }
        copy
      end

      # A prop that was already missing when the object was read is only logged.
      #: (Symbol) -> void
      def required_prop_missing_from_serialize(prop)
        #: self as untyped
        unless @_required_props_missing_from_deserialize&.include?(prop)
          Kernel.raise TypeError, "#{self.class.name}.#{prop} not set for non-optional prop"
        end

        T::Configuration.log_info_handler("chalk-odm: missing required property in serialize",
                                          { prop:, class: self.class.name, id: self.class.decorator.get_id(self) })
      end

      #: (Symbol) -> nil
      def required_prop_missing_from_deserialize(prop)
        Kernel.require "set" unless defined?(::Set)
        (@_required_props_missing_from_deserialize ||= ::Set.new) << prop
        nil
      end
    end
  end
end
