# frozen_string_literal: true

# Makes the collector find what the extension forgot to mark, to pin or to guard with a write barrier.
module GcPressure
  # A `GC.stress` flag: collect at every allocation, but only the young generation.
  MINOR_ONLY = 0x01

  # Stresses an example's own block, and leaves out RSpec's hooks and reporting.
  module StressedBody
    def instance_exec(*args, &block)
      example = RSpec.current_example
      return super unless example && block.equal?(example.metadata[:block]) && !example.metadata[:no_gc_stress]

      GcPressure.with_stress { super(*args, &block) }
    end
  end

  class << self
    def stress(config)
      config.include StressedBody
    end

    def compact(config)
      GC.auto_compact = true
      config.after { GC.compact }
    end

    def with_stress
      GC.stress = MINOR_ONLY
      yield
    ensure
      GC.stress = false
    end
  end
end
