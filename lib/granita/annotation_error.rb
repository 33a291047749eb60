# typed: true
# frozen_string_literal: true

module Granita
  # An annotation that `Granita.enforce` cannot read, or that does not fit its method.
  class AnnotationError < StandardError
    #: String
    attr_reader :path

    #: Integer
    attr_reader :line

    #: (String, Integer, String) -> void
    def initialize(path, line, message)
      @path = path
      @line = line
      super("#{path}:#{line}: #{message}")
    end
  end
end
