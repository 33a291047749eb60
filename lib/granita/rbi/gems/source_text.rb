# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Reads the lines around a definition.
      module SourceText
        NOISE = /
          \A\#(?:[:|!] | \#+\z | \s*(?:
            rubocop: | standard: | typed: | :(?:nodoc|stopdoc|startdoc|doc):\s*(?:all)?\z |
            -\*- | (?:en)?coding: | frozen[_-]string[_-]literal: | shareable_constant_value: | warn_indent:
          ))
        /x
        SIG = /\A\s*(?:(?:::)?T::Sig::WithoutRuntime\.)?sig\b/
        LONGEST_SIG = 100
        private_constant :NOISE, :SIG, :LONGEST_SIG

        @files = {}

        class << self
          #: (String, Integer) -> String
          def line(path, number) = (lines(path)[number - 1] if number.positive?) || ""

          # The comment above a line and its sigs, without the `#`s.
          #: (String, Integer) -> Array[String]
          def comment(path, number)
            start = sig_above(path, number)
            return comment(path, start) if start

            found = []
            while (text = line(path, number -= 1).strip).start_with?("#")
              found.unshift(text)
            end
            tidy(found)
          end

          # Whether the sig above a line is `sig(:final)`.
          #: (String, Integer) -> bool
          def final_sig?(path, number) = line(path, sig_above(path, number) || 0).match?(/sig\s*\(\s*:final/)

          private

          #: (String) -> Array[String]
          def lines(path)
            @files[path] ||= File.binread(path).force_encoding(Encoding::UTF_8).scrub.delete("\0").lines
          rescue SystemCallError
            @files[path] = []
          end

          # The line on which a sig starts, if one ends just above.
          #: (String, Integer) -> Integer?
          def sig_above(path, number)
            above = line(path, number - 1)
            return number - 1 if SIG.match?(above)

            indent = above[/\A *(?=(?:end|\})\s*\z)/] or return
            opening = /\A#{indent}\S/
            start = (number - 2).downto([number - LONGEST_SIG, 1].max).find do |index|
              opening.match?(line(path, index))
            end
            start if start && SIG.match?(line(path, start))
          end

          # RDoc hides what stands between `#--` and `#++`.
          #: (Array[String]) -> Array[String]
          def tidy(comments)
            shown = comments.join("\n").gsub(/^#--$.*?(?:^#\+\+$|\z)/m, "#").split("\n")
            texts = shown.grep_v(NOISE).map { |text| text.sub(/\A#+ ?/, "") }.drop_while(&:empty?)
            texts.pop while texts.last == ""
            texts
          end
        end
      end
    end
  end
end
