# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # Turns a class's props into the plans that its native methods follow. Each is made on first use, and the
      # decorator drops them all when its props or plugins change.
      class Plans
        CONSTRUCTION_STEPS = %i[
          construct_props_with_defaults construct_props_without_defaults props_with_defaults props_without_defaults
        ].freeze

        #: (Decorator) -> void
        def initialize(decorator)
          @decorator = decorator
          @class = decorator.decorated_class
        end

        #: -> Hash[Symbol, ApplyDefault]
        def defaults
          @defaults ||= @decorator.props.transform_values { |rules| rules[ApplyDefault::RULE] }.compact.freeze
        end

        # The bound setters of the other props.
        #: -> Hash[Symbol, Proc]
        def without_defaults
          @without_defaults ||=
            @decorator.props.reject { |name, _| defaults.key?(name) }
              .transform_values { |rules| rules.fetch(:_bound_setter_proc) }.freeze
        end

        #: -> Object
        def constructor
          @constructor ||= Native.constructor(constructor_parameters, Route.for_object(@decorator, *CONSTRUCTION_STEPS))
        end

        #: -> Object
        def serializer
          @serializer || (require_lazy_evaluation && build_serializer)
        end

        #: -> Object
        def deserializer
          @deserializer || (require_lazy_evaluation && build_deserializer)
        end

        #: -> Object
        def shortcuts
          @shortcuts ||= Native.shortcuts(
            Route.for_instances(@class, :serialize, :deserialize, :with_existing_hash, :recursive_stringify_keys),
            Route.for_object(@class, :from_hash, :allocate),
            Route.for_object(@decorator, :from_hash)
          )
        end

        # The serialisation methods that have no plan yet, each with what makes it.
        #: -> Hash[Symbol, Method]
        def pending
          { serialize: (method(:build_serializer) unless @serializer),
            deserialize: (method(:build_deserializer) unless @deserializer) }.compact
        end

        private

        #: -> Array[Object]
        def constructor_parameters
          absence = Constructor::DecoratorMethods === @decorator ? :nil : :unset
          defaults.map { |name, default| parameter(name, default.bound_setter_proc, *fallback_for(default)) } +
            without_defaults.map { |name, bound_proc| parameter(name, bound_proc, absence, nil) }
        end

        #: (Symbol, Proc, Symbol, untyped) -> Object
        def parameter(name, bound_proc, fallback, operand)
          Native.parameter(@class, name, variable_of(name), Setter.compile_bound(bound_proc, @class), fallback, operand)
        end

        #: (ApplyDefault) -> [Symbol, untyped]
        def fallback_for(default)
          [default.kind, default.kind == :shared ? default.default : default]
        end

        #: -> bool
        def require_lazy_evaluation
          return true if HasLazilySpecializedMethods.lazy_evaluation_enabled? || @decorator.props.empty?

          raise HasLazilySpecializedMethods::SourceEvaluationDisabled
        end

        #: -> Object
        def build_serializer
          fields = stored_props.map do |name, rules|
            field(name, rules, Conversions.new(:serialize), rules[:fully_optional] ? :unset : :required, nil)
          end
          @serializer = Native.layout(fields, distinct_keys?)
        end

        #: -> Object
        def build_deserializer
          fields = stored_props.map do |name, rules|
            field(name, rules, Conversions.new(:deserialize), *fallback_on_read(name, rules))
          end
          @deserializer = Native.layout(fields, distinct_keys?)
        end

        #: -> Hash[Symbol, Hash[Symbol, untyped]]
        def stored_props = @decorator.props.reject { |_, rules| rules[:dont_store] }

        #: -> bool
        def distinct_keys? = stored_props.map { |name, rules| key_of(name, rules) }.uniq!.nil?

        #: (Symbol, Hash[Symbol, untyped]) -> String
        def key_of(name, rules) = -String.new(rules.fetch(:serialized_form) { name.name }, encoding: Encoding::UTF_8)

        #: (Symbol, Hash[Symbol, untyped]) -> [Symbol, untyped]
        def fallback_on_read(name, rules)
          return [rules[:raise_on_nil_write] ? :noted : :nil, nil] if Utils.optional_prop?(rules)
          return [:required, nil] unless (default = defaults[name])

          kind, operand = fallback_for(default)
          String === operand ? [:string, operand] : [kind, operand]
        end

        #: (Symbol, Hash[Symbol, untyped], Conversions, Symbol, untyped) -> Object
        def field(name, rules, conversions, fallback, operand)
          key = key_of(name, rules)
          [name, key].each { |text| require_match(Decorator::SAFE_NAME, text) }
          type = rules.fetch(:type_object)
          conversion = conversions.compile(T::Utils.unwrap_nilable(type) || type)
          Native.field(@class, name, variable_of(name), key, conversion, fallback, operand)
        end

        #: (Symbol) -> Symbol
        def variable_of(name)
          require_match(Decorator::SAFE_ACCESSOR_KEY_NAME, @decorator.prop_rules(name).fetch(:accessor_key))
        end

        # A plugin may have changed the rules since they were validated.
        #: (Regexp, untyped) -> untyped
        def require_match(pattern, name)
          pattern.match?(name) ? name : raise("Invalid name among the props of #{@class}: #{name.inspect}")
        end
      end
    end
  end
end
