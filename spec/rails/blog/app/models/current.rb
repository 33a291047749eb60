# typed: strict
# frozen_string_literal: true

class Current < ActiveSupport::CurrentAttributes
  extend T::Sig

  attribute :author

  sig { params(greeting: String).returns(String) }
  def greet(greeting) = "#{greeting}, #{author&.name}"
end
