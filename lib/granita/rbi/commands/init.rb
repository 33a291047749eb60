# typed: true
# frozen_string_literal: true

require_relative "gem"
require_relative "require"
require_relative "todo"

module Granita
  module RBI
    module Commands
      # `granita rbi init`.
      class Init < Command
        describe <<~TEXT, bundle: :optional
          Gets a project's gems ready for checking. Writes the configuration files that are missing, and then runs
          `granita rbi gem`, if there is a Gemfile, and `granita rbi todo`.
        TEXT

        FILES = {
          "tapioca/config.yml" => <<~YAML,
            # The options of `granita rbi COMMAND`, with `_` for `-`. The command's --help lists them.
            gem:
              # exclude: [a_gem]
              # doc: false
            dsl:
              # exclude: [ACompiler]
          YAML
          "tapioca/require.rb" => Require::HEADER
        }.freeze
        private_constant :FILES

        #: -> bool
        def call
          out.puts Checker.capture(%w[init --no-rbi]).first.lines.first unless File.exist?("sorbet/config")
          return step("todo", Todo) unless Bundler::SharedHelpers.in_bundle?

          folder = OutputFolder.new("sorbet")
          FILES.each { |name, text| out.puts folder.write(name, text) unless File.exist?(folder.path(name)) }
          [step("gem", Gem), step("todo", Todo)].all?
        end

        private

        # The constants of a gem that is skipped can still go in the todo file.
        #: (String, singleton(Command)) -> bool
        def step(name, command)
          command.run(name, ["--config", options[:config], *("--verbose" if options[:verbose])], out:, err:)
        rescue Error => e
          err.puts e.message
          false
        end
      end
    end
  end
end
