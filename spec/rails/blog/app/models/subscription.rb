# typed: strict
# frozen_string_literal: true

class Subscription
  include ActiveModel::Model
  include ActiveModel::Attributes
  include Trackable

  attribute :address, :string
  attribute :months, :integer

  { monthly: 1, yearly: 12 }.each do |plan, months|
    define_singleton_method(plan) { Subscription.new(months:) }
  end
end
