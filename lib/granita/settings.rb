# typed: true
# frozen_string_literal: true

module Granita
  # What `Granita.configure` can change. With the defaults, a program behaves as it does on sorbet-runtime.
  class Settings
    SWITCHES = { "1" => true, "true" => true, "0" => false, "false" => false }.freeze
    private_constant :SWITCHES

    # Whether any value is checked at run time.
    #: bool
    attr_reader :checks

    # Whether sigs and inline assertions also check the elements of arrays, hashes and sets.
    #: bool
    attr_reader :deep_checks

    # The most elements of one collection that a deep check looks at, or nil for all of them.
    #: Integer?
    attr_reader :deep_sample

    # Whether to check what sorbet-runtime leaves out: attribute writers, module functions and deserialized props.
    #: bool
    attr_reader :strict

    class << self
      # At first, what the environment says.
      #: -> Settings
      def current = @current || apply(new(ENV))

      #: { (Settings) -> void } -> void
      def change(&)
        changed = current.dup
        yield changed
        if changed.checks && T::Private::RuntimeLevels.skipped_sigs?
          raise ArgumentError, "Checks cannot be turned on again: the methods that ran without them have lost theirs."
        end

        apply(changed)
      end

      private

      # What a setting needs is loaded now, since a signal handler or a Ractor could not.
      #: (Settings) -> Settings
      def apply(settings)
        require_relative "deep_check" if settings.deep_checks
        require_relative "companions" if settings.strict
        @current = settings.freeze
        Native.configure(settings.checks, settings.deep_checks, settings.deep_sample, settings.strict)
        settings
      end
    end

    #: (untyped) -> void
    def initialize(environment)
      @checks = read_switch(environment, "GRANITA_CHECKS", true)
      @deep_checks = read_switch(environment, "GRANITA_DEEP_CHECKS", false)
      @deep_sample = read_count(environment, "GRANITA_DEEP_SAMPLE")
      @strict = read_switch(environment, "GRANITA_STRICT", false)
    end

    #: (bool) -> void
    def checks=(value)
      @checks = boolean(:checks, value)
    end

    #: (bool) -> void
    def deep_checks=(value)
      @deep_checks = boolean(:deep_checks, value)
    end

    #: (untyped) -> void
    def deep_sample=(count)
      unless count.nil? || (Integer === count && count.positive?)
        raise ArgumentError, "deep_sample must be a positive Integer or nil, not #{count.inspect}"
      end

      @deep_sample = count
    end

    #: (bool) -> void
    def strict=(value)
      @strict = boolean(:strict, value)
    end

    private

    # A string such as "false" would count as true.
    #: (Symbol, untyped) -> bool
    def boolean(name, value)
      return value if true.equal?(value) || false.equal?(value)

      raise ArgumentError, "#{name} must be true or false, not #{value.inspect}"
    end

    #: (untyped, String, bool) -> bool
    def read_switch(environment, name, default)
      text = environment[name].to_s
      return default if text.empty?

      SWITCHES.fetch(text.downcase) { raise ArgumentError, "#{name} must be 1, 0, true or false, not #{text.inspect}" }
    end

    #: (untyped, String) -> Integer?
    def read_count(environment, name)
      text = environment[name].to_s
      return if text.empty?
      return text.to_i if text.match?(/\A[1-9]\d*\z/)

      raise ArgumentError, "#{name} must be a positive whole number, not #{text.inspect}"
    end
  end
end
