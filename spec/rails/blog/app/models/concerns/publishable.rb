# typed: strict
# frozen_string_literal: true

module Publishable
  extend ActiveSupport::Concern
  include Flaggable

  included do
    scope :due, -> { where(due_on: ..Date.current) }
  end
end
