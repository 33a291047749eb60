# typed: strict
# frozen_string_literal: true

class DigestJob < ActiveJob::Base
  #: (Array[Post::Status], ?limit: Integer?) -> Hash[String, Integer]
  def perform(statuses, limit: nil) = statuses.to_h { |status| [status.serialize, limit || 0] }
end
