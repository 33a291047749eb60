# typed: true

# What lib/ uses of Rake.

module Rake
  module DSL
    private

    def desc(description); end
    def namespace(name, &block); end
    def task(*arguments, &block); end
  end

  class Task
    def self.task_defined?(name); end
  end

  class TaskLib
    include DSL
  end
end
