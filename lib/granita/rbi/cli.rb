# typed: true
# frozen_string_literal: true

require_relative "../checker"
require_relative "../rbi"

module Granita
  module RBI
    # `granita rbi`: finds the subcommand, and loads only that.
    module CLI
      # For each name: its file, its class and its line in the help. One without a file belongs to the native program.
      COMMANDS = {
        "gem" => ["commands/gem", "RBI::Commands::Gem", "Write an RBI file for each gem of the bundle"],
        "dsl" => ["../dsl/command", "Dsl::Command", "Write RBI files for the methods that Rails and other DSLs define"],
        "init" => ["commands/init", "RBI::Commands::Init", "Write the configuration, then run `gem` and `todo`"],
        "require" => ["commands/require", "RBI::Commands::Require", "Have `gem` load what the project's files require"],
        "todo" => ["commands/todo", "RBI::Commands::Todo", "Declare the constants that nothing else does"],
        "check-shims" => ["commands/check_shims", "RBI::Commands::CheckShims", "List the shims that are not needed"],
        "source" => [nil, nil, "Write RBI files for source code, without running it"]
      }.freeze
      ALIASES = { "gems" => "gem", "check_shims" => "check-shims" }.freeze
      private_constant :COMMANDS, :ALIASES

      class << self
        # Takes the words after `rbi`, and returns the exit status.
        #: (Array[String], ?out: IO, ?err: IO) -> Integer
        def run(words, out: $stdout, err: $stderr)
          name, *rest = words
          return run([*rest.first(1), "--help"], out:, err:) if name == "help" && rest.any?
          return out.puts(help).to_i if name.nil? || %w[help --help -h].include?(name)

          dispatch(ALIASES.fetch(name, name), rest, out, err) ? 0 : 1
        rescue Error => e
          err.puts e.message
          1
        rescue Interrupt
          130
        end

        private

        #: (String, Array[String], IO, IO) -> bool
        def dispatch(name, words, out, err)
          file, constant, = COMMANDS.fetch(name) do
            raise Error, "There is no command `rbi #{name}`. `granita rbi --help` lists the commands."
          end
          Checker.exec(["rbi", name, *words]) unless file
          require_relative file
          Granita.const_get(constant).run(name, words, out:, err:)
        end

        #: -> String
        def help
          commands = COMMANDS.map { |name, (_, _, summary)| "  #{name.ljust(13)}#{summary}\n" }.join
          "Writes the RBI files that tell the checker about code it does not read.\n\n" \
            "Usage: granita rbi COMMAND [OPTION...]\n\nCommands:\n#{commands}\n" \
            "`granita rbi COMMAND --help` lists a command's options.\n"
        end
      end
    end
  end
end
