# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Says whose a file is: a LockedGem's, `:project`, `:ruby` for the standard library, or nil.
      class Ownership
        OWN_LIBRARY = "#{File.expand_path("../../..", __dir__)}/".freeze
        private_constant :OWN_LIBRARY

        #: (Bundle) -> void
        def initialize(bundle)
          @gems = bundle.gems.values
          @standard = folders(%w[rubyarchdir rubylibdir])
          @shared = @standard + folders(%w[vendorarchdir vendorlibdir vendordir sitearchdir sitelibdir sitedir])
          @roots = { bundle.root => :project, Bundler.bundle_path.to_s => nil } #: Hash[String?, untyped]
          @gems.each { |gem| roots_of(gem).each { |root| @roots[root] = gem } }
          @owners = {}
        end

        #: (String?) -> untyped
        def [](path) = @owners.fetch(path) { @owners[path] = find(path) }

        #: (String?) -> LockedGem?
        def gem_of(path) = self[path].then { |owner| owner if LockedGem === owner }

        # The path of a gem's file within the gem.
        #: (String) -> String
        def relative(path)
          folder = shared_folder(path)
          folder ? "lib/#{path.delete_prefix(folder)}" : path.delete_prefix("#{root_of(path)}/")
        end

        private

        #: (Array[String]) -> Array[String]
        def folders(keys) = keys.map { |key| "#{RbConfig::CONFIG[key]}/" } - ["/"]

        #: (LockedGem) -> Array[String]
        def roots_of(gem)
          outside = gem.spec.full_require_paths.reject { |folder| folder.start_with?("#{gem.root}/") }
          present = [gem.root, *outside].select { |folder| File.directory?(folder) }
          present | present.map { |folder| File.realpath(folder) }
        end

        #: (String?) -> untyped
        def find(path)
          return unless String === path
          return :ruby if path.start_with?("<internal:")
          return if !path.start_with?("/") || path.start_with?(OWN_LIBRARY)

          folder = shared_folder(path) or return @roots[root_of(path)]
          scattered_owner(path.delete_prefix(folder), @standard.include?(folder))
        end

        #: (String) -> String?
        def shared_folder(path) = @shared.find { |folder| path.start_with?(folder) }

        #: (String) -> String?
        def root_of(path)
          path = File.dirname(path) until @roots.key?(path) || path == "/"
          path if @roots.key?(path)
        end

        # A packaged gem's list of files has no compiled ones, which then go by their folder.
        #: (String, bool) -> untyped
        def scattered_owner(feature, standard)
          @features ||= @gems.select(&:scattered?).flat_map { |gem| gem.features.product([gem]) }.to_h
          @features[feature] || (standard ? :ruby : @features["#{feature[%r{\A[^/.]*}]}.rb"])
        end
      end
    end
  end
end
