# frozen_string_literal: true

# Times a deep check of Granita's beside sorbet-runtime's `recursively_valid?`, each in a process of its own.

WORKER = <<~RUBY
  require "sorbet-runtime"
  is_granita = defined?(Granita)
  Granita.configure { |c| c.deep_checks = true } if is_granita
  {
    "T::Array[Integer]" => ->(size) { (1..size).to_a },
    "T::Array[T.nilable(String)]" => ->(size) { (1..size).map { _1.to_s if _1 % 3 > 0 } },
    "T::Hash[String, Integer]" => ->(size) { (1..size).to_h { [_1.to_s, _1] } },
    "T::Set[Integer]" => ->(size) { Set.new(1..size) },
    "T::Array[T::Hash[Symbol, Integer]]" => ->(size) { (1..size).map { { a: _1, b: _1 } } }
  }.to_a.product([100, 100_000]) do |(name, make), size|
    type, value, times = eval(name), make.call(size), 300_000 / size
    samples = Array.new(5) do
      start = Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID)
      is_granita ? times.times { T.let(value, type) } : times.times { type.recursively_valid?(value) or abort }
      (Process.clock_gettime(Process::CLOCK_PROCESS_CPUTIME_ID) - start) * 1e6 / times
    end
    puts [name, size, samples.min].join(";")
  end
RUBY

def rows(lib)
  IO.popen([{ "RUBYOPT" => nil }, RbConfig.ruby, "-rset", "-I", lib, "-e", WORKER], &:readlines).map { _1.split(";") }
end

original = ENV.fetch("SORBET_RUNTIME") { abort "Set SORBET_RUNTIME to the lib folder of sorbet-runtime." }
puts "#{"type".ljust(36)}#{["elements", "Granita µs", "Sorbet µs", "speed-up"].map { _1.rjust(12) }.join}"
rows(File.expand_path("../lib", __dir__)).zip(rows(original)) do |(name, size, ours), (_, _, theirs)|
  figures = [ours, theirs, theirs.to_f / Float(ours)].map { format("%12.1f", _1) }
  puts "#{name.ljust(36)}#{size.rjust(12)}#{figures.join}x"
end
