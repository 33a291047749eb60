# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A subcommand of `granita rbi`. A subclass declares its options, and defines `call`, which returns whether it
    # succeeded or raises an Error. An option's value comes from the command line, or else from the configuration file.
    class Command
      COMMON = [
        Option.new(:config, :string, "The configuration file", default: Config::DEFAULT_PATH, aliases: ["-c"],
                                                               placeholder: "FILE"),
        Option.new(:verbose, :boolean, "Say more, and show backtraces", aliases: ["-V"])
      ].freeze
      private_constant :COMMON

      class << self
        # `operands` is how the help shows the words that are not options. Without it, there may be none.
        # `bundle` sets the project's bundle up first, before anything can activate another version of a gem.
        # If it is `:optional`, the project need not have one.
        #: (String, ?operands: String?, ?bundle: bool | Symbol) -> void
        def describe(description, operands: nil, bundle: false)
          @description = description
          @operands = operands
          @bundle = bundle
        end

        # Declares an option. See Option for the types.
        #: (Symbol, Symbol, String, **untyped) -> void
        def option(name, type, summary, **details) = (@options ||= []) << Option.new(name, type, summary, **details)

        #: (String, Array[String], ?out: IO, ?err: IO) -> bool
        def run(name, words, out: $stdout, err: $stderr)
          return out.puts(help(name)).nil? if words.intersect?(%w[--help -h])

          given, operands = parse(name, words.dup)
          set_up_bundle if @bundle
          configured = Config.new(given.fetch(:config, Config::DEFAULT_PATH)).values(name, options)
          defaults = options.to_h { |option| [option.name, option.default] }
          new(defaults.merge(configured, given), operands, out:, err:).call
        end

        #: (String) -> String
        def help(name)
          rows = options.map(&:help)
          width = rows.map { |usage, _| usage.size }.max.to_i
          table = rows.map { |usage, summary| "  #{usage.ljust(width)}  #{summary}\n" }.join
          usage = ["Usage: granita rbi", name, *@operands, "[OPTION...]"].join(" ")
          "#{usage}\n\n#{@description.chomp}\n\nOptions:\n#{table}"
        end

        private

        #: -> Array[Option]
        def options = [*@options, *COMMON]

        #: (String, Array[String]) -> [Hash[Symbol, untyped], Array[String]]
        def parse(name, words)
          given = {}
          operands = []
          while (word = words.shift)
            next operands << word if !word.start_with?("-") && @operands

            flag, attached = word.split("=", 2)
            option = options.find { |candidate| candidate.named?(flag.to_s) }
            unless option
              raise Error,
                    "`granita rbi #{name}` does not take `#{word}`. See `granita rbi #{name} --help`."
            end

            given.merge!(option.name => option.read(flag.to_s, attached, words)) { |_, old, value| join(old, value) }
          end
          [given, operands]
        end

        #: (untyped, untyped) -> untyped
        def join(old, value)
          return old + value if Array === old

          Hash === old ? old.merge(value) : value
        end

        #: -> void
        def set_up_bundle
          require "bundler"
          begin
            Bundler.ui.silence { Bundler.setup }
          rescue Bundler::GemfileNotFound
            return if @bundle == :optional

            raise Error, "There is no Gemfile here or in a folder above. Run this in the project's root."
          rescue Bundler::BundlerError => e
            raise Error, "The bundle is not ready: #{e.message.strip}\nRun `bundle install` first."
          end
        end
      end

      #: Hash[Symbol, untyped]
      attr_reader :options

      #: Array[String]
      attr_reader :operands

      #: IO
      attr_reader :out, :err

      #: (Hash[Symbol, untyped], Array[String], out: IO, err: IO) -> void
      def initialize(options, operands, out:, err:)
        @options = options
        @operands = operands
        @out = out
        @err = err
      end

      #: -> bool
      def call = raise(NotImplementedError, "#{self.class} must define `call`")
    end
  end
end
