# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # `granita rbi gem`: RBI files for the gems of a bundle, by reflection.
    #
    # The command's process never loads a gem. Its Supervisor forks a Host, whose Loader requires them all while a
    # Recorder watches. A Survey then divides the program among the gems, and the Pool forks a Compiler for each.
    module Gems
      REQUIRE_FILE = "sorbet/tapioca/require.rb"

      # `gems` are to be compiled, and `skipped` names those that must not be loaded.
      Job = Struct.new(:bundle, :gems, :options, :workers, :skipped, keyword_init: true)

      class << self
        # Loads all that compiling takes, before any gem can change how files are loaded.
        #: -> void
        def load_compiler
          RBI.constants.each { |name| RBI.const_get(name) unless %i[CLI Commands Reader].include?(name) }
          Dir.glob("#{__dir__}/gems/*.rb").each { |file| require file }
        end

        # Runs a gem's code, and returns whatever it raised, which may be an `exit`.
        #: { -> void } -> Exception?
        def failure_of(&)
          yield
          nil
        rescue Exception => e # rubocop:disable Lint/RescueException
          e
        end

        #: (Exception, backtrace: bool) -> String
        def describe(error, backtrace:)
          return "exited with status #{error.status}" if SystemExit === error

          headline = error.message.to_s.dup.force_encoding(Encoding::UTF_8).scrub.lines.first.to_s.strip
          ["raised #{error.class} (#{headline})", *(error.backtrace if backtrace)].join("\n  ")
        end

        # Active Support's stand-in for a renamed constant, which warns or raises at any question.
        #: (untyped) -> bool
        def deprecation_proxy?(value)
          Reflection.name_of(Reflection.class_of(value)) == "ActiveSupport::Deprecation::DeprecatedConstantProxy"
        end
      end
    end
  end
end

require_relative "gems/bundle"
require_relative "gems/locked_gem"
require_relative "gems/plan"
