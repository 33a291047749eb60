# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # Works out what `serialize` or `deserialize` does to a value of each type.
      #
      # A conversion is described as `[kind, *operands]`, or as nil when the value is kept as it is.
      class Conversions
        IMMUTABLE = [TrueClass, FalseClass, NilClass, Symbol, String, Numeric].freeze
        CORE_SCALARS = %w[NilClass TrueClass FalseClass Integer Float String Symbol].freeze
        CLONE = [:send, Utils, :deep_clone].freeze
        WRAPPERS = %i[nilable array set keys values pairs].freeze
        # These go by the value's own class, whatever the type says.
        WRITTEN_AS = { write_struct: :struct, write_enum: :custom, write_custom: :custom }.freeze

        class << self
          # Converts a collection that is not a plain Array or Hash, through the collection's own methods.
          #: (Symbol, untyped, untyped, untyped, untyped) -> untyped
          def convert_collection(kind, collection, first, second, strict)
            case kind
            when :array then collection.map { |element| first.call(element, strict) }
            when :set then ::Set.new(collection) { |element| first.call(element, strict) }
            when :keys then collection.transform_keys { |key| first.call(key, strict) }
            when :values then collection.transform_values { |value| first.call(value, strict) }
            else
              collection.each_with_object({}) do |(key, value), converted|
                converted[first.call(key, strict)] = second.call(value, strict)
              end
            end
          end
        end

        #: (Symbol) -> void
        def initialize(direction)
          @reading = direction == :deserialize
        end

        # The native conversion for a type, if its values need one.
        #: (T::Types::Base) -> Object?
        def compile(type) = build(describe(type))

        private

        #: (Array[untyped]?) -> Object?
        def build(description)
          return unless description

          kind, first, second = description
          return build_single(description) unless WRAPPERS.include?(kind)

          require "set" if kind == :set
          Native.collection_conversion(kind, build(first), build(second), Conversions)
        end

        #: (Array[untyped]) -> Object
        def build_single(description)
          kind, *given = description
          Native #: as untyped
            .conversion(kind, *operands_of(kind, given))
        end

        #: (Symbol, Array[untyped]) -> Array[untyped]
        def operands_of(kind, given)
          case kind
          when :write_custom then custom_type_operands
          when :write_enum then enum_operands(given.first) + custom_type_operands
          when :read_enum then enum_operands(given.first)
          else given
          end
        end

        #: -> Array[untyped]
        def custom_type_operands
          [CustomType, Route.for_object(CustomType, :checked_serialize, :valid_serialization?, :scalar_type?)]
        end

        #: (Class[top]) -> Array[untyped]
        def enum_operands(enum)
          [enum, Route.for_instances(enum, :serialize, :nil?), Route.for_object(enum, :serialize, :deserialize)]
        end

        #: (T::Types::Base) -> Array[untyped]?
        def describe(type)
          case type
          when T::Types::Simple then describe_class(type.raw_type)
          when T::Types::Union then describe_union(type)
          when T::Types::TypedArray then describe_elements(:array, type.type)
          when T::Types::TypedHash then describe_hash(describe(type.keys), describe(type.values))
          when T::Types::TypedSet then describe_elements(:set, type.type)
          when T::Types::Intersection then describe_intersection(type)
          when T::Types::Enum then describe_choices(type.values.map(&:class).uniq)
          else CLONE
          end
        end

        #: (Module[top]) -> Array[untyped]?
        def describe_class(klass)
          return [:float] if @reading && klass == Float
          return if IMMUTABLE.any? { |immutable| klass <= immutable }
          return describe_struct(klass) if klass < Serializable
          return describe_custom_type(klass) if CustomType === klass

          name = klass.name #: as untyped
          CLONE unless T::Configuration.scalar_types.include?(name)
        end

        #: (Module[top]) -> Array[untyped]
        def describe_struct(klass)
          return [:write_struct, klass] unless @reading

          ::Class === klass ? [:read_struct, klass] : [:send, klass, :from_hash]
        end

        # The extension takes it for granted that Ruby's own scalars are valid serialisations.
        #: (Module[top]) -> Array[untyped]
        def describe_custom_type(klass)
          is_enum = klass < T::Enum
          return is_enum ? [:read_enum, klass] : [:send, klass, :deserialize] if @reading
          return [:send, CustomType, :checked_serialize] unless CORE_SCALARS.all?(&T::Configuration.scalar_types)

          is_enum ? [:write_enum, klass] : [:write_custom]
        end

        #: (T::Types::Union) -> Array[untyped]?
        def describe_union(union)
          non_nil = T::Utils.unwrap_nilable(union)
          return (CLONE if union.types.any? { |member| describe(member) }) unless non_nil

          inner = describe(non_nil)
          [:nilable, inner] if inner
        end

        # Follows the members that are known, provided that they agree.
        #: (T::Types::Intersection) -> Array[untyped]?
        def describe_intersection(intersection)
          known = intersection.types.map { |member| describe(member) } - [CLONE]
          known.uniq! { |description| WRITTEN_AS[description&.first] || description }
          known.size == 1 ? known.first : CLONE
        end

        #: (Array[Class[top]]) -> Array[untyped]?
        def describe_choices(classes)
          return CLONE if classes.empty?

          functions = T #: as untyped
          describe(classes.size == 1 ? T::Utils.coerce(classes.first) : functions.any(*classes))
        end

        #: (Symbol, T::Types::Base) -> Array[untyped]
        def describe_elements(kind, type)
          element = describe(type)
          element ? [kind, element] : [:dup]
        end

        #: (Array[untyped]?, Array[untyped]?) -> Array[untyped]
        def describe_hash(key, value)
          return [:pairs, key, value] if key && value
          return [:keys, key] if key

          value ? [:values, value] : [:dup]
        end
      end
    end
  end
end
