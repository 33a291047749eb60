# frozen_string_literal: true

desc "Run the benchmarks of the runtime, the checker and the language server"
task bench: %w[bench:runtime bench:checker bench:lsp]

namespace :bench do
  desc "Time each kind of check (SORBET_RUNTIME=its lib folder, YJIT=1, ONLY=pattern)"
  task(runtime: "compile:runtime") { ruby "bench/run.rb" }

  desc "Time deep checks beside sorbet-runtime's (SORBET_RUNTIME=its lib folder)"
  task(deep: "compile:runtime") { ruby "bench/deep.rb" }

  desc "Time the checker's start-up, threads and growth (PROJECT=folder, SCALE=0.1, ONLY=pattern)"
  task(checker: "compile:checker") { ruby "bench/checker/run.rb" }

  desc "Time the language server, and follow its memory (PROJECT=folder, ONLY=speed or memory)"
  task(lsp: "compile:checker") { ruby "bench/lsp/run.rb" }
end
