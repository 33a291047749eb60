# typed: strict
# frozen_string_literal: true

class PublishJob < ActiveJob::Base
  extend T::Sig

  sig { params(post: Post, notify: T::Boolean).returns(Integer) }
  def perform(post, notify: true)
    post.published!
    PostMailer.announce(post).deliver_later if notify
    post.id
  end
end
