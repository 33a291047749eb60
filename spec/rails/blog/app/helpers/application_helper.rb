# typed: strict
# frozen_string_literal: true

module ApplicationHelper
  extend T::Sig

  sig { params(text: String).returns(String) }
  def shout(text) = truncate(text).upcase
end
