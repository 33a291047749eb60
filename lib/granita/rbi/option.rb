# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # An option of a command, which can be set on the command line or in Tapioca's configuration file.
    class Option
      EXPECTED = {
        boolean: "true or false", string: "a string", integer: "a whole number", list: "a list of strings",
        map: "a mapping of strings"
      }.freeze
      PLACEHOLDERS = { string: "VALUE", integer: "N", list: "NAME...", map: "NAME:VALUE..." }.freeze
      private_constant :EXPECTED, :PLACEHOLDERS

      # The key in the configuration file. The flag is the same, with hyphens.
      #: Symbol
      attr_reader :name

      # `:boolean`, `:string`, `:integer`, `:list` or `:map`.
      #: Symbol
      attr_reader :type

      #: untyped
      attr_reader :default

      #: (Symbol, Symbol, String, ?default: untyped, ?aliases: Array[String], ?placeholder: String?) -> void
      def initialize(name, type, summary, default: nil, aliases: [], placeholder: PLACEHOLDERS[type])
        @name = name
        @type = type
        @summary = summary
        @default = default.nil? ? { boolean: false, list: [], map: {} }[type].freeze : default
        @aliases = aliases
        @placeholder = placeholder
      end

      #: -> String
      def flag = "--#{name.name.tr("_", "-")}"

      #: (String) -> bool
      def named?(word) = word.tr("_", "-") == flag || @aliases.include?(word) || negated?(word)

      # Reads the value of `word` from after its `=`, or else from the front of `rest`. A list takes every word up to
      # the next option.
      #: (String, String?, Array[String]) -> untyped
      def read(word, attached, rest)
        return boolean(word, attached) if type == :boolean

        words = [*attached]
        many = %i[list map].include?(type)
        words << rest.shift while !rest.fetch(0, "-").start_with?("-") && (many || words.empty?)
        raise Error, "#{word} needs a value: #{flag} #{@placeholder}." if words.empty?

        convert(word, words)
      end

      # Checks a value from the configuration file.
      #: (untyped, String) -> untyped
      def accept(value, place)
        value = value.transform_values(&:to_s) if type == :map && Hash === value
        return value if fits?(value)

        raise Error, "#{place} must be #{EXPECTED.fetch(type)}, not #{value.inspect}."
      end

      # The two columns of its line in the help.
      #: -> [String, String]
      def help
        usage = type == :boolean && default ? flag.sub("--", "--[no-]") : [flag, *@placeholder].join(" ")
        shown = String === default || Integer === default ? " (default: #{default})" : ""
        [[*@aliases, usage].join(", "), "#{@summary}#{shown}"]
      end

      private

      #: (String) -> bool
      def negated?(word) = type == :boolean && word.tr("_", "-").sub!(/\A--(?:no|skip)-/, "--") == flag

      #: (String, String?) -> bool
      def boolean(word, attached)
        raise Error, "#{word} must be true or false, not `#{attached}`." unless [nil, "true",
                                                                                 "false"].include?(attached)

        (attached != "false") ^ negated?(word)
      end

      #: (String, Array[String]) -> untyped
      def convert(word, words)
        case type
        when :integer then if words.join.match?(/\A\d+\z/)
                             words.join.to_i
                           else
                             raise(Error,
                                   "#{word} needs a whole number.")
                           end
        when :list then words.flat_map { |item| item.split(",") }
        when :map
          words.flat_map { |item| item.split(",") }.to_h do |item|
            key, colon, value = item.partition(":")
            colon.empty? ? raise(Error, "#{word} takes #{@placeholder}, not `#{item}`.") : [key, value]
          end
        else words.first
        end
      end

      #: (untyped) -> bool
      def fits?(value)
        case type
        when :boolean then [true, false].include?(value)
        when :integer then Integer === value
        when :list then Array === value && value.all?(String)
        when :map then Hash === value && value.keys.all?(String)
        else String === value
        end
      end
    end
  end
end
