# frozen_string_literal: true

require_relative "../ext/granita/build/cargo"

cargo = Granita::Build::Cargo

desc "Run every linter"
task lint: %w[lint:rustfmt lint:rubocop lint:rbs lint:clippy]

namespace :lint do
  desc "Check the Rust code's formatting"
  task :rustfmt do
    sh cargo.executable, "fmt", "--all", "--check"
    sh cargo.executable, "fmt", "--check", "--manifest-path=fuzz/Cargo.toml"
  end

  desc "Run Clippy, with warnings as errors"
  task :clippy do
    sh cargo.environment, cargo.executable, *%w[clippy --workspace --all-targets --locked -- -D warnings]
    cp "Cargo.lock", "fuzz/Cargo.lock"
    sh cargo.environment, cargo.executable, "clippy", "--manifest-path=fuzz/Cargo.toml", "--no-default-features",
       "--target-dir=#{cargo.chosen_target_dir || "target"}", "--", "-D", "warnings"
  end

  desc "Run RuboCop"
  task :rubocop do
    ruby Gem.bin_path("rubocop", "rubocop")
  end

  desc "Validate the signatures in sig/"
  task :rbs do
    ruby Gem.bin_path("rbs", "rbs"), "-I", "sig", "validate", "--silent"
  end
end
