# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A parameter of a method.
    class Parameter
      FORMATS = {
        req: ["", ""], opt: ["", " = T.unsafe(nil)"], rest: ["*", ""],
        keyreq: ["", ":"], key: ["", ": T.unsafe(nil)"], keyrest: ["**", ""], block: ["&", ""]
      }.freeze
      private_constant :FORMATS

      # One of the kinds that `Method#parameters` gives, such as `:req` or `:keyrest`.
      #: Symbol
      attr_reader :kind

      #: String
      attr_reader :name

      # Its type, for a method that is given `returns:` in place of sigs.
      #: String?
      attr_reader :type

      # Converts the result of `Method#parameters`. Names that are missing, repeated or unspeakable become `_arg0` and
      # so on.
      #: (Array[Array[untyped]]) -> Array[Parameter]
      def self.list(pairs)
        taken = {}
        pairs.reject { |kind, _| kind == :nokey }.each_with_index.map do |(kind, name), index|
          parameter = new(kind, name.to_s)
          parameter = new(kind, spare_name(pairs, index)) if !parameter.valid? || taken.key?(parameter.name)
          taken[parameter.name] = true
          parameter
        end
      end

      #: (Array[Array[untyped]], Integer) -> String
      def self.spare_name(pairs, index)
        name = "_arg#{index}"
        name += "_" while pairs.any? { |_, other| other.to_s == name }
        name
      end
      private_class_method :spare_name

      #: (Symbol, String | Symbol, ?String?) -> void
      def initialize(kind, name, type = nil)
        unless FORMATS.key?(kind)
          raise ArgumentError,
                "A parameter's kind is one of #{FORMATS.keys}, not #{kind.inspect}"
        end

        @kind = kind
        @name = name.to_s
        @type = type
      end

      #: -> bool
      def keyword? = kind == :key || kind == :keyreq

      #: -> bool
      def valid? = keyword? ? Syntax.keyword?(name) : Syntax.local?(name)

      #: -> String
      def to_s = FORMATS.fetch(kind).join(name)
    end
  end
end
