# typed: true
# frozen_string_literal: true

module Granita
  module Parsing
    # Reads the values that have no parts. It converts only where JSON has no way to spell the type.
    module Scalars
      class << self
        #: (T::Types::Base, untyped) -> Outcome
        def read(type, input)
          return Outcome.new(input) if type.recursively_valid?(input)

          value = convert(type, input)
          !value.nil? && type.valid?(value) ? Outcome.new(value) : mismatch(type, input)
        end

        #: (T::Types::Base, untyped) -> Outcome
        def mismatch(type, input)
          choices = choices_of(type)
          return Outcome.wrong("expected one of #{choices.map(&:inspect).join(", ")}") if choices

          Outcome.wrong("expected #{type}, got #{nil.equal?(input) ? "nil" : input.class}")
        end

        # The step of a path that leads to the value of a key.
        #: (untyped) -> String
        def step(key)
          is_plain = String === key || Symbol === key || Integer === key
          "[#{is_plain ? T::Utils.string_truncate_middle(key.inspect, 30, 30) : key.class}]"
        end

        private

        #: (T::Types::Base, untyped) -> untyped
        def convert(type, input)
          case type
          when T::Types::TEnum then enum_value(type.val.class, input)
          when T::Types::Simple then instance_of(type.raw_type, input)
          end
        end

        #: (untyped, untyped) -> untyped
        def instance_of(klass, input)
          if klass == Float then input.to_f if Integer === input
          elsif klass == Symbol then input.to_sym if String === input && input.valid_encoding?
          elsif klass < T::Enum then enum_value(klass, input)
          elsif T::Props::CustomType === klass then custom_value(klass, input)
          end
        end

        #: (untyped, untyped) -> untyped
        def enum_value(enum, input)
          enum.try_deserialize(input) || (enum.try_deserialize(input.name) if Symbol === input)
        end

        # A `deserialize` that is given the wrong thing may fail in any way, and its message may quote the input.
        #: (untyped, untyped) -> untyped
        def custom_value(klass, input)
          klass.deserialize(input) unless nil.equal?(input)
        rescue StandardError
          nil
        end

        #: (T::Types::Base) -> Array[untyped]?
        def choices_of(type)
          case type
          when T::Types::Enum then type.values.to_a
          when T::Types::TEnum then [type.val.serialize]
          when T::Types::Simple
            klass = type.raw_type #: as untyped
            klass.values.map(&:serialize) if klass < T::Enum
          end
        end
      end
    end
  end
end
