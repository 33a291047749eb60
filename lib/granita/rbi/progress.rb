# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A line on the terminal that says what is happening. Elsewhere it shows nothing, unless `verbose`.
    class Progress
      #: (IO, verbose: bool) -> void
      def initialize(stream, verbose:)
        @stream = stream
        @verbose = verbose
        @redraws = !verbose && stream.tty? && ENV.fetch("TERM", nil) != "dumb"
        @shown = nil
      end

      #: (String) -> void
      def show(text)
        return if text == @shown

        @shown = text
        @stream.puts(text) if @verbose
        @stream.print("\r\e[K#{text[0, 79]}") if @redraws
      end

      #: -> void
      def clear
        @stream.print("\r\e[K") if @redraws && @shown
        @shown = nil
      end
    end
  end
end
