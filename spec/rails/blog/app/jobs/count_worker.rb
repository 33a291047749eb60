# typed: strict
# frozen_string_literal: true

class CountWorker
  extend T::Sig
  include Sidekiq::Worker

  sig { params(post_id: Integer).void }
  def perform(post_id) = Post.find(post_id).increment!(:views)
end
