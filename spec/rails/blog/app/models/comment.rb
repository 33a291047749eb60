# typed: strict
# frozen_string_literal: true

class Comment < ApplicationRecord
  belongs_to :post
  delegated_type :subject, types: %w[Author Profile], optional: true
end
