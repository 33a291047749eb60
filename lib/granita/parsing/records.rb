# typed: true
# frozen_string_literal: true

module Granita
  module Parsing
    # Reads structs and shapes, whose fields may come under a string or a symbol.
    class Records
      #: (Parser, Symbol) -> void
      def initialize(parser, unknown_keys)
        @parser = parser
        @unknown_keys = unknown_keys
      end

      #: (untyped, Hash[untyped, untyped]) -> Outcome
      def read_struct(klass, hash)
        outcome = Outcome.new({})
        rest = by_name(hash)
        klass.props.each do |name, rules|
          given = [*rest.delete(name.name), *rest.delete(rules[:serialized_form])]
          next if given.empty? && optional?(rules)

          outcome.value[name] = outcome.take(read_field(rules.fetch(:type_object), given)) { ".#{name}" }
        end
        note_unknown(outcome, rest)
        outcome.ok? ? construct(klass, outcome) : outcome
      end

      #: (T::Types::FixedHash, Hash[untyped, untyped]) -> Outcome
      def read_shape(shape, hash)
        outcome = Outcome.new({})
        rest = by_name(hash)
        shape.types.each do |key, type|
          given = rest.delete(Symbol === key ? key.name : key) || []
          next if given.empty? && type.valid?(nil)

          outcome.value[key] = outcome.take(read_field(type, given)) { Scalars.step(key) }
        end
        note_unknown(outcome, rest)
        outcome
      end

      private

      # The values that came under each name.
      #: (Hash[untyped, untyped]) -> Hash[untyped, Array[untyped]]
      def by_name(hash)
        hash.each_with_object({}) { |(key, value), named| (named[Symbol === key ? key.name : key] ||= []) << value }
      end

      #: (Hash[Symbol, untyped]) -> bool
      def optional?(rules)
        rules.key?(:default) || rules.key?(:factory) || (!rules[:raise_on_nil_write] && rules[:type_object].valid?(nil))
      end

      #: (T::Types::Base, Array[untyped]) -> Outcome
      def read_field(type, given)
        return @parser.read(type, given.first) if given.size == 1

        Outcome.wrong(given.empty? ? "is missing" : "is given more than once")
      end

      #: (Outcome, Hash[untyped, Array[untyped]]) -> void
      def note_unknown(outcome, rest)
        outcome.ignored += rest.size
        return unless @unknown_keys == :report

        rest.each_key do |key|
          is_word = String === key && key.b.match?(/\A\w{1,60}\z/)
          outcome.add(is_word ? ".#{key}" : Scalars.step(key), "is not a known field")
        end
      end

      # A `setter_validate:` or an `initialize` may still object. Only the class of its error is safe to pass on.
      #: (untyped, Outcome) -> Outcome
      def construct(klass, outcome)
        outcome.value = klass.new(**outcome.value)
        outcome
      rescue ArgumentError, TypeError, T::Props::Error => e
        @parser.refusal ||= e
        Outcome.wrong("#{klass}.new raised #{e.class}")
      end
    end
  end
end
