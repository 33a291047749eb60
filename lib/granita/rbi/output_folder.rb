# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    # A folder of generated RBI files. Names are relative to it. A file is replaced whole or not at all, and one that
    # would not change is not touched.
    class OutputFolder
      # `action` is `:add`, `:update` or `:remove`, and `path` includes the folder.
      Change = Struct.new(:action, :path) do
        #: -> String
        def to_s = "#{action.name.rjust(8)}  #{path}"
      end

      #: String
      attr_reader :root

      #: (String) -> void
      def initialize(root)
        @root = root
      end

      # The RBI files that are there now.
      #: -> Array[String]
      def names = Dir.glob("**/*.rbi", base: root).select { |name| File.file?(path(name)) }.sort

      #: (String) -> String
      def path(name)
        if name.start_with?("/") || name.include?("\0") || name.split(%r{[/\\]}).include?("..")
          raise Error, "#{name.inspect} would lie outside #{root}."
        end

        File.join(root, name)
      end

      # What `sync` would do. Empty if the folder is up to date.
      #: (Hash[String, String], ?stale: Array[String]) -> Array[Change]
      def changes(files, stale: names - files.keys)
        files.sort.filter_map { |name, text| change(name, text) } + stale.map { |name| Change.new(:remove, path(name)) }
      end

      # Writes `files`, which maps names to text, and removes the `stale` ones: by default, all others.
      #: (Hash[String, String], ?stale: Array[String]) -> Array[Change]
      def sync(files, stale: names - files.keys)
        files.sort.filter_map { |name, text| write(name, text) } + stale.filter_map { |name| remove(name) }
      end

      #: (String, String) -> Change?
      def write(name, text)
        change(name, text)&.tap { |change| replace(change.path, text) }
      rescue SystemCallError => e
        raise Error, "Cannot write #{path(name)}: #{e.class.new.message}."
      end

      # Also removes the subfolders that this leaves empty.
      #: (String) -> Change?
      def remove(name)
        return unless File.file?(path(name))

        File.delete(path(name))
        folder = name
        Dir.rmdir(path(folder)) while (folder = File.dirname(folder)) != "." && Dir.empty?(path(folder))
        Change.new(:remove, path(name))
      rescue SystemCallError => e
        raise Error, "Cannot remove #{path(name)}: #{e.class.new.message}."
      end

      private

      #: (String, String) -> Change?
      def change(name, text)
        file = path(name)
        return Change.new(:add, file) unless File.file?(file)

        # Git may have checked the file out with CRLF.
        Change.new(:update, file) unless File.binread(file).gsub("\r\n", "\n") == text.b.gsub("\r\n", "\n")
      end

      #: (String, String) -> void
      def replace(file, text)
        make_folder(File.dirname(file))
        draft = "#{file}.#{Process.pid}.tmp"
        File.binwrite(draft, text)
        File.rename(draft, file)
      ensure
        File.delete(draft) if draft && File.exist?(draft)
      end

      # FileUtils is a gem, and loading it here could activate another version than the bundle's.
      #: (String) -> void
      def make_folder(folder)
        return if File.directory?(folder)

        make_folder(File.dirname(folder))
        Dir.mkdir(folder)
      rescue Errno::EEXIST
        raise unless File.directory?(folder)
      end
    end
  end
end
