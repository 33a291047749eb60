# typed: true
# frozen_string_literal: true

module T
  module Props
    class Error < StandardError; end
  end
end
