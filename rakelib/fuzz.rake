# frozen_string_literal: true

require_relative "../ext/granita/build/cargo"

cargo = Granita::Build::Cargo
folder = "target/fuzz"

# What cargo-fuzz passes, less the sanitizer, so that stable Rust is enough.
coverage = %w[level=4 inline-8bit-counters pc-table trace-compares].map { "-Cllvm-args=-sanitizer-coverage-#{_1}" }
rustflags = ["-Cpasses=sancov-module", *coverage].join(" ")

blocks = ->(pattern) { Dir[pattern].flat_map { |page| File.read(page).scan(/^```ruby.*?\n(.*?)^```/m).flatten } }
programs = -> { blocks.call("ext/granita_cli/tests/cases/*.md").map { _1.gsub(/# (error|revealed):.*/, "") } }
with_rbs_apart = lambda do |program|
  rbs, ruby = program.split(/^(?=# file: )/).partition { _1.match?(/\A# file: .*\.rbs$/) }
  rbs.empty? ? program : "#{ruby.join}\f\f#{rbs.join}"
end
seeds = {
  "config" => lambda do
    options = File.read("docs/checker.md").scan(/`(-[^`]+)`/).flatten.map { _1.tr(" ", "\n") }
    [*options, "true:\n  - ./a.rb\nstrict: ['b.rb']\n"]
  end,
  "rbs" => -> { Dir["sig/*.rbs"].map { File.read(_1) } + programs.call.join.scan(/#: (.*)/).flatten },
  "syntax" => programs,
  "pipeline" => -> { programs.call.map(&with_rbs_apart) }
}

desc "Fuzz the checker (ONLY=#{seeds.keys.join(",")}; FOR=seconds for each, 600 by default)"
task :fuzz do
  targets = ENV.fetch("ONLY") { seeds.keys.join(",") }.split(",")
  abort "ONLY takes #{seeds.keys.join(", ")}." unless (targets - seeds.keys).empty?

  # With a target named, build scripts are not instrumented.
  host = IO.popen([cargo.executable, "-vV"], &:read)[/^host: (.+)/, 1]
  cp "Cargo.lock", "fuzz/Cargo.lock"
  sh({ "RUSTFLAGS" => rustflags }, cargo.executable, "build", "--release", "--manifest-path=fuzz/Cargo.toml",
     "--target=#{host}", "--target-dir=#{folder}", *targets.map { "--bin=#{_1}" })

  targets.each do |target|
    corpus = "#{folder}/corpus/#{target}"
    mkdir_p corpus
    seeds.fetch(target).call.uniq.each_with_index { |seed, index| File.write("#{corpus}/seed-#{index}", seed) }
    sh "#{folder}/#{host}/release/#{target}", corpus, "-max_total_time=#{Integer(ENV.fetch("FOR", "600"))}",
       "-max_len=4096", "-timeout=10", "-rss_limit_mb=4096", "-artifact_prefix=#{folder}/#{target}-"
  end
end
