# typed: true
# frozen_string_literal: true

module T
  module Private
    # Decides which checks run. A setting is fixed once it has been read, because a check that was
    # built under the old setting would silently keep it.
    module RuntimeLevels
      LEVELS = %i[always tests never].freeze

      # Test suites reset these four by name.
      @check_tests = false
      @wrapped_tests_with_validation = false
      @default_checked_level = :always
      @has_read_default_checked_level = false

      class << self
        # Whether a sig of this level is enforced.
        #: (Symbol) -> bool
        def checks_at?(level)
          return false unless level == :always || (level == :tests && check_tests?)
          return true if Granita::Native.checks?

          @skipped_sigs ||= true
          false
        end

        # Whether a sig has been left unenforced because every check was off.
        #: -> bool
        def skipped_sigs? = @skipped_sigs == true

        # Whether checks at the `:tests` level run.
        #: -> bool
        def check_tests?
          @wrapped_tests_with_validation ||= true
          @check_tests
        end

        #: -> void
        def enable_checking_in_tests
          if @wrapped_tests_with_validation && !@check_tests
            places = Methods.all_checked_tests_sigs.map { |sig| "\n- #{sig.method.source_location&.join(":")}" }
            raise "Toggle `:tests`-level runtime type checking earlier. " \
                  "There are already some methods or type aliases wrapped with `.checked(:tests)`:#{places.join}"
          end

          _toggle_checking_tests(true)
        end

        #: (bool) -> void
        def _toggle_checking_tests(checked)
          @check_tests = checked
        end

        #: -> Symbol
        def default_checked_level
          @has_read_default_checked_level ||= true
          @default_checked_level
        end

        #: (Symbol) -> void
        def default_checked_level=(level)
          if @has_read_default_checked_level
            raise "Set the default checked level earlier. There are already some methods whose sig blocks " \
                  "have evaluated which would not be affected by the new default."
          end
          raise "Invalid `checked` level '#{level}'. Use one of: #{LEVELS}." unless LEVELS.include?(level)

          @default_checked_level = level
        end

        private

        #: -> void
        def set_enable_checking_in_tests_from_environment
          enable_checking_in_tests if ENV.key?("SORBET_RUNTIME_ENABLE_CHECKING_IN_TESTS")
        end

        #: -> void
        def set_default_checked_level_from_environment
          level = ENV.fetch("SORBET_RUNTIME_DEFAULT_CHECKED_LEVEL", nil)
          self.default_checked_level = level.to_sym if level
        end
      end

      set_enable_checking_in_tests_from_environment
      set_default_checked_level_from_environment
    end
  end
end
