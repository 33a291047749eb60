# frozen_string_literal: true

# Times the language server against a full `granita tc`, and follows its memory. docs/editors.md has the method.

require "fileutils"
require "tmpdir"
require_relative "../../lib/granita/checker"
require_relative "../checker/stopwatch"
require_relative "../checker/subjects"
require_relative "editor"

Command = Struct.new(:words, :folder)

# A method whose header is on `line`, under a one-line sig whose result is `result`, at `column`.
Site = Struct.new(:path, :line, :column, :result, :header) do
  def name_column = header.index(/(?<=def )/)

  def end_of_header = [line, header.size, 0]
end

FILES = 30
ROUNDS = 3
EDITS_FOR_MEMORY = 1000
SIG = /^\s*sig \{ .*returns\((?<result>String|Integer|T::Boolean)\) \}$/

# Each gives a line, a column, a length and the text for it. `number` makes each name a new one.
EDITS = {
  "edit inside a method" => ->(site, number) { [*site.end_of_header, "\nlocal_#{number} = #{number}.to_s"] },
  "changed sig" => ->(site, _) { [site.line - 1, site.column, site.result.size, "T.nilable(#{site.result})"] },
  "new method" => ->(site, number) { [site.line - 1, 0, 0, "sig { void }\ndef method_#{number}; end\n"] },
  "new class" => ->(site, number) { [site.line - 1, 0, 0, "class Class#{number}; end\n"] },
  "missing `end`" => ->(site, _) { [*site.end_of_header, "\nif true"] }
}.freeze

def site_in(path)
  lines = File.readlines(path, chomp: true)
  return unless lines.first(3).any?(/\A# typed: (true|strict|strong)/)

  sites = lines.each_cons(2).with_index(1).filter_map do |(sig, header), line|
    match = SIG.match(sig) if header.match?(/\A\s*def \w+\??(\(.*\))?\z/)
    Site.new(path, line, match.begin(:result), match[:result], header) if match
  end
  sites[sites.size / 2]
end

# One in each of some files, at even steps from the smallest to the largest.
def sites_in(folder)
  paths = Dir.glob("**/*.rb", base: folder).grep_v(%r{(\A|/)vendor/}).map { File.join(folder, _1) }
  sites = paths.sort_by { [File.size(_1), _1] }.filter_map { site_in(_1) }
  abort "No method in #{folder} has a sig to change" if sites.empty?
  Array.new(FILES) { sites[_1 * (sites.size - 1) / (FILES - 1)] }.uniq
end

def seconds
  start = Process.clock_gettime(Process::CLOCK_MONOTONIC)
  yield
  Process.clock_gettime(Process::CLOCK_MONOTONIC) - start
end

def time_edit(editor, site, edit)
  change = edit.call(site, rand(1 << 30))
  seconds { editor.type(site.path, *change) && editor.settle }.tap { editor.revert(site.path) }
end

def time_hover(editor, site)
  seconds { editor.ask("hover", site.path, site.line, site.name_column) or abort "No hover in #{site.path}" }
end

# From the edit, which leaves code that does not parse, to the list.
def time_completion(editor, site)
  time = seconds do
    editor.type(site.path, *site.end_of_header, "\nputs(1.to_s.")
    list = editor.ask("completion", site.path, site.line + 1, "puts(1.to_s.".size)
    abort "No completion in #{site.path}" if list["items"].empty?
  end
  editor.settle
  time.tap { editor.revert(site.path) }
end

def print_row(name, *cells) = puts(name.ljust(26) + cells.map { |cell| cell.rjust(12) }.join)

def print_times(name, times, full)
  chosen = [times.sort[times.size / 2], times.max]
  print_row("  #{name}", *chosen.flat_map { [format("%.1f", _1 * 1000), format("1/%.1f", full / _1)] })
end

def print_speed(editor, sites, folder)
  check = Command.new([Granita::Checker.path, "tc", "--suppress-non-critical"], folder)
  full = Bench::Stopwatch.seconds(check, rounds: 7).first.best
  puts "A full `granita tc` takes #{(full * 1000).round} ms. #{sites.size} files, best of #{ROUNDS} in each.", ""
  print_row("", "median, ms", "of tc", "worst, ms", "of tc")
  best = ->(&work) { sites.map { |site| Array.new(ROUNDS) { work.call(site) }.min } }
  EDITS.each { |name, edit| print_times(name, best.call { time_edit(editor, _1, edit) }, full) }
  print_times("hover", best.call { time_hover(editor, _1) }, full)
  print_times("completion", best.call { time_completion(editor, _1) }, full)
end

# Half of the edits are of each kind in turn, and the other half undo them.
def print_memory(editor, sites)
  edits = EDITS.values.cycle
  readings = Array.new(5) do |step|
    (EDITS_FOR_MEMORY / 8).times { time_edit(editor, sites.sample, edits.next) } if step.positive?
    ["#{step * EDITS_FOR_MEMORY / 4} edits", editor.megabytes.round.to_s]
  end
  puts
  ["memory after", "  MB"].zip(readings.transpose) { |name, cells| print_row(name, *cells) }
end

def measure(folder)
  sites = sites_in(folder)
  editor = Bench::Editor.new(Granita::Checker.path, folder)
  sites.each { editor.open(_1.path) }
  print_speed(editor, sites, folder) if "speed".match?(ENV.fetch("ONLY", ""))
  print_memory(editor, sites) if "memory".match?(ENV.fetch("ONLY", ""))
  editor.quit
end

$stdout.sync = true
srand(1)
puts "The language server. Wall time."
if ENV["PROJECT"]
  measure(File.realpath(ENV.fetch("PROJECT")))
else
  Dir.mktmpdir do |folder|
    Bench::Subjects.project(200_000).merge("sorbet/config" => ".\n").each do |name, text|
      FileUtils.mkdir_p(File.dirname(File.join(folder, name)))
      File.write(File.join(folder, name), text)
    end
    measure(File.realpath(folder))
  end
end
