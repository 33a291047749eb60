# typed: strict
# frozen_string_literal: true

module Trackable
  extend T::Sig

  sig { params(base: T.untyped).void }
  def self.included(base)
    base.extend(Macros)
    base.class_attribute :tracker, instance_writer: false
  end

  module Macros
    extend T::Sig

    sig { returns(T::Boolean) }
    def tracked? = true
  end
end
