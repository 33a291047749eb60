# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # The comments of a definition: its documentation, and a pointer to its source.
      class Notes
        LICENCE = /copyright|all rights reserved/i
        private_constant :LICENCE

        #: (LockedGem, Ownership, doc: bool, loc: bool) -> void
        def initialize(gem, ownership, doc:, loc:)
          @gem = gem
          @ownership = ownership
          @doc = doc
          @loc = loc
        end

        # `locations` are pairs of a path and a line, of which the gem's own count. A comment counts only above a line
        # that has the name, since one above a loop or a macro is not about each thing that it defines.
        #: (String, Array[untyped]) -> Array[String]
        def for(name, locations)
          return [] unless @doc || @loc

          own = locations.select { |path, line| line&.positive? && @ownership[path].equal?(@gem) }
          return [] if own.empty?

          lines, (path, line) = (documented(name.delete_suffix("="), own) if @doc) || [[], own.first]
          return lines unless @loc

          [*lines, *("" unless lines.empty?), "pkg:gem/#{@gem.name}##{@ownership.relative(path)}:#{line}"]
        end

        private

        #: (String, Array[[String, Integer]]) -> [Array[String], [String, Integer]]?
        def documented(name, locations)
          locations.each do |path, line|
            lines = SourceText.line(path, line).include?(name) ? SourceText.comment(path, line) : []
            return [lines, [path, line]] unless lines.empty? || lines.any?(LICENCE)
          end
          nil
        end
      end
    end
  end
end
