# frozen_string_literal: true

require_relative "stand_in"

Granita::StandIn.specification("sorbet-static-and-runtime") do |spec|
  spec.add_dependency "sorbet-runtime", Granita::StandIn::VERSION
  # Not pinned, so that an application can keep Sorbet's own checker beside Granita's runtime.
  spec.add_dependency "sorbet", "~> 0.5"
end
