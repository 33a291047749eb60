# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Gives autoloads to the `app` folders of the gems' Rails engines, which otherwise only a booted application does.
      class Engines
        #: (Ownership) -> void
        def initialize(ownership)
          @ownership = ownership
        end

        # Yields each gem's name before it runs any of its code.
        #: { (String) -> void } -> void
        def expose(&)
          return unless Object.const_defined?("Rails::Engine") && Gems.failure_of { require "zeitwerk" }.nil?

          found = engines
          return if found.empty? || Gems.failure_of { ensure_application }

          folders = found.flat_map do |engine, gem|
            yield gem.name
            initialize_engine(engine)
            folders_of(engine)
          end
          Gems.failure_of { set_up(folders) }
        end

        private

        #: -> untyped
        def rails = Object.const_get(:Rails)

        #: -> Array[[untyped, LockedGem]]
        def engines
          named = rails.const_get(:Engine).descendants.select { |engine| Reflection.name_of(engine) }
          named.sort_by(&:name).filter_map do |engine|
            gem = @ownership.gem_of(Object.const_source_location(engine.name)&.first)
            [engine, gem] if gem && !engine.abstract_railtie?
          end
        end

        # Its classes may need what these set up. The application's own do not run, so any of them may fail.
        #: (untyped) -> void
        def initialize_engine(engine)
          Gems.failure_of do
            engine.instance.initializers.tsort_each { |step| Gems.failure_of { step.run(rails.application) } }
          end
        end

        #: (untyped) -> Array[String]
        def folders_of(engine)
          folders = [] #: Array[untyped]
          Gems.failure_of { folders = engine.config.paths.eager_load | engine.config.eager_load_paths }
          folders.map(&:to_s).select { |folder| File.directory?(folder) }
        end

        # Engines read the application's configuration as their classes load.
        #: -> void
        def ensure_application
          Class.new(rails.const_get(:Application)) { def self.name = "Application" } unless rails.app_class
        end

        #: (Array[String]) -> void
        def set_up(folders)
          zeitwerk = Object.const_get("Zeitwerk::Loader")
          loader = zeitwerk.new
          loader.inflector.define_singleton_method(:camelize) do |name, _path|
            Object.const_get("ActiveSupport::Inflector").camelize(name)
          end
          (folders.uniq - zeitwerk.all_dirs).each { |folder| loader.push_dir(folder) }
          loader.setup
        end
      end
    end
  end
end
