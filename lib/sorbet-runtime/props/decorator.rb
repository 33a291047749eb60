# typed: true
# frozen_string_literal: true

module T
  module Props
    # Holds one class's props, and declares new ones. Plugins and subclasses override its public methods.
    class Decorator
      class NoRulesError < StandardError; end

      SAFE_NAME = /\A[A-Za-z_][A-Za-z0-9_-]*\z/
      SAFE_ACCESSOR_KEY_NAME = /\A@[A-Za-z_][A-Za-z0-9_-]*\z/

      # Ruby's own methods only: what a library adds to Object must not depend on when this file loads.
      BANNED_METHOD_NAMES = %i[
        __id__ __send__ class clone define_singleton_method display dup enum_for extend freeze hash inspect
        instance_eval instance_exec instance_variable_get instance_variable_set instance_variables itself method
        methods object_id private_methods protected_methods public_method public_methods public_send
        remove_instance_variable send singleton_class singleton_method singleton_methods taint tap then to_enum
        to_s trust untaint untrust yield_self
      ].select { |name| Object.method_defined?(name) }.to_h { |name| [name, true] }.freeze

      VALID_RULE_KEYS = %i[
        _tnilable clobber_existing_method! enum extra foreign ifunset immutable override redaction sensitivity
        setter_validate without_accessors
      ].to_h { |key| [key, true] }.freeze
      private_constant :VALID_RULE_KEYS

      #: (untyped) -> void
      def initialize(klass)
        @class = klass
        @props = {}
        @plans = nil
        @accessors = nil
        klass.plugins.each { |plugin| Plugin::Private.apply_decorator_methods(plugin, self) }
      end

      #: -> Module[top]
      def decorated_class = @class

      # The table is copied on the first declaration after it has been handed out, and not on each one.
      #: -> Hash[Symbol, Hash[Symbol, untyped]]
      def props = @props.freeze

      #: -> Array[Symbol]
      def all_props = props.keys

      #: (Symbol | String) -> Hash[Symbol, untyped]
      def prop_rules(prop) = props[prop.to_sym] || raise("No such prop: #{prop.inspect}")

      #: (Symbol) -> bool
      def valid_rule_key?(key) = VALID_RULE_KEYS.key?(key)

      #: (Symbol | String, untyped) -> void
      def validate_prop_value(prop, val)
        prop_rules(prop).fetch(:value_validate_proc).call(val)
      end

      #: (Object, Symbol | String, untyped, ?Hash[Symbol, untyped]) -> untyped
      def prop_set(instance, prop, val, rules = prop_rules(prop))
        instance.instance_exec(val, &rules.fetch(:setter_proc))
      end
      alias set prop_set

      # The prop's value, or a copy of its `ifunset:` in place of nil.
      #: (Object, Symbol | String, ?Hash[Symbol, untyped]) -> untyped
      def prop_get(instance, prop, rules = prop_rules(prop))
        value = instance.instance_variable_get(rules[:accessor_key])
        return value unless value.nil?

        fallback = rules[:ifunset]
        Utils.deep_clone(fallback) if fallback
      end

      #: (Object, Symbol | String, ?Hash[Symbol, untyped]) -> untyped
      def prop_get_if_set(instance, prop, rules = prop_rules(prop))
        instance.instance_variable_get(rules[:accessor_key])
      end
      alias get prop_get_if_set

      #: (Object, Symbol, untyped) -> untyped
      def prop_get_logic(_instance, _prop, value) = value

      # Declares a prop: validates `rules`, completes them, and defines the accessors.
      #: (Symbol | String, untyped, ?Hash[Symbol, untyped]) -> void
      def prop_defined(name, cls, rules = {})
        T::Private::Preload.for_props
        name = name.to_sym
        declared = T::Utils.coerce(cls)
        non_nil = declared.unwrap_nilable if T::Types::Union === declared
        rules[:_tnilable] = true if non_nil || defaults_to_its_own_nil?(declared, rules)
        type = non_nil || declared #: untyped
        plain = ::Module === cls ? cls : class_or_type(type)
        if (values = rules[:enum])
          functions = T #: as untyped
          type = functions.all(type, T.deprecated_enum(values))
          declared = non_nil ? T.nilable(type) : type
        end

        prop_validate_definition!(name, ::Module === plain ? plain : nearest_class(plain), rules, declared)
        complete_rules(name, rules, plain, declared)
        Private::Setter.new(@class, name, type, rules).add_procs_to(rules)
        Private::Overrides.validate(@class, name, rules, redeclared: @props.key?(name)) if rules[:override]
        add_prop_definition(name, rules)
        accessors.define(name, rules)
      end

      #: (Symbol, Module[top], Hash[Symbol, untyped], T::Types::Base) -> void
      def prop_validate_definition!(name, _cls, rules, _type)
        validate_prop_name(name)
        rules.each_key { |key| reject_rule_keys(name, rules) unless VALID_RULE_KEYS[key] || valid_rule_key?(key) }
        reject_banned_name(name, rules) if BANNED_METHOD_NAMES[name]
        Private::Foreign.validate(name, rules) if rules[:foreign]
        extra = rules[:extra]
        return if extra.nil? || extra.is_a?(::Hash)

        raise ArgumentError, "Extra metadata must be a Hash in prop #{@class.name}.#{name}"
      end

      #: (Symbol, Hash[Symbol, untyped]) -> void
      def add_prop_definition(name, rules)
        if !rules.delete(:override) && @props.key?(name)
          raise ArgumentError, "Attempted to redefine prop #{name.inspect} on class #{@class} that's already " \
                               "defined without specifying :override => true: #{prop_rules(name)}"
        end

        @props = @props.dup if @props.frozen?
        @props[name] = rules.freeze
        discard_plans if @plans
      end

      #: (Module[top]) -> void
      def plugin(mod)
        @class.plugins << mod
        Plugin::Private.apply_class_methods(mod, @class)
        adopt_plugin(mod)
      end

      # Passes this class's plugins and props on to one that inherits from it or mixes it in.
      #: (untyped) -> void
      def model_inherited(child)
        child.extend(ClassMethods)
        plugins = @class.plugins
        child.plugins.concat(plugins)
        existing = child.instance_variable_get(:@decorator)
        plugins.each do |plugin|
          Plugin::Private.apply_class_methods(plugin, child)
          existing&.adopt_plugin(plugin)
        end
        props.each do |name, rules|
          child.decorator.add_prop_definition(name, rules.dup)
          child.decorator.accessors.inherit(name, rules)
        end
      end

      protected

      #: -> Private::Accessors
      def accessors = @accessors ||= Private::Accessors.new(self)

      #: (Module[top]) -> void
      def adopt_plugin(plugin)
        Plugin::Private.apply_decorator_methods(plugin, self)
        @accessors = nil
        discard_plans if @plans
      end

      private

      # All that is derived from the props. The extension calls this when the class has no plan attached.
      #: -> Private::Plans
      def plans = @plans ||= Private::Plans.new(self)

      #: -> void
      def discard_plans
        @plans = nil
        Private::Native.forget_plans
      end

      #: (T::Types::Base, Hash[Symbol, untyped]) -> bool?
      def defaults_to_its_own_nil?(type, rules)
        rules.fetch(:default, true).nil? && (T::Types::Untyped === type || NilClass.equal?(class_or_type(type)))
      end

      #: (T::Types::Base) -> (Module[top] | T::Types::Base)
      def class_or_type(type) = T::Types::Simple === type ? type.raw_type : type

      #: (T::Types::Base) -> Module[top]
      def nearest_class(type)
        case type
        when T::Types::TypedArray, T::Types::FixedArray then ::Array
        when T::Types::TypedHash, T::Types::FixedHash then ::Hash
        when T::Types::TypedSet then type.underlying_class
        else Object
        end
      end

      #: (Symbol, Hash[Symbol, untyped], Module[top] | T::Types::Base, T::Types::Base) -> void
      def complete_rules(name, rules, plain, declared)
        rules[:type] = plain
        rules[:type_object] = declared
        rules[:accessor_key] = :"@#{name}"
        classify_sensitivity(name, rules)
        rules[:extra] = rules[:extra].freeze
        return unless T::Types::TypedArray === plain

        element = class_or_type(T::Utils.unwrap_nilable(plain.type) || plain.type)
        rules[:array] = element if ::Module === element
      end

      #: (Symbol, Hash[Symbol, untyped]) -> void
      def classify_sensitivity(name, rules)
        handler = T::Configuration.normalize_sensitivity_and_pii_handler
        labels = handler ? handler.call({ sensitivity: rules[:sensitivity] }) : rules
        rules[:sensitivity] = labels[:sensitivity]
        rules[:pii] = pii = labels[:pii]
        model = @class #: as untyped
        return unless pii && ::Class === @class && model.respond_to?(:contains_pii?) && !model.contains_pii?

        raise ArgumentError, "Cannot define pii prop `#{@class}##{name}` because `#{@class}` is `contains_no_pii`"
      end

      #: (Symbol | String) -> void
      def validate_prop_name(name)
        return if Granita::Native.plain_name?(name) || SAFE_NAME.match?(name)

        raise ArgumentError, "Invalid prop name in #{@class.name}: #{name}"
      end

      #: (Symbol, Hash[Symbol, untyped]) -> bot
      def reject_rule_keys(name, rules)
        if rules.key?(:pii)
          raise ArgumentError,
                "The 'pii:' option for props has been renamed to 'sensitivity:' (in prop #{@class.name}.#{name})"
        end

        keys = rules.keys.reject { |key| valid_rule_key?(key) }
        raise ArgumentError, "Invalid prop arg#{"s" if keys.size > 1} supplied in #{self}: #{keys.inspect}"
      end

      #: (Symbol, Hash[Symbol, untyped]) -> void
      def reject_banned_name(name, rules)
        return if rules[:clobber_existing_method!] || rules[:without_accessors]

        existing = (@class.method_defined?(name) ? @class : Object).instance_method(name)
        raise ArgumentError, "#{name} can't be used as a prop in #{@class} because a method with that name already " \
                             "exists (defined by #{existing.owner} at #{existing.source_location || "<unknown>"}). " \
                             "(If using this name is unavoidable, try `without_accessors: true`.)"
      end
    end
  end
end
