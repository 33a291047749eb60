# typed: strict
# frozen_string_literal: true

require "rbconfig"

module Granita
  # Finds and starts the native `granita` program. The launchers load this file and no other.
  module Checker
    ROOT = File.expand_path("../..", __dir__) #: String
    private_constant :ROOT

    # The native program is missing.
    class NotBuilt < StandardError; end

    class << self
      # A checkout and a precompiled gem keep it in libexec; RubyGems puts the one it builds on the load path.
      #: -> String
      def path
        candidates = ["#{ROOT}/libexec/granita", *$LOAD_PATH.map { |folder| "#{folder}/granita/libexec/granita" }]
        candidates.find { |candidate| File.file?(candidate) } || raise(NotBuilt, <<~TEXT)
          Granita's checker is not built in #{ROOT}.
          In a checkout, or with a Gemfile's `path:`, run `rake compile` there: Bundler does not build a path.
          For an installed gem, run `bundle pristine granita` or `gem pristine granita`.
        TEXT
      end

      # Runs the program, and returns whether it succeeded.
      #: (Array[String], ?chdir: String) -> bool
      def run(arguments, chdir: ".")
        _, status = Process.wait2(Process.spawn(*command(arguments), chdir:))
        status.success? == true
      end

      # Runs the program, and returns its output, its errors and its status.
      #: (Array[String], ?chdir: String) -> [String, String, Process::Status]
      def capture(arguments, chdir: ".")
        require "open3"
        Open3.capture3(*command(arguments), chdir:, binmode: true)
      end

      # Replaces this process with the program.
      #: (Array[String]) -> void
      def exec(arguments)
        Process.exec(*command(arguments))
      rescue NotBuilt, SystemCallError => e
        abort e.message
      end

      private

      # The program reads the signatures of the first Ruby on its PATH, which should be this one.
      # The pair keeps a shell out of it, even when there is no argument.
      #: (Array[String]) -> untyped
      def command(arguments)
        folders = [RbConfig::CONFIG["bindir"], ENV.fetch("PATH", nil)].compact
        environment = { "PATH" => folders.join(File::PATH_SEPARATOR), "GRANITA_LAUNCHER" => "#{ROOT}/exe/granita" }
        [environment, [path, "granita"], *arguments]
      end
    end
  end
end
