# frozen_string_literal: true

# What typed.rb defines, as it would be written without types.

class Shop
  attr_reader :name

  def initialize
    @name = "Corner"
  end

  def price(count) = count
  def sweep; end
  def positional(count, _label) = count
  def optional(count, _label = "cup") = count
  def keywords(count:, label: "cup") = count && label
  def rest(*counts) = counts.size
  def block(&_block) = yield
  def nilable(label) = label
  def union(_key) = true
  def collections(counts, _stock) = counts
  def tuple_and_shape(pair, _stock) = pair
end

class Size
  attr_reader :serialize

  def initialize(serialized)
    @serialize = serialized
  end

  Small = new("small")
  Large = new("large")
  BY_NAME = { "small" => Small, "large" => Large }.freeze

  def self.deserialize(name) = BY_NAME.fetch(name)
end

class Customer
  attr_reader :name
  attr_accessor :visits, :email, :tags

  def self.from_hash(hash)
    new(name: hash["name"], visits: hash["visits"], email: hash["email"], tags: hash["tags"].dup)
  end

  def initialize(name:, tags:, visits: 0, email: nil)
    @name = name
    @visits = visits
    @email = email
    @tags = tags
  end

  def serialize = { "name" => name, "visits" => visits, "email" => email, "tags" => tags.dup }.compact

  def with(**changes) = Customer.new(name:, visits:, email:, tags:, **changes)
end
