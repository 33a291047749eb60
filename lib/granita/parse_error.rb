# typed: true
# frozen_string_literal: true

module Granita
  # What `parse` raises. It never holds a value from the input, so it can be logged or sent back as it is.
  class ParseError < TypeError
    # One wrong field, such as `lines[1].sku`. The path of the input as a whole is empty.
    class Fault
      #: String
      attr_reader :path, :message

      #: (String, String) -> void
      def initialize(path, message)
        @path = path
        @message = message
        freeze
      end

      #: -> String
      def to_s = path.empty? ? message : "#{path}: #{message}"
    end

    # The message of a huge input stays short.
    MOST_LISTED = 20
    private_constant :MOST_LISTED

    #: Array[Fault]
    attr_reader :faults

    #: (Module[top], Array[Fault]) -> void
    def initialize(struct, faults)
      @faults = faults.freeze
      lines = faults.first(MOST_LISTED).map(&:to_s)
      lines << "and #{faults.size - MOST_LISTED} more" if faults.size > MOST_LISTED
      super("Cannot parse #{struct}:#{lines.map { |line| "\n  #{line}" }.join}")
    end

    # The messages by path.
    #: -> Hash[String, Array[String]]
    def to_h = faults.group_by(&:path).transform_values { |group| group.map(&:message) }
  end
end
