# typed: strict
# frozen_string_literal: true

class Profile < ApplicationRecord
  belongs_to :author
end
