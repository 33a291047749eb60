# typed: true
# frozen_string_literal: true

module T
  module Props
    class ImmutableProp < Error; end
  end
end
