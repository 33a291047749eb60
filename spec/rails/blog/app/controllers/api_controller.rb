# typed: strict
# frozen_string_literal: true

class ApiController < ActionController::API
  extend T::Sig

  class Search < T::Struct
    const :ids, T::Array[Integer]
  end

  sig { void }
  def search = render(json: Post.find_n(TypedParams[Search].new.extract!(params).ids).map(&:title))
end
