# frozen_string_literal: true

require_relative "../lib/granita/rake_task"

Rake::Task[:typecheck].enhance(["compile:checker"])
