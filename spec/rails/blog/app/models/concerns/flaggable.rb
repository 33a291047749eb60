# typed: strict
# frozen_string_literal: true

module Flaggable
  extend ActiveSupport::Concern

  included do
    class_attribute :flag_limit, default: 3
  end

  module ClassMethods
    extend T::Sig

    sig { returns(String) }
    def flag_name = "flag"
  end
end
