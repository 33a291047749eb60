# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # A prop's `default:` or `factory:`.
      class ApplyDefault
        # The rule that holds it.
        RULE = :_t_props_private_apply_default

        # How a value is made: :shared, :empty_array, :empty_hash, :copy or :factory.
        #: Symbol
        attr_reader :kind

        #: Proc
        attr_reader :bound_setter_proc

        class << self
          #: (Module[top], Hash[Symbol, untyped]) -> ApplyDefault?
          def for(cls, rules)
            if rules.key?(:factory)
              new(cls, :factory, T.let(rules[:factory], T.any(Method, Proc)), rules)
            elsif rules.key?(:default)
              new(cls, kind_for(rules[:default]), rules[:default], rules)
            end
          end

          private

          #: (untyped) -> Symbol
          def kind_for(value)
            case value
            when true, false, nil, Symbol, Numeric then :shared
            when String then value.frozen? ? :shared : :copy
            when ::Array then blank?(value, ::Array) ? :empty_array : :copy
            when ::Hash then blank?(value, ::Hash) && value.default.nil? ? :empty_hash : :copy
            when T::Enum then :shared # Last, so that the common cases do not load it.
            else :copy
            end
          end

          #: (Array[untyped] | Hash[untyped, untyped], Class[top]) -> bool
          def blank?(collection, klass) = collection.instance_of?(klass) && collection.empty?
        end

        #: (Module[top], Symbol, untyped, Hash[Symbol, untyped]) -> void
        def initialize(cls, kind, source, rules)
          @class = cls
          @kind = kind
          @source = source
          @accessor_key = rules.fetch(:accessor_key)
          @bound_setter_proc = rules.fetch(:_bound_setter_proc)
        end

        #: -> untyped
        def default
          case @kind
          when :shared then @source
          when :empty_array then []
          when :empty_hash then {}
          when :copy then Utils.deep_clone(@source)
          else @class.class_exec(&@source)
          end
        end

        # Only what a factory gives is checked.
        #: (Object) -> void
        def set_default(instance)
          if @kind == :factory
            @bound_setter_proc.call(instance, default)
          else
            instance.instance_variable_set(@accessor_key, default)
          end
        end
      end
    end
  end
end
