# typed: true
# frozen_string_literal: true

module Granita
  VERSION = "0.1.0"
end
