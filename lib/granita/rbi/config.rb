# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # Tapioca's configuration file: for each command, the defaults of its options.
    class Config
      DEFAULT_PATH = "sorbet/tapioca/config.yml"
      SECTIONS = %w[annotations check_shims configure dsl gem init require todo].freeze
      private_constant :SECTIONS

      #: (?String) -> void
      def initialize(path = DEFAULT_PATH)
        @path = path
        @sections = path == DEFAULT_PATH && !File.exist?(path) ? {} : read
      end

      # The values that the command's section gives its options.
      #: (String, Array[Option]) -> Hash[Symbol, untyped]
      def values(command, options)
        key = command.tr("-", "_")
        section = @sections[key] || {}
        raise Error, "`#{key}` in #{@path} must be a mapping of options." unless Hash === section

        section.compact.to_h do |name, value|
          option = options.find { |candidate| candidate.name.name == name.to_s.tr("-", "_") }
          unless option
            raise Error,
                  "`#{key}` in #{@path} has no option `#{name}`. See `granita rbi #{command} --help`."
          end

          [option.name, option.accept(value, "`#{key}.#{name}` in #{@path}")]
        end
      end

      private

      #: -> Hash[untyped, untyped]
      def read
        text = File.read(@path, mode: "rb:BOM|UTF-8").encode(Encoding::UTF_8)
        raise Error, "#{@path} is not valid UTF-8." unless text.valid_encoding?

        sections = parse(text) || {}
        raise Error, "#{@path} must be a mapping, from commands to their options." unless Hash === sections

        unknown = sections.keys.map(&:to_s) - SECTIONS
        raise Error, "#{@path} has no section `#{unknown.first}`. There are #{SECTIONS.join(", ")}." if unknown.any?

        sections
      rescue SystemCallError => e
        raise Error, "Cannot read #{@path}: #{e.class.new.message}."
      rescue EncodingError
        raise Error, "#{@path} is not valid UTF-8."
      end

      #: (String) -> untyped
      def parse(text)
        # The usual file sets nothing, and then is not worth loading a parser for.
        return if text.each_line.all?(/\A(?:(?:#{SECTIONS.join("|")}):(?!\S))?\s*(?:#.*)?\s*\z/o)

        require "yaml"
        begin
          YAML.safe_load(text, aliases: true)
        rescue Psych::Exception => e
          raise Error, "#{@path} is not valid YAML: #{e.message.delete_prefix("(<unknown>): ")}."
        end
      end
    end
  end
end
