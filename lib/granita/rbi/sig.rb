# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # One `sig` of a method. Types are written as in a sig, such as `"T.nilable(::String)"`.
    class Sig
      MODIFIERS = {
        abstract: "abstract", override: "override", incompatible_override: "override(allow_incompatible: true)",
        overridable: "overridable"
      }.freeze
      private_constant :MODIFIERS

      #: Hash[String, String]
      attr_reader :params

      # Nil for `void`.
      #: String?
      attr_reader :returns

      # `modifiers` are any of `:abstract`, `:override`, `:incompatible_override`, `:overridable` and `:final`.
      #: (?params: Hash[String | Symbol, String], ?returns: String?, ?modifiers: Array[Symbol], ?bind: String?) -> void
      def initialize(params: {}, returns: nil, modifiers: [], bind: nil)
        @params = params.to_h { |name, type| [name.to_s, Syntax.type(type)] }.select { |name, _| Syntax.keyword?(name) }
        @returns = returns.nil? || returns == "void" ? nil : Syntax.type(returns)
        @modifiers = modifiers
        @bind = bind && Syntax.type(bind)
      end

      # On one line if that fits in `width`, and otherwise with a line for each parameter.
      #: (Integer) -> Array[String]
      def lines(width)
        head = @modifiers.include?(:final) ? "sig(:final)" : "sig"
        pairs = params.map { |name, type| "#{name}: #{type}" }
        result = returns ? "returns(#{returns})" : "void"
        line = "#{head} { #{[*opening, *("params(#{pairs.join(", ")})" unless pairs.empty?), result].join(".")} }"
        return [line] if line.size <= width || pairs.empty?

        list = pairs.each_with_index.map { |pair, index| "    #{pair}#{"," if index < pairs.size - 1}" }
        ["#{head} do", "  #{[*opening, "params("].join(".")}", *list, "  ).#{result}", "end"]
      end

      #: -> String
      def to_s = lines(1 << 30).join

      private

      # The type parameters are those that the types mention.
      #: -> Array[String]
      def opening
        names = [*params.values, returns].join(" ").scan(/T\.type_parameter\((:[[:word:]]+)\)/).flatten.uniq
        calls = MODIFIERS.filter_map { |modifier, call| call if @modifiers.include?(modifier) }
        calls << "type_parameters(#{names.join(", ")})" unless names.empty?
        calls << "bind(#{@bind})" if @bind
        calls
      end
    end
  end
end
