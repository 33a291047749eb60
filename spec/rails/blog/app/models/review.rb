# typed: strict
# frozen_string_literal: true

class Review < Post
  scope :glowing, -> { where(score: 4..) }
end
