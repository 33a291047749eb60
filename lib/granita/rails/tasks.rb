# typed: true
# frozen_string_literal: true

require "rake"
require "rbconfig"

module Granita
  module Rails
    # The Rake tasks of sorbet-rails, on top of `granita rbi dsl`.
    module Tasks
      extend Rake::DSL

      PROGRAM = File.expand_path("../../../exe/granita", __dir__)
      SUBJECTS = {
        models: "models", routes: "route helpers", helpers: "view and controller helpers", mailers: "mailers",
        jobs: "jobs", custom: "TypedParams, concerns, and the project's own compilers"
      }.freeze
      private_constant :PROGRAM, :SUBJECTS

      # In a process of its own, since the command must be there before the application loads.
      #: (Array[String]) -> void
      def self.generate(arguments)
        command = [RbConfig.ruby, PROGRAM, "rbi", "dsl", *arguments] #: untyped
        passed = system(*command, chdir: ::Rails.root.to_s)
        abort "The RBI files could not be generated." unless passed
      end

      namespace :rails_rbi do
        desc "Write the RBI files for everything that Rails generates"
        task(:all) { generate([]) }

        SUBJECTS.each do |group, subject|
          desc "Write the RBI files for #{subject}"
          task(group) { |_task, arguments| generate([*arguments.to_a, "--group=#{group}"]) }
        end
      end
    end
  end
end
