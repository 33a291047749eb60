# typed: true
# frozen_string_literal: true

module Granita
  module RBI
    module Gems
      # Loads as much of the bundle as it can, and tells the supervisor what it is about to do.
      class Loader
        APPLICATION = "config/application.rb"
        # Collecting garbage takes a good part of the time, so it waits until this many objects are made.
        OBJECTS_WITHOUT_GC = 8_000_000
        private_constant :APPLICATION, :OBJECTS_WITHOUT_GC

        #: (Job, Ownership, Recorder, Channel) -> void
        def initialize(job, ownership, recorder, channel)
          @job = job
          @ownership = ownership
          @recorder = recorder
          @channel = channel
          @tried = job.skipped.to_h { |name| [name, true] }
          @failed = job.skipped.dup
        end

        # The gems that must not be compiled.
        #: Array[String]
        attr_reader :failed

        #: -> Namespace
        def call
          GC.disable
          ENV["RAILS_ENV"] = ENV["RACK_ENV"] = @job.options[:environment]
          load_own_file(@job.options[:prerequire])
          load_application
          require_dependencies(@job.bundle.dependencies)
          @job.bundle.dependencies.each do |dependency|
            require_unasked(@job.bundle.gems[dependency.name], direct: true)
          end
          load_own_file(@job.options[:postrequire])
          require_core_extensions
          require_the_rest
          Engines.new(@ownership).expose { |gem| step(gem) }
          load_autoloads
        end

        # What `Bundler.require` does, but one gem at a time.
        #: (Array[untyped]) -> void
        def require_dependencies(dependencies)
          dependencies.reject { |dependency| dependency.autorequire&.empty? }.each do |dependency|
            name = dependency.name
            features = dependency.autorequire&.map { |feature| feature == true ? name : feature }
            features ||= [name, name.tr("-", "/")].select do |feature|
              $LOAD_PATH.resolve_feature_path(feature)
            end.first(1)
            next if features.empty?

            attempt(name) { features.each { |feature| require feature } }&.then { |error| blame(name, error) }
          end
        end

        private

        #: (String) -> void
        def step(name)
          GC.enable if GC.stat(:total_allocated_objects) > OBJECTS_WITHOUT_GC
          @channel.tell(:loading, name)
        end

        # Returns what the block raised.
        #: (String) { -> void } -> Exception?
        def attempt(name, &)
          return if @tried[name]

          @tried[name] = true
          step(name)
          Gems.failure_of(&)
        end

        # Every gem that was halfway through a file is incomplete.
        #: (String, Exception) -> void
        def blame(name, error)
          frames = (error.backtrace_locations || []).select { |frame| frame.label == "<top (required)>" }
          ([name] | frames.filter_map { |frame| @ownership.gem_of(frame.path)&.name }).each do |culprit|
            @tried[culprit] = true
            @failed << culprit
            @channel.tell(:failed, culprit, "#{describe(error)} while loading")
          end
        end

        #: (Exception) -> String
        def describe(error) = Gems.describe(error, backtrace: @job.options[:verbose])

        #: (String?) -> void
        def load_own_file(path)
          return if path.nil? || path.empty? || (path == REQUIRE_FILE && !File.exist?(path))

          @channel.tell(:running, path)
          error = Gems.failure_of { require File.expand_path(path) }
          raise Error, "#{path} #{describe(error)}\nMend that file, and run this again." if error
        end

        # The application decides which parts of Rails there are, before the gems that look for them load.
        #: -> void
        def load_application
          return unless File.file?(APPLICATION)

          intercept_bundler(self, @job.bundle.dependencies, @channel)
          load_own_file(APPLICATION)
        rescue Error => e
          if @job.options[:halt_upon_load_error]
            raise Error,
                  "#{e.message} --no-halt-upon-load-error goes on without it."
          end

          @channel.tell(:warning, e.message)
        end

        #: (Loader, Array[untyped], Channel) -> void
        def intercept_bundler(loader, dependencies, channel)
          Bundler.define_singleton_method(:require) do |*groups|
            groups = groups.empty? ? [:default] : groups.map(&:to_sym)
            loader.require_dependencies(dependencies.select { |dependency| dependency.groups.intersect?(groups) })
            channel.tell(:running, APPLICATION)
          end
        end

        # A gem that nothing requires may well be unable to load alone, which is no fault of its own.
        #: (LockedGem?, direct: bool) -> void
        def require_unasked(gem, direct:)
          return if gem.nil? || @tried[gem.name] || @job.options[:exclude].include?(gem.name)

          feature = gem.entry_point or return
          error = attempt(gem.name) { require feature } or return
          return blame(gem.name, error) if SystemExit === error || (direct && !(LoadError === error))

          @channel.tell(:incomplete, gem.name, "`require #{feature.dump}` #{describe(error)}")
        end

        # Rails does this as it boots.
        #: -> void
        def require_core_extensions
          return unless Object.const_defined?("Rails::Application") && !@failed.include?("activesupport")

          step("activesupport")
          Gems.failure_of { require "active_support/all" }
        end

        #: -> void
        def require_the_rest
          @job.bundle.gems.each_value do |gem|
            used = $LOADED_FEATURES.any? { |path| @ownership[path].equal?(gem) }
            require_unasked(gem, direct: false) unless used
          end
        end

        # Many autoloads are for libraries that the bundle lacks, so one that raises is passed over.
        #: -> Namespace
        def load_autoloads
          seen = {}
          loop do
            namespace = Namespace.new(@recorder)
            fresh = namespace.autoloads.reject { |_, name, feature| seen[[name, feature]] }
            fresh.each { |_, name, feature| seen[[name, feature]] = true }
            return namespace if fresh.count { |parent, name, feature| load_autoload(parent, name, feature) }.zero?
          end
        end

        #: (Module, Symbol, String) -> bool
        def load_autoload(parent, name, feature)
          return true unless Reflection.ask(parent, :autoload?, name, false)

          gem = @ownership.gem_of(feature.start_with?("/") ? feature : $LOAD_PATH.resolve_feature_path(feature)&.last)
          return false if gem.nil? || @failed.include?(gem.name)

          step(gem.name)
          error = Gems.failure_of { Reflection.ask(parent, :const_get, name, false) }
          $stderr.puts "Passed over #{feature}: it #{Gems.describe(error, backtrace: false)}." if error # rubocop:disable Style/StderrPuts
          true
        end
      end
    end
  end
end
