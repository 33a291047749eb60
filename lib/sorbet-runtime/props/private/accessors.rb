# typed: true
# frozen_string_literal: true

module T
  module Props
    module Private
      # Defines the methods that a prop gives its class.
      class Accessors
        #: (Decorator) -> void
        def initialize(decorator)
          @owner = decorator.decorated_class
          @hooks_reads = decorator.method(:prop_get).owner != Decorator
          @hooks_writes = decorator.method(:prop_set).owner != Decorator
        end

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def define(name, rules)
          unless rules[:without_accessors]
            define_writer(name, rules) unless rules[:immutable]
            define_reader(name, rules)
          end
          define_redacted_reader(name, rules[:redaction]) if rules[:redaction]
          Foreign.define_readers(@owner, name, rules[:foreign]) if rules[:foreign]
        end

        # Routes an inherited prop through this decorator's hooks, but leaves a handwritten accessor alone.
        #: (Symbol, Hash[Symbol, untyped]) -> void
        def inherit(name, rules)
          return if rules[:without_accessors]

          define_reader(name, rules) if @hooks_reads && generated?(name)
          define_writer(name, rules) if @hooks_writes && !rules[:immutable] && generated?(:"#{name}=")
        end

        private

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def define_reader(name, rules)
          allow_redefinition(name)
          if @hooks_reads || rules.key?(:ifunset)
            @owner.define_method(name) do
              #: self as untyped
              self.class.decorator.prop_get(self, name, rules)
            end
          else
            @owner.attr_reader(name)
          end
        end

        #: (Symbol, Hash[Symbol, untyped]) -> void
        def define_writer(name, rules)
          writer = :"#{name}="
          allow_redefinition(writer)
          if @hooks_writes
            @owner.define_method(writer) do |val|
              #: self as untyped
              self.class.decorator.prop_set(self, name, val, rules)
            end
          elsif aliased?(writer)
            @owner.define_method(writer, &rules.fetch(:setter_proc))
          else
            Native.define_writer(@owner, writer, rules.fetch(:setter_proc))
          end
        end

        #: (Symbol, untyped) -> void
        def define_redacted_reader(name, redaction)
          @owner.define_method(:"#{name}_redacted") do
            value = public_send(name)
            handler = T::Configuration.redaction_handler
            raise "Using `redaction:` on a prop requires specifying `T::Configuration.redaction_handler`" unless handler

            handler.call(value, redaction)
          end
        end

        # Native writers are told apart by owner and name, so a new one would also take over the old one's aliases.
        #: (Symbol) -> bool
        def aliased?(writer)
          return false unless @owner.method_defined?(writer) || @owner.private_method_defined?(writer)

          names = @owner.instance_methods(false) + @owner.private_instance_methods(false) - [writer]
          names.any? { |name| @owner.instance_method(name).original_name == writer }
        end

        # Ruby does not warn about replacing a method that has an alias.
        #: (Symbol) -> void
        def allow_redefinition(name)
          @owner.alias_method(name, name) if $VERBOSE && @owner.method_defined?(name, false)
        end

        #: (Symbol) -> bool
        def generated?(name)
          location = @owner.instance_method(name).source_location
          location.nil? || location.first == __FILE__
        end
      end
    end
  end
end
