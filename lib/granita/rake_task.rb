# typed: true
# frozen_string_literal: true

require "rake"
require "rake/tasklib"
require_relative "checker"

module Granita
  # A Rake task that runs `granita tc`. Loading this file defines `typecheck`; a task of the same name replaces it.
  #
  #   Granita::RakeTask.new(:typecheck) { |task| task.options = ["--typed=strict"] }
  class RakeTask < Rake::TaskLib
    # Files and folders to check, besides those that `sorbet/config` names.
    #: Array[String]
    attr_accessor :paths

    # Further arguments of `granita tc`, one to an element.
    #: Array[String]
    attr_accessor :options

    # Where the checker runs, and finds `sorbet/config`.
    #: String
    attr_accessor :directory

    # Whether a failed check ends Rake.
    #: bool
    attr_accessor :fail_on_error

    # The block runs when the task does, so it sees the files that the prerequisites made.
    #: (?(Symbol | String), ?prerequisites: Array[Symbol | String], ?description: String)
    #| ?{ (RakeTask) -> void } -> void
    def initialize(name = :typecheck, prerequisites: [], description: "Check types with Granita", &configure)
      super()
      @paths = []
      @options = []
      @directory = "."
      @fail_on_error = true

      desc description
      rake_task = task(name => prerequisites)
      rake_task.actions.reject! { |action| action.source_location&.first == __FILE__ }
      rake_task.enhance do
        configure&.call(self)
        check
      end
    end

    private

    #: -> void
    def check
      passed = Checker.run(["tc", *options, *paths_to_check], chdir: directory.to_s)
      abort "The type check failed." if fail_on_error && !passed
    rescue Checker::NotBuilt => e
      abort e.message
    end

    #: -> Array[String]
    def paths_to_check
      named = Array(paths).map(&:to_s)
      return ["--", *named] if named.any?

      File.exist?(File.join(directory, "sorbet/config")) ? [] : ["."]
    end
  end
end

Granita::RakeTask.new unless Rake::Task.task_defined?(:typecheck)
