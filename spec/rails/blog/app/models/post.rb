# typed: strict
# frozen_string_literal: true

class Post < ApplicationRecord
  include Publishable

  belongs_to :author, optional: true
  has_many :comments, extend: Recent
  has_and_belongs_to_many :tags
  has_many_attached :pictures
  has_rich_text :content
  enum status: { draft: 0, published: 1 }
  enum tone: { calm: 0, "1st-rate": 1 }, _prefix: true
  attribute :fee, CentsType.new
  attribute :preview, :boolean
  alias_attribute :headline, :title

  scope :popular, ->(least = 100) { where(views: least..) }
  scope :by, ->(author) { where(author:) }

  before_validation { self.title = title.strip }

  state_machine :state, initial: :open do
    event(:close) { transition open: :closed }
  end

  sig { returns(PrivateRelation) }
  def self.front_page = published.order(:created_at).limit(10)

  sig { params(word: String).returns(Integer) }
  def self.mentioning(word) = where(title: word).count
end
