# typed: true
# frozen_string_literal: true

module T
  module Private
    module Retry
      # A unique marker that Sorbet's checker uses for `retry`. Tools that reflect on T expect to find it.
      RETRY = ::Module.new
      RETRY.freeze
    end
  end
end
