# frozen_string_literal: true

# Prints the cost of each kind of check. docs/development.md describes the switches and the columns.

require_relative "cases"
require_relative "contender"

ROUNDS = 7

def original_lib
  return unless (path = ENV.fetch("SORBET_RUNTIME", nil))

  [path, File.join(path, "lib")].find { |folder| File.file?(File.join(folder, "sorbet-runtime.rb")) } ||
    abort("SORBET_RUNTIME names #{path}, but there is no sorbet-runtime.rb in it or in its lib folder.")
end

def ruby_flags
  return [] unless ENV["YJIT"] == "1"

  system(RbConfig.ruby, "--yjit", "-e", "exit RubyVM::YJIT.enabled?", err: File::NULL) ||
    abort("YJIT=1 needs a Ruby that was built with YJIT.")
  ["--yjit"]
end

# The contenders take turns, so that a busy moment slows them alike.
def best_samples(contenders, &)
  Array.new(ROUNDS) { contenders.map(&) }.transpose.map { |samples| samples.compact.min_by(&:nanoseconds) }
end

def ratio(slower, faster) = slower.nanoseconds / faster.nanoseconds

def figures(sample) = [format("%.0f", sample.nanoseconds), format("%.1f", sample.allocations)]

def times(ratio) = format("%.2fx", ratio)

def print_row(name, *cells) = puts(name.ljust(26) + cells.map { |cell| cell.rjust(12) }.join)

flags = ruby_flags
libs = [nil, File.expand_path("../lib", __dir__), *original_lib]
contenders = libs.map { |lib| Bench::Contender.new(flags:, lib:) }

rows = Bench::CASES.each_with_index.map { |row, index| [row.group, row.name, ->(c) { c.time_case(index) }] }
rows << [:load, "require", :time_require.to_proc]
rows.select! { |group, name| "#{group}: #{name}".match?(ENV.fetch("ONLY", "")) }
abort "ONLY matches no case." if rows.empty?

$stdout.sync = true
puts RUBY_DESCRIPTION, "YJIT is #{flags.empty? ? "off" : "on"}. CPU time for one operation, best of #{ROUNDS}.", ""
print_row("", "untyped ns", "Granita ns", "objects", "vs untyped", *(["Sorbet ns", "objects", "speed-up"] if libs[2]))

speed_ups = Hash.new { |groups, group| groups[group] = [] }
rows.each do |group, name, timer|
  untyped, granita, sorbet = best_samples(contenders, &timer)
  cells = [untyped ? figures(untyped).first : "-", *figures(granita), untyped ? times(ratio(granita, untyped)) : "-"]
  if sorbet
    speed_ups[group] << ratio(sorbet, granita)
    cells.push(*figures(sorbet), times(speed_ups[group].last))
  end
  print_row("#{group}: #{name}", *cells)
end

puts "", "Speed-up over sorbet-runtime, geometric means:" unless speed_ups.empty?
speed_ups.each { |group, ratios| print_row(group.to_s, times(ratios.inject(:*)**(1.0 / ratios.size))) }
