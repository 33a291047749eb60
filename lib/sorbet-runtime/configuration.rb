# typed: true
# frozen_string_literal: true

module T
  # Process-wide settings. Each `*_handler=` takes anything that responds to `call`, or `nil` for the default,
  # and the method of the same name without `=` reports an event to that handler.
  module Configuration
    DEFAULT_SCALAR_TYPES = %w[NilClass TrueClass FalseClass Integer Float String Symbol Time T::Enum]
      .to_h { |name| [name, true] }.freeze
    DEFAULT_MODULE_NAME_MANGLER = ->(mod) { ::Module.instance_method(:name).bind_call(mod) }
    private_constant :DEFAULT_SCALAR_TYPES, :DEFAULT_MODULE_NAME_MANGLER

    @include_value_in_type_errors = true
    @legacy_t_enum_migration_mode = false

    class << self
      # Given a prop's value and its `redaction:` option, returns what to show instead.
      #: untyped
      attr_accessor :redaction_handler

      # Given a prop's `{sensitivity:, pii:}`, returns the hash to use instead.
      #: untyped
      attr_accessor :normalize_sensitivity_and_pii_handler

      # Patterns for the paths of files that may extend a sealed class or module declared elsewhere.
      #: Array[Regexp]?
      attr_reader :sealed_violation_whitelist

      #: untyped
      attr_writer :module_name_mangler

      # Turns on the checks marked `.checked(:tests)`. Call it before any of them is first used.
      #: -> void
      def enable_checking_for_sigs_marked_checked_tests = Private::RuntimeLevels.enable_checking_in_tests

      # The level of sigs that have no `.checked`. Set it before any sig is evaluated.
      #: (Symbol) -> void
      def default_checked_level=(level)
        Private::RuntimeLevels.default_checked_level = level
      end

      # Also looks for overridden final methods at every `include`, `extend` and subclass definition.
      #: -> void
      def enable_final_checks_on_hooks = Private::Methods.set_final_checks_on_hooks(true)

      #: -> void
      def reset_final_checks_on_hooks = Private::Methods.set_final_checks_on_hooks(false)

      #: -> bool
      def include_value_in_type_errors? = @include_value_in_type_errors

      #: -> void
      def include_value_in_type_errors
        @include_value_in_type_errors = true
      end

      # Keeps values, which may be sensitive, out of the messages of type errors.
      #: -> void
      def exclude_value_in_type_errors
        @include_value_in_type_errors = false
      end

      #: -> bool
      def legacy_t_enum_migration_mode? = @legacy_t_enum_migration_mode

      # Lets enum values stand in for their serialized strings, reporting each use to `soft_assert_handler`.
      #: -> void
      def enable_legacy_t_enum_migration_mode
        T::Enum.include(T::Enum::LegacyMigrationMode)
        @legacy_t_enum_migration_mode = true
      end

      #: -> void
      def disable_legacy_t_enum_migration_mode
        @legacy_t_enum_migration_mode = false
      end

      # For `T.let`, `T.must` and the other inline assertions. Receives the error and `{kind:, value:, type:}`.
      #: (untyped) -> void
      def inline_type_error_handler=(handler)
        @inline_type_error_handler = callable(handler)
      end

      #: (Exception, ?Hash[Symbol, untyped]) -> nil
      def inline_type_error_handler(error, opts = {})
        handler = @inline_type_error_handler or raise error
        arity_of(handler) == 1 ? handler.call(error) : handler.call(error, opts)
        nil
      end

      # For a sig block that misuses the builder. Receives the error and the location of the sig.
      #: (untyped) -> void
      def sig_builder_error_handler=(handler)
        @sig_builder_error_handler = callable(handler)
      end

      #: (Exception, untyped) -> nil
      def sig_builder_error_handler(error, location)
        handler = @sig_builder_error_handler
        unless handler
          raise ArgumentError, "#{location.path}:#{location.lineno}: Error interpreting `sig`:\n  #{error.message}\n\n"
        end

        handler.call(error, location)
        nil
      end

      # For a sig that does not fit its method or the one it overrides.
      # Receives the error and `{method:, declaration:, signature:, super_signature:}`.
      #: (untyped) -> void
      def sig_validation_error_handler=(handler)
        @sig_validation_error_handler = callable(handler)
      end

      #: (Exception, ?Hash[Symbol, untyped]) -> nil
      def sig_validation_error_handler(error, opts = {})
        handler = @sig_validation_error_handler or raise error
        handler.call(error, opts)
        nil
      end

      # For a wrong argument, result or prop. Receives the signature (`nil` for a prop) and
      # `{message:, pretty_message:, kind:, name:, type:, value:, location:}`.
      #: (untyped) -> void
      def call_validation_error_handler=(handler)
        @call_validation_error_handler = callable(handler)
      end

      #: (untyped, ?Hash[Symbol, untyped]) -> nil
      def call_validation_error_handler(signature, opts = {})
        handler = @call_validation_error_handler or raise TypeError, opts[:pretty_message]
        handler.call(signature, opts)
        nil
      end

      # For notices. Receives a message and a hash of details; the default prints them.
      #: (untyped) -> void
      def log_info_handler=(handler)
        @log_info_handler = callable(handler)
      end

      #: (String, untyped) -> untyped
      def log_info_handler(message, extra) = notify(@log_info_handler, message, extra)

      # For faults that need not stop the program. Receives a message and a hash of details; the default prints them.
      #: (untyped) -> void
      def soft_assert_handler=(handler)
        @soft_assert_handler = callable(handler)
      end

      #: (String, untyped) -> untyped
      def soft_assert_handler(message, extra) = notify(@soft_assert_handler, message, extra)

      # The names of the classes that props serialize as they are, as the keys of a hash.
      #: -> Hash[String, bool]
      def scalar_types = @scalar_types || DEFAULT_SCALAR_TYPES

      #: ((Enumerable[String] & Kernel)?) -> void
      def scalar_types=(names)
        raise ArgumentError, "Provided values must all be class name strings." unless names.nil? || names.all?(String)

        @scalar_types = names&.to_h { |name| [name, true] }.freeze
      end

      # Given a class or module, returns the name by which generated code refers to it.
      #: -> untyped
      def module_name_mangler = @module_name_mangler || DEFAULT_MODULE_NAME_MANGLER

      #: (untyped) -> void
      def sealed_violation_whitelist=(patterns)
        if @sealed_violation_whitelist
          raise ArgumentError, "Cannot overwrite sealed_violation_whitelist after setting it"
        end
        raise TypeError, "sealed_violation_whitelist= accepts an Array of Regexp" unless ::Array === patterns
        raise TypeError, "sealed_violation_whitelist accepts an Array of Regexp" unless patterns.all?(Regexp)

        @sealed_violation_whitelist = patterns
      end

      # Runs the block without the warnings of `ruby -w`.
      #: [R] { -> R } -> R
      def without_ruby_warnings(&)
        return yield unless $VERBOSE

        begin
          $VERBOSE = false
          yield
        ensure
          $VERBOSE = true
        end
      end

      private

      #: (untyped) -> untyped
      def callable(handler)
        return handler if handler.nil? || handler.respond_to?(:call)

        raise ArgumentError, "Provided value must respond to :call"
      end

      #: (untyped) -> Integer
      def arity_of(handler) = handler.respond_to?(:arity) ? handler.arity : handler.method(:call).arity

      #: (untyped, String, untyped) -> untyped
      def notify(handler, message, extra) = handler ? handler.call(message, extra) : puts("#{message}, extra: #{extra}")
    end
  end
end
