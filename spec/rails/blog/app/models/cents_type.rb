# typed: strict
# frozen_string_literal: true

class CentsType < ActiveModel::Type::Value
  extend T::Sig

  sig { params(value: T.untyped).returns(T.nilable(Rational)) }
  def deserialize(value) = (Rational(value, 100) if value)
end
