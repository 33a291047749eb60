# frozen_string_literal: true

# Prints the checker's start-up time, its gain from threads and its growth. docs/development.md has the switches.

require "fileutils"
require "tmpdir"
require_relative "../../lib/granita/checker"
require_relative "stopwatch"
require_relative "subjects"

Command = Struct.new(:words, :folder)

ROUNDS = 5
# A virtual machine may give its host whatever memory has been free for a few seconds, and pay to get it back. A short
# run then reuses the memory of the last one, which a long run cannot. After this many seconds, both pay.
REST = 5
SCALE = Float(ENV.fetch("SCALE", "1"))
PROJECT = ENV.fetch("PROJECT", nil)

def tc(*arguments, folder: ".") = Command.new([Granita::Checker.path, "tc", *arguments], folder)

def wanted?(name) = name.match?(ENV.fetch("ONLY", ""))

def print_row(name, *cells) = puts(name.ljust(34) + cells.map { |cell| cell.rjust(11) }.join)

def milliseconds(seconds) = format("%.1f", seconds * 1000)

def ratio(first, second) = first && second ? format("%.2fx", first / second) : "-"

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
  times = Bench::Stopwatch.seconds(*commands.values, rounds: ROUNDS * 4)
  print_row("start-up", "ms", "vs ruby")
  commands.keys.zip(times) { |name, time| print_row("  #{name}", milliseconds(time), ratio(time, times.first)) }
end

def threads(name, folder)
  commands = [1, 2].map { |count| tc("--max-threads=#{count}", "--suppress-non-critical", folder:) }
  one, two = Bench::Stopwatch.seconds(*commands, rounds: ROUNDS * 4)
  print_row("threads", "one, ms", "two, ms", "speed-up")
  print_row("  #{name}", milliseconds(one), milliseconds(two), ratio(one, two))
end

def time_cells(times) = [*times.map { milliseconds(_1) }, ratio(*times.reverse)]

def compare_sizes(name, commands)
  times = Bench::Stopwatch.seconds(*commands, rounds: ROUNDS)
  memory = commands.map { |command| Bench::Stopwatch.megabytes(command) }
  print_row("  #{name}", *time_cells(times), *memory.map { _1&.round&.to_s || "-" }, ratio(*memory.reverse))
  return if times.last < 2

  print_row("    each after a rest", *time_cells(Bench::Stopwatch.seconds(*commands, rounds: ROUNDS, rest: REST)))
end

def growth(subject)
  size = (subject.full_size * SCALE).round
  generated(subject.generator, size / 10) do |tenth|
    generated(subject.generator, size) do |whole|
      compare_sizes("#{subject.name}: #{size}", [tc(folder: tenth), tc(folder: whole)])
    end
  end
end

$stdout.sync = true
puts "The checker. Wall time, best of #{ROUNDS} or more.", ""
start_up if wanted?("start-up")
if wanted?("threads")
  lines = (300_000 * SCALE).round
  PROJECT ? threads(File.basename(PROJECT), PROJECT) : generated(:project, lines) { threads("#{lines} lines", _1) }
end
subjects = Bench::Subjects::ALL.select { |subject| wanted?("growth: #{subject.name}") }
print_row("growth", "tenth, ms", "whole, ms", "time", "tenth, MB", "whole, MB", "memory") if subjects.any?
subjects.each { |subject| growth(subject) }
