# typed: strict
# frozen_string_literal: true

class Author < ApplicationRecord
  extend FriendlyId
  include Flaggable

  friendly_id :name, use: :slugged
  has_many :posts
  has_many :comments, through: :posts
  has_one :profile
  belongs_to :mentor, class_name: "Author", optional: true
  accepts_nested_attributes_for :profile
  has_secure_password validations: false
  has_secure_token :api_token
  has_one_attached :portrait
  store :settings, accessors: %i[theme]
  typed_enum status: { active: 0, "on leave": 1 }
  validates :email, confirmation: true
  validates :terms, acceptance: true

  sig { returns(String) }
  def signature = "#{name.upcase} <#{email&.downcase}>"
end
