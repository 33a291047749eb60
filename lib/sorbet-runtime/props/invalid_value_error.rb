# typed: true
# frozen_string_literal: true

module T
  module Props
    class InvalidValueError < Error; end
  end
end
