# frozen_string_literal: true

require_relative "stand_in"

Granita::StandIn.specification("sorbet") do |spec|
  spec.add_dependency "sorbet-static", "~> 0.5"
end
