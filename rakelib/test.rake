# frozen_string_literal: true

require_relative "../ext/granita/build/cargo"

cargo = Granita::Build::Cargo
rspec = ->(env, *arguments) { sh env, RbConfig.ruby, Gem.bin_path("rspec-core", "rspec"), *arguments }

desc "Run the Rust tests, the specs and the language server's tests"
task test: %w[test:rust spec test:lsp]

namespace :test do
  desc "Run the Rust tests"
  task :rust do
    sh cargo.environment, cargo.executable, "test", "--workspace"
  end

  desc "Drive the language server with pytest-lsp, which bin/setup installs (ONLY=words in a test's name)"
  task lsp: "compile:checker" do
    sh "tmp/lsp-client/bin/python", "-B", "-m", "pytest", "spec/lsp", "-k", ENV.fetch("ONLY", "")
  end
end

desc "Run the specs"
task(spec: :compile) { rspec.call({}) }

desc "Run the specs under GC.stress and with compaction, side by side"
multitask stress: %w[stress:gc stress:compaction]

namespace :stress do
  desc "Run the specs with a collection at every allocation"
  task(gc: :compile) { rspec.call({ "GC_STRESS" => "1" }, "--tag", "~no_gc_stress") }

  desc "Run the specs with the heap compacted after every example"
  task(compaction: :compile) { rspec.call({ "GC_COMPACT" => "1" }) }
end

namespace :package do
  desc "Install the gem outside the checkout, with RubyGems and with Bundler, and run it"
  task(check: :compile) { rspec.call({ "PACKAGING" => "1" }, "--tag", "packaging", "--format", "documentation") }
end
