# frozen_string_literal: true

module Signatures
  # The names of classes, constants and methods, in the format that docs/signatures.md describes.
  class Index
    REFLECTED = File.expand_path("../../rbi/index/reflected.txt", __dir__)
    BANNER = "# Written by `rake signatures:index`. Add to other_rubies.txt by hand instead.\n"
    LISTS = %w[include extend generic alias const self def].freeze
    WIDTH = 120

    # `header` is "class Name < Superclass" or "module Name". `lists` holds the words after each of LISTS.
    Entry = Struct.new(:header, :lists)

    def self.read(path)
      new.tap do |index|
        File.read(path).gsub(/^#.*\n/, "").strip.split("\n\n").each do |paragraph|
          header, *lines = paragraph.lines(chomp: true)
          lists = index.entry(header).lists
          lines.map(&:split).each { |list, *words| lists[list] |= words }
        end
      end
    end

    attr_reader :entries

    def initialize
      @entries = {}
    end

    # An entry keeps the header that it was first given.
    def entry(header)
      @entries[header.split[1]] ||= Entry.new(header, LISTS.to_h { [_1, []] })
    end

    # Drops what has a signature.
    def subtract(declarations)
      @entries.delete_if do |path, entry|
        prefix = path == "Object" ? "" : "#{path}::"
        entry.lists["def"].reject! { declarations.method?(path, _1) }
        entry.lists["self"].reject! { declarations.method?(path, "self.#{_1}") }
        %w[generic const alias].each { |list| entry.lists[list].reject! { declarations.constant?(prefix + _1[/\w+/]) } }
        next false unless declarations.constant?(path)

        # The signatures decide the superclass.
        entry.header = entry.header[/\S+ \S+/]
        entry.lists.values.all?(&:empty?)
      end
    end

    def to_s
      paragraphs = @entries.sort.map do |_, entry|
        ["#{entry.header}\n", *entry.lists.flat_map { |list, words| lines(list, words) }].join
      end
      [BANNER, *paragraphs].join("\n")
    end

    private

    def lines(list, words)
      words = words.sort unless %w[include extend generic].include?(list)
      words.join(" ").scan(/\S.{0,#{WIDTH - list.size - 4}}(?= |\z)/).map { "  #{list} #{_1}\n" }
    end
  end
end
