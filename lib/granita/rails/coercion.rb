# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # Gives parameters the types of a struct's props. A path is the list of keys that lead to a value.
    module Coercion
      class << self
        #: (untyped) -> bool
        def struct?(klass) = Class === klass && klass.include?(T::Props::WeakConstructor)

        #: (untyped, T::Types::Base, Array[untyped]) -> untyped
        def coerce(value, type, path)
          case (type = T::Utils.resolve_alias(type))
          when T::Private::Types::TypeAlias then coerce(value, type, path)
          when T::Types::Union then union(value, type, path)
          when T::Types::TypedHash then dictionary(value, type, path)
          when T::Types::TypedSet then list(value, type.type, path).to_set
          when T::Types::TypedArray then list(value, type.type, path)
          when T::Types::FixedArray then tuple(value, type.types, path)
          when T::Types::FixedHash then shape(value, type.types, path)
          when T::Types::Simple then instance(value, type, path)
          else type.recursively_valid?(value) ? value : choice(value, type, path)
          end
        end

        private

        #: (untyped, T::Types::Simple, Array[untyped]) -> untyped
        def instance(value, type, path)
          klass = type.raw_type
          return value if type.valid?(value)
          return struct(value, klass, path) if struct?(klass)
          return choice(value, type, path) if klass < T::Enum
          return custom(value, type, path) if T::Props::CustomType === klass

          read = Scalars.read(klass, value)
          type.valid?(read) ? read : refuse(value, type, path)
        end

        #: (untyped, untyped, Array[untyped]) -> untyped
        def struct(value, klass, path)
          given = keyed(value, path)
          arguments = klass.props.each_with_object({}) do |(name, rules), found|
            key = [rules[:serialized_form], name.name].find { |candidate| given.key?(candidate) }
            type = rules.fetch(:type_object)
            next if (rules.key?(:default) || rules.key?(:factory)) && (key.nil? || unfilled?(given[key], type))

            found[name] = prop(given[key], rules, [*path, key || rules[:serialized_form] || name])
          end
          klass.new(**arguments)
        end

        # What `setter_validate:` refuses is the request's fault too.
        #: (untyped, Hash[Symbol, untyped], Array[untyped]) -> untyped
        def prop(value, rules, path)
          coerced = coerce(value, rules.fetch(:type_object), path)
          begin
            rules.fetch(:value_validate_proc).call(coerced) if rules[:setter_validate]
          rescue ArgumentError, TypeError, T::Props::InvalidValueError
            raise BadParameter.new(path, "is not valid")
          end
          coerced
        end

        # A form sends an empty string for a field that was left alone.
        #: (untyped, T::Types::Base) -> bool?
        def unfilled?(value, type) = (value.nil? || value == "") && !type.valid?(value) && !type.valid?(nil)

        #: (untyped, T::Types::Union, Array[untyped]) -> untyped
        def union(value, type, path)
          return value if !value.is_a?(Enumerable) && type.valid?(value)
          return if value == "" && type.valid?(nil)

          members = type.types.reject { |member| T::Types::Simple === member && member.raw_type == NilClass }
          return coerce(value, members.fetch(0), path) if members.one?

          readings = members.lazy.filter_map do |member|
            [coerce(value, member, path)]
          rescue BadParameter
            nil
          end
          (readings.first || refuse(value, type, path)).first
        end

        # A form cannot send an empty list, numbers its nested fields, and starts a multiple choice with a blank.
        #: (untyped, T::Types::Base, Array[untyped]) -> Array[untyped]
        def list(value, element, path)
          return [] if value.nil? || value == ""

          numbered(value, path).reject { |_, item| item == "" && unfilled?(item, element) }
            .map { |index, item| coerce(item, element, [*path, index]) }
        end

        #: (untyped, Array[T::Types::Base], Array[untyped]) -> Array[untyped]
        def tuple(value, types, path)
          items = numbered(value, path)
          raise BadParameter.new(path, "must be a list of #{types.size} values") unless items.size == types.size

          items.zip(types).map { |(index, item), type| coerce(item, T.must(type), [*path, index]) }
        end

        #: (untyped, Hash[untyped, T::Types::Base], Array[untyped]) -> Hash[untyped, untyped]
        def shape(value, types, path)
          given = keyed(value, path)
          types.to_h { |key, type| [key, coerce(given[key.to_s], type, [*path, key])] }
        end

        #: (untyped, T::Types::TypedHash, Array[untyped]) -> Hash[untyped, untyped]
        def dictionary(value, type, path)
          return {} if value.nil? || value == ""

          keyed(value, path).to_h do |key, item|
            [coerce(key, type.keys, [*path, key]), coerce(item, type.values, [*path, key])]
          end
        end

        #: (untyped, Array[untyped]) -> Array[[untyped, untyped]]
        def numbered(value, path)
          return value.each_with_index.map { |item, index| [index, item] } if Array === value
          return value.to_a if Hash === value && value.each_key.all? { |key| key.to_s.b.match?(/\A\d+\z/) }

          raise BadParameter.new(path, value.nil? ? "is missing" : "must be a list")
        end

        #: (untyped, Array[untyped]) -> Hash[String, untyped]
        def keyed(value, path)
          return value.transform_keys(&:to_s) if Hash === value

          raise BadParameter.new(path, value.nil? ? "is missing" : "must be a group of named fields")
        end

        #: (untyped, T::Types::Base, Array[untyped]) -> untyped
        def choice(value, type, path)
          refuse(value, type, path) if value.nil? || value.is_a?(Enumerable)
          choices(type).fetch(value.to_s) { refuse(value, type, path) }
        end

        # The values of an enum by their text. Other types have none.
        #: (untyped) -> Hash[String, untyped]
        def choices(type)
          values =
            case type
            when T::Types::Simple then type.raw_type < T::Enum ? T.unsafe(type.raw_type).values : []
            when T::Types::TEnum then [type.val]
            when T::Types::Enum then type.values
            when T::Types::Intersection then type.types.flat_map { |member| choices(member).values }
            else []
            end
          values.select { |value| type.valid?(value) }
            .to_h { |value| [(T::Enum === value ? value.serialize : value).to_s, value] }
        end

        #: (untyped, untyped, Array[untyped]) -> untyped
        def custom(value, type, path)
          refuse(value, type, path) if value.nil?
          type.raw_type.deserialize(value)
        rescue ArgumentError, TypeError, KeyError
          raise BadParameter.new(path, "is not valid")
        end

        #: (untyped, T::Types::Base, Array[untyped]) -> bot
        def refuse(value, type, path)
          raise BadParameter.new(path, value.nil? ? "is missing" : "must be #{describe(type)}")
        end

        #: (untyped) -> String
        def describe(type)
          if T::Types::Union === type
            return type.types.reject { |member| member.valid?(nil) }.map { |member| describe(member) }.uniq.join(" or ")
          end

          names = choices(type).keys
          return "one of #{names.join(", ")}" if names.any?

          Scalars::KINDS[type.name]&.last || "of type #{type.name}"
        end
      end
    end
  end
end
