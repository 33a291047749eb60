# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # How error messages speak of a value.
      module Description
        class << self
          #: (untyped) -> String
          def of_value(value)
            case value
            when nil, true, false then "type #{value.class}"
            else "type #{value.class}#{detail(value)}"
            end
          end

          # What a sig or an inline assertion has against the value, or nil. A path into it starts with `name`.
          #: (T::Types::Base, untyped, Symbol | String) -> String?
          def objection(type, value, name)
            return unless Granita::Native.checks?

            type.error_message_for_obj(value) ||
              (Granita::DeepCheck.new.objection(type, value, name) if Granita::Native.deep_checks?)
          end

          # A shape with the keys of `hash` and the classes of its values.
          #: (Hash[untyped, untyped]) -> String
          def of_shape(hash)
            "{#{hash.map { |key, value| "#{label(key)} #{value.class}" }.join(", ")}}"
          end

          # A key of a shape, with the colon or arrow that follows it.
          #: (untyped) -> String
          def label(key)
            text = key.inspect
            Symbol === key && text == ":#{key}" ? "#{key}:" : "#{text} =>"
          end

          # The narrowest type that says what `value` holds.
          #: (untyped) -> untyped
          def infer(value)
            case value
            when true, false then T::Boolean
            when ::Array then T::Array[infer_all(value)]
            when ::Hash then T::Hash[infer_all(value.keys), infer_all(value.values)]
            when ::Range
              T::Range[value.begin.nil? && value.end.nil? ? T.untyped : infer_all([value.begin, value.end].compact)]
            when ::Enumerator::Lazy then T::Enumerator::Lazy[infer_all(value)]
            when ::Enumerator::Chain then T::Enumerator::Chain[infer_all(value)]
            when ::Enumerator then T::Enumerator[infer_all(value)]
            when ::Set then T::Set[infer_all(value)]
            else value.class
            end
          end

          private

          #: (untyped) -> String
          def detail(value)
            if value.method(:inspect).owner == Kernel
              " with hash #{value.hash}"
            elsif T::Configuration.include_value_in_type_errors?
              " with value #{T::Utils.string_truncate_middle(value.inspect, 30, 30)}"
            else
              ""
            end
          rescue StandardError, SystemStackError
            " with unprintable value"
          end

          #: (Enumerable[untyped]) -> untyped
          def infer_all(values)
            types = []
            begin
              values.each { |value| types << infer(value) }
            rescue StandardError
              return T.untyped
            end
            types.uniq!(&:__id__)
            types.size > 1 ? T::Types::Union.new(types) : types.fetch(0) { T.noreturn }
          end
        end
      end
    end
  end
end
