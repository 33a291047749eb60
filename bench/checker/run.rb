# frozen_string_literal: true

# Prints the checker's start-up time, its gain from threads and its growth. docs/development.md has the switches.

require "fileutils"
require "tmpdir"
require_relative "../../lib/granita/checker"
require_relative "stopwatch"
require_relative "subjects"

Command = Struct.new(:words, :folder)

# For commands that take seconds, and for those that take a fraction of one.
FEW_ROUNDS = 9
MANY_ROUNDS = 41
# A virtual machine may give its host whatever memory has been free for a few seconds, and pay to get it back. A short
# run then reuses the memory of the last one, which a long run cannot. After this many seconds, both pay.
REST = 5
SCALE = Float(ENV.fetch("SCALE", "1"))
PROJECT = ENV.fetch("PROJECT", nil)

def tc(*arguments, folder: ".") = Command.new([Granita::Checker.path, "tc", *arguments], folder)

def wanted?(name) = name.match?(ENV.fetch("ONLY", ""))

def print_row(name, *cells) = puts(name.ljust(34) + cells.map { |cell| cell.rjust(13) }.join)

def milliseconds(times) = format("%.1f", times.median * 1000)

def ratio_cells(ratios)
  [format("%.2fx", ratios.median), ratios.middle_half.map { format("%.2f", _1) }.join("-")]
end

def generated(generator, size)
  Dir.mktmpdir do |folder|
    Bench::Subjects.public_send(generator, size).merge("sorbet/config" => ".\n").each do |name, text|
      FileUtils.mkdir_p(File.dirname(File.join(folder, name)))
      File.write(File.join(folder, name), text)
    end
    yield folder
  end
end

def start_up
  ruby = ->(*words) { Command.new([RbConfig.ruby, *words], ".") }
  commands = { "ruby -e 1" => ruby.call("-e", "1"), "libexec/granita tc -e 1" => tc("--no-config", "-e", "1"),
               "exe/srb tc -e 1" => ruby.call(File.expand_path("../../exe/srb", __dir__), *%w[tc --no-config -e 1]) }
  times = Bench::Stopwatch.seconds(*commands.values, rounds: MANY_ROUNDS)
  print_row("start-up", "ms", "vs ruby", "middle half")
  commands.keys.zip(times) { |name, time| print_row("  #{name}", milliseconds(time), *ratio_cells(time / times.first)) }
end

def threads(name, folder)
  commands = [1, 2].map { |count| tc("--max-threads=#{count}", "--suppress-non-critical", folder:) }
  one, two = Bench::Stopwatch.seconds(*commands, rounds: MANY_ROUNDS)
  print_row("threads", "one, ms", "two, ms", "speed-up", "middle half")
  print_row("  #{name}", milliseconds(one), milliseconds(two), *ratio_cells(one / two))
end

def time_cells(commands, rest: 0)
  tenth, whole = Bench::Stopwatch.seconds(*commands, rounds: FEW_ROUNDS, rest:)
  [milliseconds(tenth), milliseconds(whole), *ratio_cells(whole / tenth)]
end

def memory_cells(commands)
  tenth, whole = commands.map { |command| Bench::Stopwatch.megabytes(command) }
  whole ? [tenth.round.to_s, whole.round.to_s, format("%.2fx", whole / tenth)] : []
end

def compare_sizes(subject, size, commands)
  print_row("  #{subject.name}: #{size}", *time_cells(commands), *memory_cells(commands))
  print_row("    each after a rest", *time_cells(commands, rest: REST)) if subject.generator == :project && SCALE >= 1
end

def growth(subject)
  size = (subject.full_size * SCALE).round
  generated(subject.generator, size / 10) do |tenth|
    generated(subject.generator, size) do |whole|
      compare_sizes(subject, size, [tc(folder: tenth), tc(folder: whole)])
    end
  end
end

$stdout.sync = true
puts "The checker. Median wall times, and the median of each round's ratio.", ""
start_up if wanted?("start-up")
if wanted?("threads")
  lines = (300_000 * SCALE).round
  PROJECT ? threads(File.basename(PROJECT), PROJECT) : generated(:project, lines) { threads("#{lines} lines", _1) }
end
subjects = Bench::Subjects::ALL.select { |subject| wanted?("growth: #{subject.name}") }
columns = ["tenth, ms", "whole, ms", "time", "middle half", "tenth, MB", "whole, MB", "memory"]
print_row("growth", *columns) if subjects.any?
subjects.each { |subject| growth(subject) }
