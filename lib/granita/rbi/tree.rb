# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # The top level of an RBI file. Its `comments` stand under the sigil.
    #
    #   tree = Tree.new
    #   tree.add_class("Cone").add_method("price", returns: "::Integer")
    #   tree.to_rbi
    class Tree < Scope
      STRICTNESSES = %w[ignore false true strict strong].freeze

      #: (?comments: Array[String]) -> void
      def initialize(comments: [])
        super(:module, "")
        self.comments.concat(comments)
      end

      # The text of the file, with constants, scopes and methods sorted by name.
      #: (?strictness: String, ?width: Integer) -> String
      def to_rbi(strictness: "true", width: 120)
        raise ArgumentError, "#{strictness.inspect} is not a strictness" unless STRICTNESSES.include?(strictness)

        Printer.new(width:).file(self, strictness)
      end
    end
  end
end
