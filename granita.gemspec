# frozen_string_literal: true

require_relative "lib/granita/version"

Gem::Specification.new do |spec|
  spec.name = "granita"
  spec.version = Granita::VERSION
  spec.authors = ["The Granita authors"]
  spec.license = "MIT"
  spec.summary = "Sorbet's types for Ruby, in Rust"
  spec.description = "A drop-in replacement for sorbet-runtime whose checks are cheap enough to leave on, " \
                     "and a static checker that gives Sorbet's verdicts."
  spec.required_ruby_version = ">= 3.1"
  spec.metadata["rubygems_mfa_required"] = "true"

  patterns = %w[
    .cargo/config.toml Cargo.{toml,lock} LICENSE README.md docs/**/*.md lib/**/*.rb sig/**/*.rbs exe/* rbi/**/*.*
    ext/*/{Cargo.toml,build.rs,extconf.rb} ext/*/{build,src}/**/*.*
  ]
  spec.files = Dir.glob(patterns, base: __dir__)
  spec.bindir = "exe"
  spec.executables = %w[granita srb]
  spec.extensions = ["ext/granita/extconf.rb"]
  spec.requirements = ["Rust, with Cargo", "libclang"]

  spec.post_install_message = <<~TEXT
    Granita replaces sorbet-runtime only once the original is out of the bundle. To check:
      bundle exec ruby -e 'require "granita"'
  TEXT
end
