# typed: true
# frozen_string_literal: true

# A checkout and a precompiled gem keep a library for each Ruby; RubyGems puts the one it builds on the load path.
# `require` reads ".so" as the platform's own suffix.
folder = "#{__dir__}/#{RUBY_VERSION.rpartition(".").first}"
library = File.directory?(folder) ? "#{folder}/granita.so" : "granita/granita.so"

begin
  require library
rescue LoadError => e
  # A library that is there but does not load has a better message of its own.
  raise unless e.path == library

  raise LoadError, <<~TEXT, cause: nil
    Granita's native extension is not built for Ruby #{RUBY_VERSION} in #{File.expand_path("../..", __dir__)}.
    In a checkout, or with a Gemfile's `path:`, run `rake compile` there: Bundler does not build a path.
    For an installed gem, run `bundle pristine granita` or `gem pristine granita`.
  TEXT
end
