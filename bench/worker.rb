# frozen_string_literal: true

# Times the cases whose indexes arrive on standard input, and answers each with its nanoseconds and allocations.
# Each runtime gets a worker, because two cannot share a process.

require_relative "cases"

variant = ARGV.fetch(0)
require_relative "subjects/#{variant}"

module Bench
  # One case, as a method with the loop inside it, so that no block call is timed.
  class Loop
    SAMPLE_SECONDS = 0.02
    # More calls than YJIT waits for before it compiles a method.
    WARM_UP_CALLS = 200

    def initialize(code)
      instance_eval <<~RUBY, __FILE__, __LINE__ + 1
        def repeat(times)         # def repeat(times)
          #{SETUP}                #   shop = Shop.new
          while (times -= 1) >= 0 #   while (times -= 1) >= 0
            _ = (#{code})         #     _ = (shop.sweep)
          end                     #   end
        end                       # end
      RUBY
      WARM_UP_CALLS.times { repeat(2) }
      @times = 100
      @times *= 2 while seconds < SAMPLE_SECONDS
    end

    def sample
      GC.start
      before = GC.stat(:total_allocated_objects)
      [seconds * 1e9, GC.stat(:total_allocated_objects) - before].map { |total| total.fdiv(@times) }
    end

    private

    def seconds
      start = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)
      repeat(@times)
      Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) - start
    end
  end
end

loops = Hash.new { |cache, index| cache[index] = Bench::Loop.new(Bench::CASES.fetch(index)[variant]) }
$stdout.sync = true
$stdin.each_line { |line| puts loops[Integer(line)].sample.join(" ") }
