# frozen_string_literal: true

require "sorbet-runtime"

Dir[File.join(__dir__, "support/*.rb")].each { |file| require file }

RSpec.configure do |config|
  config.disable_monkey_patching!
  config.order = :random
  Kernel.srand(config.seed)

  config.include FreshProcess
  config.include Signed
  config.include StructBuilder
  config.filter_run_excluding :packaging unless ENV["PACKAGING"] == "1"

  GcPressure.stress(config) if ENV["GC_STRESS"] == "1"
  GcPressure.compact(config) if ENV["GC_COMPACT"] == "1"
end
