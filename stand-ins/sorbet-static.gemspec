# frozen_string_literal: true

require_relative "stand_in"

Granita::StandIn.specification("sorbet-static")
