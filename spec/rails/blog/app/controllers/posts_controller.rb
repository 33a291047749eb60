# typed: strict
# frozen_string_literal: true

class PostsController < ApplicationController
  class Draft < T::Struct
    const :title, String
    const :views, Integer, default: 0
  end

  sig { void }
  def index = render(plain: Post.published.page(params[:page]).per(5).map { |post| helpers.byline(post) }.join)

  sig { void }
  def create
    draft = TypedParams[Draft].new.extract!(params)
    redirect_to post_path(Post.create!(title: draft.title, views: draft.views))
  end
end
