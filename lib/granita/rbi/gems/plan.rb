# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Compares the bundle with the files that there are, by their names alone.
      class Plan
        # The gems that should have a file.
        #: Array[LockedGem]
        attr_reader :gems

        # The files that are named as a gem's is. No other is touched.
        #: Array[String]
        attr_reader :files

        #: (Bundle, Array[String], Array[String]) -> void
        def initialize(bundle, files, excluded)
          @gems = bundle.gems.values.reject { |gem| excluded.include?(gem.name) }
          @absent = bundle.absent_names - excluded
          @files = files.grep(%r{\A[^/@]+@[^/]+\z})
          @by_gem = @files.group_by { |file| file.split("@").first }
        end

        # The gems whose locked version has no file, or is not the only one that has.
        #: -> Array[LockedGem]
        def outdated = gems.reject { |gem| @by_gem[gem.name] == [gem.file_name] }

        # The files of the gem's other versions.
        #: (LockedGem) -> Array[String]
        def old_files(gem) = @by_gem.fetch(gem.name, []) - [gem.file_name]

        # The files of gems that are gone. One that is locked but not installed here keeps what another machine wrote.
        #: -> Array[String]
        def orphans = (@by_gem.keys - gems.map(&:name) - @absent).flat_map { |name| @by_gem[name] }
      end
    end
  end
end
