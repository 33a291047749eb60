# frozen_string_literal: true

require "open3"

# Runs Ruby in a process of its own, for examples that change global state or that could crash.
module FreshProcess
  LIB = File.expand_path("../../lib", __dir__)

  Result = Struct.new(:stdout, :stderr, :status) do
    def success? = status.success?
  end

  # Runs `source` with this checkout's lib on the load path, and returns its Result.
  def run_ruby(source, env: {}, flags: [], requires: ["sorbet-runtime"])
    command = [RbConfig.ruby, *flags, "-I", LIB, *requires.map { |feature| "-r#{feature}" }, "-e", source]
    Result.new(*Open3.capture3({ "RUBYOPT" => nil, **env }, *command))
  end

  # What `source` prints. The example fails unless the process succeeds.
  def ruby_output(source, **options)
    result = run_ruby(source, **options)
    raise "The Ruby process failed (#{result.status}):\n#{result.stdout}#{result.stderr}" unless result.success?

    result.stdout
  end
end
