# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # Loads all of an application, or says why it cannot be loaded.
    class Application
      EXTENSIONS = "sorbet/tapioca/extensions"
      REQUIRES = "sorbet/tapioca/require.rb"
      private_constant :EXTENSIONS, :REQUIRES

      # Without `halt`, a fault in the application's code is handed to the block, and loading goes on.
      #: (root: String, environment: String?, halt: bool, verbose: bool) { (String) -> void } -> void
      def initialize(root:, environment:, halt:, verbose:, &warn)
        raise RBI::Error, "The application's folder #{root} does not exist." unless File.directory?(root)

        @root = File.expand_path(root)
        @environment = environment
        @halt = halt
        @verbose = verbose
        @warn = warn
      end

      #: -> void
      def load
        ENV["RAILS_ENV"] = ENV["RACK_ENV"] = @environment if @environment
        Project.root = @root
        Recorder.watch do
          Dir.glob("#{EXTENSIONS}/**/*.rb").each { |file| attempt("#{file} does not load") { require "./#{file}" } }
          File.file?("#{@root}/config/application.rb") ? load_rails : load_plain_ruby
        end
      end

      private

      # The application may choose its own while it boots.
      #: -> String
      def environment = ENV["RAILS_ENV"] || ENV["RACK_ENV"] || "development"

      #: -> void
      def load_rails
        folder = Dir.pwd
        Dir.chdir(@root)
        attempt("The application does not boot") { require "#{@root}/config/environment" }
        return unless defined?(::Rails.application) && ::Rails.application

        check_database if defined?(::ActiveRecord::Railtie)
        attempt("The application boots, but some of its code does not load") { load_everything(::Rails.application) }
      ensure
        Dir.chdir(folder) if folder
      end

      #: (untyped) -> void
      def load_everything(application)
        application.eager_load!
        application.try(:reload_routes_unless_loaded)
      end

      #: -> void
      def load_plain_ruby
        attempt("The project does not load") do
          ::Bundler.public_send(:require, :default, environment.to_sym)
          require "./#{REQUIRES}" if File.file?(REQUIRES)
          ::Zeitwerk::Loader.eager_load_all if defined?(::Zeitwerk::Loader)
        end
      end

      # Columns are read from the database, so one that is behind would give wrong types.
      #: -> void
      def check_database
        ::ActiveRecord::Base.connection_pool
        migration = ::ActiveRecord::Migration
        migration.respond_to?(:check_all_pending!) ? migration.check_all_pending! : migration.check_pending!
      rescue ::ActiveRecord::PendingMigrationError
        stop("The #{environment} database has pending migrations. " \
             "Run `bin/rails db:migrate#{" RAILS_ENV=#{environment}" unless environment == "development"}` first.")
      rescue StandardError, LoadError => e
        stop("The #{environment} database cannot be read:\n#{Project.describe(e, backtrace: @verbose)}")
      end

      #: (String) { -> void } -> void
      def attempt(failure, &)
        yield
      rescue StandardError, ScriptError, SystemExit, SystemStackError => e
        message = "#{failure} in the #{environment} environment:\n#{Project.describe(e, backtrace: @verbose)}"
        @halt ? stop(message) : @warn.call(message)
      end

      #: (String) -> bot
      def stop(message) = raise(RBI::Error, "#{message}\nNo RBI file was changed.")
    end
  end
end
