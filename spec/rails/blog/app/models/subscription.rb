# typed: strict
# frozen_string_literal: true

class Subscription
  include ActiveModel::Model
  include ActiveModel::Attributes
  include Trackable

  attribute :address, :string
  attribute :months, :integer
end
