# typed: strict
# frozen_string_literal: true

class PostMailer < ActionMailer::Base
  extend T::Sig

  sig { params(post: Post, urgent: T::Boolean).void }
  def announce(post, urgent: false)
    mail(from: "blog@blog.example", to: post.author&.email, subject: urgent ? "!" : post.title, body: post_url(post))
  end
end
