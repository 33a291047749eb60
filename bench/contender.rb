# frozen_string_literal: true

module Bench
  Sample = Struct.new(:nanoseconds, :allocations)

  # A way to run the cases: on the runtime in the folder `lib`, or without types.
  class Contender
    REQUIRE_TIMER = <<~RUBY
      measure = -> { [Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID, :nanosecond), GC.stat(:total_allocated_objects)] }
      before = measure.call
      require "sorbet-runtime"
      puts measure.call.zip(before).map { |after, start| after - start }.join(" ")
    RUBY

    def initialize(flags:, lib: nil)
      @lib = lib
      @ruby = [{ "RUBYOPT" => nil }, RbConfig.ruby, *flags, *(["-I", lib] if lib)]
    end

    def time_case(index)
      @worker ||= IO.popen([*@ruby, File.join(__dir__, "worker.rb"), @lib ? "typed" : "untyped"], "r+")
      @worker.puts(index)
      parse(@worker.gets)
    end

    def time_require
      parse(IO.popen([*@ruby, "-e", REQUIRE_TIMER], &:gets)) if @lib
    end

    private

    def parse(line)
      abort "The benchmark failed on #{@lib || "untyped Ruby"}." unless line
      Sample.new(*line.split.map { |figure| Float(figure) })
    end
  end
end
