# frozen_string_literal: true

require "sorbet-runtime"

module Priced
  extend T::Sig
  extend T::Helpers
  interface!

  sig { abstract.params(count: Integer).returns(Integer) }
  def price(count); end
end

class Shop
  extend T::Sig
  include Priced

  sig { returns(String) }
  attr_reader :name

  def initialize
    @name = "Corner"
  end

  sig { override.params(count: Integer).returns(Integer) }
  def price(count) = count

  sig { void }
  def sweep; end

  sig { params(count: Integer, _label: String).returns(Integer) }
  def positional(count, _label) = count

  sig { params(count: Integer, _label: String).returns(Integer) }
  def optional(count, _label = "cup") = count

  sig { params(count: Integer, label: String).returns(String) }
  def keywords(count:, label: "cup") = count && label

  sig { params(counts: Integer).returns(Integer) }
  def rest(*counts) = counts.size

  sig { params(_block: T.proc.returns(Integer)).returns(Integer) }
  def block(&_block) = yield

  sig { params(label: T.nilable(String)).returns(T.nilable(String)) }
  def nilable(label) = label

  sig { params(_key: T.any(Integer, String, Symbol)).returns(T::Boolean) }
  def union(_key) = true

  sig { params(counts: T::Array[Integer], _stock: T::Hash[Symbol, Integer]).returns(T::Array[Integer]) }
  def collections(counts, _stock) = counts

  sig { params(pair: [Integer, String], _stock: { lemon: Integer }).returns([Integer, String]) }
  def tuple_and_shape(pair, _stock) = pair
end

class Size < T::Enum
  enums do
    Small = new
    Large = new
  end
end

class Customer < T::Struct
  const :name, String
  prop :visits, Integer, default: 0
  prop :email, T.nilable(String)
  prop :tags, T::Array[String]
end
