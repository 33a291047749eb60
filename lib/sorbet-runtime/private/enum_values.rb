# typed: true
# frozen_string_literal: true

module T
  module Private
    # The parts of T::Enum that its subclasses should not inherit. The extension calls these for its errors.
    module EnumValues
      class << self
        # Tells each value the name of its constant, and returns the values by their serialized values.
        #: (Class[top], Array[untyped]) -> Hash[untyped, untyped]
        def bind(enum, values)
          mapping = enum.constants(false).each_with_object({}) do |name, bound|
            value = value_named(name, enum)
            value._bind_name(name)
            serialized = value.serialize
            if bound.key?(serialized)
              raise "Enum values must have unique serializations. Value '#{serialized}' is repeated on #{enum}."
            end

            bound[serialized] = value
          end

          unnamed = (values - mapping.values).map { |value| value.instance_variable_get(:@serialized_val) }
          raise "Enum values must be assigned to constants: #{unnamed}" unless unnamed.empty?

          mapping
        end

        #: (String) -> bot
        def uninitialized(subject)
          raise "Attempting to access #{subject} before it has been initialized. " \
                "Enums are not initialized until the 'enums do' block they are defined in has finished running."
        end

        #: (Class[top]) -> bot
        def unindexed(enum) = uninitialized("serialization map of #{enum.class}")

        #: (Class[top], untyped) -> bot
        def unknown(enum, serialized) = raise(KeyError, "Enum #{enum} key not found: #{serialized.inspect}")

        #: (Symbol) -> bot
        def called_on_base(name)
          raise "Cannot call T::Enum.#{name} directly. You must call on a specific child class."
        end

        # Serializes what is not an instance of `enum` but claims to be, as a proxy may.
        #: (Class[top], untyped) -> untyped
        def serialize_stand_in(enum, value)
          return if value.nil?

          called_on_base(:serialize) if enum.equal?(Enum)
          raise "Cannot call #serialize on a value that is not an instance of #{enum}." if value.class != enum

          value.serialize
        end

        # Tells `soft_assert_handler` that the caller's caller used `value` as a string.
        #: (Enum, String, **untyped) -> void
        def report_use_as_string(value, message, **details)
          place = CallerUtils.find_caller { |frame| !CallerUtils.in_library?(frame) }
          storytime = { class: value.class.name, **details, caller_location: place && "#{place.path}:#{place.lineno}" }
          Configuration.soft_assert_handler(message, storytime:)
        end

        private

        #: (Symbol, Class[top]) -> untyped
        def value_named(name, enum)
          value = enum.const_get(name, false)
          return value if enum === value

          raise "Invalid constant #{enum}::#{name} on enum. " \
                "All constants defined for an enum must be instances itself (e.g. `Foo = new`)."
        end
      end
    end
  end
end
