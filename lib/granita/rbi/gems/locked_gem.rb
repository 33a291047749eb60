# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # A gem of the bundle.
      class LockedGem
        #: String
        attr_reader :name

        #: untyped
        attr_reader :spec

        #: (untyped) -> void
        def initialize(spec)
          @spec = spec
          @name = spec.name
        end

        # A gem from Git can change without a new version, so its revision is part of the name.
        #: -> String
        def file_name
          source = spec.source
          revision = source.revision if source.respond_to?(:revision)
          "#{name}@#{[spec.version, *revision].join("-")}.rbi"
        end

        #: -> String
        def root = spec.full_gem_path

        # Default gems, and some of Debian's, keep their files among Ruby's own.
        #: -> bool
        def scattered? = spec.default_gem? || !File.directory?(spec.full_require_paths.first)

        # Its files, by the names that `require` knows them by.
        #: -> Array[String]
        def features
          @features ||= begin
            folders = spec.raw_require_paths.map { |folder| "#{folder}/" }
            names = spec.files.grep(/\.(?:rb|so|bundle)\z/)
            names.map { |file| folders.reduce(file) { |rest, folder| rest.delete_prefix(folder) } }
          end
        end

        # What a program would most likely require to use it.
        #: -> String?
        def entry_point
          guesses = [name, name.tr("-", "/"), name.tr("-", "_"), name.delete_prefix("ruby-")]
          guesses.find { |feature| provides?(feature) } ||
            top_features.find { |feature| feature.delete("_") == name.delete("_-") } ||
            (top_features.first if top_features.one?)
        end

        private

        #: (String) -> bool
        def provides?(feature)
          files = ["#{feature}.rb", "#{feature}.#{RbConfig::CONFIG["DLEXT"]}"]
          return features.intersect?(files) if scattered?

          spec.full_require_paths.product(files).any? { |folder, file| File.file?(File.join(folder, file)) }
        end

        #: -> Array[String]
        def top_features
          return [] if scattered?

          Dir.glob("*.rb", base: spec.full_require_paths.first).map { |file| file.delete_suffix(".rb") }
        end
      end
    end
  end
end
