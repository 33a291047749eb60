# typed: strict
# frozen_string_literal: true

module Recent
  extend T::Sig

  sig { returns(Integer) }
  def window = 7
end
