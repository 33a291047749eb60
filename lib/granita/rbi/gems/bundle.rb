# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # The project's bundle, which must be set up already.
      class Bundle
        # The checker knows the first of these by itself, and loading the last two breaks the process.
        IGNORED = %w[bundler granita sorbet sorbet-runtime sorbet-static sorbet-static-and-runtime debug fakefs].freeze
        private_constant :IGNORED

        # The installed gems that can have an RBI file, by name.
        #: Hash[String, LockedGem]
        attr_reader :gems

        #: -> void
        def initialize
          @specs = Bundler.definition.requested_specs.to_a
          wanted = @specs.reject { |spec| IGNORED.include?(spec.name) || in_project?(spec) }
          @gems = wanted.sort_by(&:name).to_h { |spec| [spec.name, LockedGem.new(spec)] }
        end

        #: -> String
        def root = @root ||= File.realpath(Bundler.root)

        #: (String) -> bool
        def include?(name) = @specs.any? { |spec| spec.name == name }

        # The gems that the lock file has for another platform, or in a group that is not installed here.
        #: -> Array[String]
        def absent_names = (Bundler.locked_gems&.specs || []).map(&:name).uniq - @specs.map(&:name)

        # The Gemfile's own entries for this platform, in its order.
        #: -> Array[untyped]
        def dependencies
          Bundler.definition.dependencies.select do |dependency|
            dependency.should_include? && include?(dependency.name) && !IGNORED.include?(dependency.name)
          end
        end

        # The named gems, and all that they need.
        #: (Array[String]) -> Array[String]
        def with_dependencies(names)
          needed = @specs.select { |spec| names.include?(spec.name) }.flat_map(&:runtime_dependencies).map(&:name)
          (needed - names).empty? ? names : with_dependencies(names | needed)
        end

        private

        # The checker reads such a gem's source. A gem from Git is a path source too, but lies among the installed ones.
        #: (untyped) -> bool
        def in_project?(spec)
          return false unless spec.source.is_a?(Bundler::Source::Path) && !spec.source.is_a?(Bundler::Source::Git)

          "#{File.realpath(spec.full_gem_path)}/".start_with?("#{root}/")
        end
      end
    end
  end
end
