# frozen_string_literal: true

require_relative "../lib/granita/version"

module Granita
  # A gem that has one of Sorbet's names and none of its code, so that a dependency on that name brings Granita.
  # The gemspecs share this folder because Bundler looks only one level deep in a git source.
  module StandIn
    # Above every release of Sorbet, and within `~> 0.6`.
    VERSION = "0.6.99999"

    def self.specification(name)
      Gem::Specification.new do |spec|
        spec.name = name
        spec.version = VERSION
        spec.authors = ["The Granita authors"]
        spec.license = "MIT"
        spec.summary = "Satisfies a dependency on #{name} with Granita"
        spec.required_ruby_version = ">= 3.1"
        spec.files = ["README.md"]
        spec.add_dependency "granita", Granita::VERSION
        yield spec if block_given?
      end
    end
  end
end
