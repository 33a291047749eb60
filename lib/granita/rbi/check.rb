# typed: true
# frozen_string_literal: true

require_relative "../checker"

module Granita
  module RBI
    # Asks the native checker about a project.
    module Check
      Finding = Struct.new(:path, :line, :message, :code)

      HEADLINE = %r{\A(?<path>\S.*?):(?<line>\d+): (?<message>.*) https://srb\.help/(?<code>\d+)$}
      PLAIN = %w[--color=never --error-url-base=https://srb.help/ --remove-path-prefix=./].freeze
      private_constant :HEADLINE, :PLAIN

      class << self
        #: (Array[String], ?chdir: String) -> Array[Finding]
        def errors(arguments, chdir: ".")
          _, report = run([*arguments, "--no-error-sections"], chdir:)
          report.each_line.filter_map do |line|
            HEADLINE.match(line)&.then { Finding.new(_1[:path], _1[:line].to_i, _1[:message], _1[:code].to_i) }
          end
        end

        # What `--print` gives.
        #: (String, Array[String]) -> String
        def print(subject, arguments) = run(["--print=#{subject}", "--quiet", *arguments], chdir: ".").first

        private

        #: (Array[String], chdir: String) -> [String, String]
        def run(arguments, chdir:)
          output, report, status = Checker.capture(["tc", *arguments, *PLAIN], chdir:)
          [output, report].each { |text| text.force_encoding(Encoding::UTF_8).scrub! }
          raise Error, "The checker failed: #{report.strip}" unless [0, 100].include?(status.exitstatus)

          [output, report]
        rescue Checker::NotBuilt => e
          raise Error, e.message
        end
      end
    end
  end
end
