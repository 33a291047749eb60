# typed: true
# frozen_string_literal: true

module T
  module Props
    module Serializable
      # @requires_ancestor: Decorator
      module DecoratorMethods
        include HasLazilySpecializedMethods::DecoratorMethods

        #: (Symbol) -> bool
        def valid_rule_key?(key) = key == :dont_store || key == :name || key == :raise_on_nil_write || super

        #: -> Array[Symbol]
        def required_props = props.select { |_, rules| Utils.required_prop?(rules) }.keys

        #: (Symbol | String) -> bool?
        def prop_dont_store?(prop) = prop_rules(prop)[:dont_store]

        #: -> Hash[String, Symbol]
        def prop_by_serialized_forms = @class.prop_by_serialized_forms

        #: (Symbol | String) -> String
        def prop_serialized_form(prop) = prop_rules(prop)[:serialized_form]

        #: (Symbol | String) -> Symbol
        def serialized_form_prop(serialized_form)
          prop_by_serialized_forms[serialized_form.to_s] || raise("No such serialized form: #{serialized_form.inspect}")
        end

        #: (untyped, ?bool) -> untyped
        def from_hash(hash, strict = false) # rubocop:disable Style/OptionalBooleanParameter
          raise ArgumentError, "#{hash.inspect} provided to from_hash" unless hash.is_a?(::Hash)

          instance = @class.allocate
          instance.deserialize(hash, strict)
          instance
        end

        # The value of the prop that is stored as "_id", if there is one.
        #: (Object) -> untyped
        def get_id(instance)
          prop = prop_by_serialized_forms["_id"]
          get(instance, prop) if prop
        end

        # What `deserialize` found under keys that belong to no prop.
        #: (Object) -> Hash[untyped, untyped]
        def extra_props(instance) = instance.instance_variable_get(:@_extra_props) || {}.freeze

        #: (Object, untyped) -> void
        def pretty_print_extra(instance, pp)
          extra = extra_props(instance)
          return if pp.is_a?(PP) || extra.empty?

          pp.breakable
          pp.group(1, "@_extra_props=<", ">") do
            pp.seplist(extra, -> { pp.breakable }, :each_pair) do |key, value|
              pp.text("#{key}=")
              value.pretty_print(pp)
            end
          end
        end

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def add_prop_definition(prop, rules)
          # sorbet-runtime lets a stray `sig` before a class's first prop pass, so programs have them.
          T::Private::DeclState.current.forget_declarations_for(@class) if @props.empty?
          rules[:serialized_form] = key = rules[:name] || prop.name
          super
          prop_by_serialized_forms[key] = prop
        end

        #: (Symbol | String, Module[top], Hash[Symbol, untyped], T::Types::Base) -> void
        def prop_validate_definition!(name, cls, rules, type)
          super
          if (key = rules[:name])
            raise ArgumentError, "Invalid name in prop #{@class.name}.#{name}: #{key.inspect}" unless key.is_a?(String)

            validate_prop_name(key)
          end
          flag = rules[:raise_on_nil_write]
          return if flag.nil? || flag == true

          raise ArgumentError, "The value of `raise_on_nil_write` if specified must be `true` (given: #{flag})."
        end

        #: (String) -> bot
        def raise_nil_deserialize_error(hkey)
          raise "Tried to deserialize a required prop from a nil value. You should provide a `default: or factory:` " \
                "for this prop. prop=#{hkey} klass=#{decorated_class.name}"
        end

        private

        # Under `strict`, holds what was read to the setters' standard. Where nil may stand is for reading to decide.
        #: (Object) -> void
        def check_deserialized_props(instance)
          props.each_value do |rules|
            value = instance.instance_variable_get(rules[:accessor_key])
            next if nil.equal?(value)
            next if !rules[:setter_validate] && Granita::Native.accepts_elements?(rules[:type_object], value)

            rules.fetch(:value_validate_proc).call(value)
          end
        end

        #: (Object, Hash[untyped, untyped], untyped) -> Hash[untyped, untyped]?
        def keep_extra_props(instance, hash, strict)
          known = prop_by_serialized_forms
          extra = hash.reject { |key, _| known.key?(key) }
          return if extra.empty?
          raise "Unknown properties for #{instance.class.name}: #{extra.keys.inspect}" if strict

          instance.instance_variable_set(:@_extra_props, extra)
        end

        #: (Object, Object, Hash[untyped, untyped]) -> void
        def reject_unknown_changes(original, copy, changes)
          before = extra_props(original)
          after = extra_props(copy)
          return if before == after

          unexpected = after.reject { |key, value| before.key?(key) && before[key] == value }
          raise ArgumentError, "Unexpected arguments: input(#{changes}), unexpected(#{unexpected})"
        end

        # Raises `error` again, saying where it arose. An ArgumentError becomes a TypeError, as does an error whose
        # class cannot be made from a message.
        #: (StandardError, Symbol, Symbol) -> bot
        def raise_with_context(error, action, prop)
          message = "Error in #{decorated_class.name}#__t_props_generated_#{action}: #{error.message}\n" \
                    "while trying to #{action} the prop `#{prop}`"
          begin
            raise error.class.new(message), cause: error
          rescue ArgumentError
            raise TypeError.new(message), cause: error
          end
        end
      end
    end
  end
end
