# typed: true
# frozen_string_literal: true

module T
  module Types
    # A type, as an object. A subclass defines `name`, `valid?` and `subtype_of_single?`.
    class Base
      extend T::Private::Types::Patches::ClassHooks
      include T::Private::Types::Patches::InstanceHooks

      #: (untyped) -> bool
      def valid?(_obj) = raise(NotImplementedError)

      # Like `valid?`, but also checks the elements of collections.
      #: (untyped) -> bool
      def recursively_valid?(obj) = valid?(obj)

      # The type as it is written, or nil for an anonymous class.
      #: -> String?
      def name = Granita::Native.type_name(self)

      #: -> String?
      def to_s = name

      # Resolves the parts of the type that are otherwise resolved on first use.
      #: -> nil
      def build_type = nil

      # As with `Module#<=`, the answer for two unrelated classes is nil.
      #: (untyped) -> bool?
      def subtype_of?(other)
        return true if Granita::Native.subtype?(self, other)

        false unless unrelated_class?(T::Utils.resolve_alias(self), T::Utils.resolve_alias(other))
      end

      #: (untyped) -> String
      def describe_obj(obj) = T::Private::Types::Description.of_value(obj)

      #: (untyped) -> String?
      def error_message_for_obj(obj)
        error_message(obj) unless valid?(obj)
      end

      #: (untyped) -> String?
      def error_message_for_obj_recursive(obj)
        error_message(obj) unless recursively_valid?(obj)
      end

      #: (untyped) -> void
      def validate!(obj)
        message = error_message_for_obj(obj)
        raise TypeError, message if message
      end

      #: (untyped) -> bool
      def ==(other)
        equal?(other) || (Base === other && other.name == name)
      end
      alias eql? ==

      #: -> Integer
      def hash = name.hash

      # A frozen type cannot remember its parts, so they are resolved first.
      #: -> self
      def freeze
        unless frozen?
          build_type
          Granita::Native.attach_plan(self)
        end
        super
      end

      # Leaves out the extension's plan, which a hidden instance variable holds.
      #: -> Hash[Symbol, untyped]
      def marshal_dump = instance_variables.to_h { |name| [name, instance_variable_get(name)] }

      #: (Hash[Symbol, untyped]) -> void
      def marshal_load(variables) = variables.each { |name, value| instance_variable_set(name, value) }

      private

      # Asked only once aliases, unions and intersections have been taken apart.
      #: (Base) -> bool?
      def subtype_of_single?(other) = Granita::Native.stock_subtype?(self, other)

      #: (Base, untyped) -> bool
      def unrelated_class?(sub, sup)
        return false unless Simple === sup

        case sub
        when Simple then (sub.raw_type <=> sup.raw_type).nil?
        when TypedEnumerable then (sub.underlying_class <=> sup.raw_type).nil?
        else false
        end
      end

      #: (untyped) -> String
      def error_message(obj) = "Expected type #{name}, got #{describe_obj(obj)}"

      native_kind :base
    end
  end
end
