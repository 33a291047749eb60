# typed: true
# frozen_string_literal: true

module T
  module Props
    # Extend a class with this, and define `serialize` and `deserialize` on it, to store its instances as scalars.
    module CustomType
      #: (BasicObject) -> bool
      def instance?(value) = self === value

      #: (BasicObject) -> bool
      def valid?(value) = instance?(value)

      #: (untyped) -> untyped
      def serialize(_instance) = CustomType.__send__(:unimplemented, :serialize)

      #: (untyped) -> untyped
      def deserialize(_scalar) = CustomType.__send__(:unimplemented, :deserialize)

      class << self
        #: (Module[top]) -> bot
        def included(_base)
          super
          raise 'Please use "extend", not "include" to attach this module'
        end

        # Whether the value's class, or a superclass, is among `T::Configuration.scalar_types`.
        #: (untyped) -> bool
        def scalar_type?(val)
          names = T::Configuration.scalar_types
          klass = val.class
          klass = klass.superclass until klass.nil? || names.include?(klass.name)
          !klass.nil?
        end

        #: (untyped) -> bool
        def valid_serialization?(val)
          ::Array === val ? val.all? { |element| scalar_type?(element) } : scalar_type?(val)
        end

        #: (untyped) -> untyped
        def checked_serialize(instance)
          check_serialization(instance, T.cast(instance.class, CustomType).serialize(instance))
        end

        private

        #: (untyped, untyped) -> untyped
        def check_serialization(instance, value)
          return value if valid_serialization?(value)

          message = "#{instance.class} did not serialize to a valid scalar type. It became a: #{value.class}"
          hint = "\nIf you want to store a structured Hash, consider using a T::Struct as your type."
          raise TypeError, ::Hash === value ? message + hint : message
        end

        #: (Symbol) -> bot
        def unimplemented(name)
          raise NotImplementedError,
                "The method `#{name}` on #{self} is declared as `abstract`. It does not have an implementation."
        end
      end
    end
  end
end
