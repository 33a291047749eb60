# typed: true
# frozen_string_literal: true

module Granita
  module Parsing
    # What came of reading one value. Paths start at that value, and grow as outcomes are put together.
    class Outcome
      #: untyped
      attr_accessor :value

      # Pairs of a path and a message.
      #: Array[[String, String]]
      attr_reader :faults

      # The number of keys, at any depth, that belong to no prop.
      #: Integer
      attr_accessor :ignored

      #: (String) -> Outcome
      def self.wrong(message) = new.tap { |outcome| outcome.add("", message) }

      #: (?untyped) -> void
      def initialize(value = nil)
        @value = value
        @faults = []
        @ignored = 0
      end

      #: -> bool
      def ok? = @faults.empty?

      # Whether the value was of the right kind, and only its parts were wrong.
      #: -> bool
      def close? = @faults.none? { |path, _| path.empty? }

      #: (String, String) -> void
      def add(path, message)
        @faults << [path, message]
      end

      # Takes over the faults of a part, whose path the block gives, and returns the part's value.
      #: (Outcome) { -> String } -> untyped
      def take(part, &)
        @ignored += part.ignored
        unless part.ok?
          step = yield
          part.faults.each { |path, message| add(step + path, message) }
        end
        part.value
      end
    end
  end
end
