# typed: false
# frozen_string_literal: true

module Shop
  module Toggleable
    def toggles = @toggles ||= []

    def toggle(name)
      toggles << name
      define_method("#{name}?") { false }
    end
  end

  class Cup
    extend Toggleable
    toggle :large
  end

  class APICone
    extend T::Sig
    extend Toggleable
    toggle :dipped

    def self.method_missing(name, ...) = name == :order ? new.serve(...) : super

    def self.respond_to_missing?(name, *) = name == :order

    sig { params(scoops: Integer, tip: T.nilable(Float)).returns(String) }
    def serve(scoops, tip: nil) = "#{scoops} #{tip}"
  end
end
