# typed: strict
# frozen_string_literal: true

module PostsHelper
  extend T::Sig

  sig { params(post: Post).returns(String) }
  def byline(post) = link_to(shout(post.title), post_path(post), class: ("own" if post.author == current_author))
end
