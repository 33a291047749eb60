# frozen_string_literal: true

require "open3"
require_relative "series"

module Bench
  # Times whole commands.
  module Stopwatch
    # GNU time, which reports a command's peak memory in kilobytes.
    TIME = %w[time gtime].find { |name| system(name, "-f", "%M", "true", err: File::NULL) }

    class << self
      # A series of wall times in seconds for each command. They take turns, so that a busy moment slows them alike.
      def seconds(*commands, rounds:, rest: 0)
        Array.new(rounds) { commands.map { |command| time(command, rest) } }.transpose.map { Series.new(_1) }
      end

      # Nil without GNU time.
      def megabytes(command)
        run(command, TIME, "-f", "%M").lines.last.to_f / 1024 if TIME
      end

      private

      def time(command, rest)
        sleep rest
        start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
        run(command)
        Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
      end

      def run(command, *wrapper)
        output, status = Open3.capture2e({ "RUBYOPT" => nil }, *wrapper, *command.words, chdir: command.folder)
        status.success? ? output : abort("`#{command.words.join(" ")}` failed (#{status}):\n#{output[0, 2000]}")
      end
    end
  end
end
