# typed: true
# frozen_string_literal: true

module Granita
  module Enforcement
    # Where a piece of notation starts.
    class Place
      #: (String, Integer) -> void
      def initialize(path, line)
        @path = path
        @line = line
      end

      # The tree of `text`, as `ext/granita/src/notation.rs` writes it.
      #: (Symbol, String) -> untyped
      def parse(rule, text)
        tree = Native.parse_notation(rule, text)
        return tree unless tree.first == :malformed

        advance(text, tree[1]).refuse("Failed to parse #{rule == :ts ? "the annotation" : "RBS"} (expected #{tree[2]})")
      end

      # The place that is `offset` bytes into `text`.
      #: (String, Integer) -> Place
      def advance(text, offset) = Place.new(@path, @line + text.byteslice(0, offset).to_s.b.count("\n"))

      #: (String) -> bot
      def refuse(message) = raise(AnnotationError.new(@path, @line, message))
    end
  end
end
