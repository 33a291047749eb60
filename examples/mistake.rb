# typed: true
# frozen_string_literal: true

# One fault, which `bin/try` shows twice: the checker finds it in this text, and the runtime when it happens.
require "sorbet-runtime"

class Scoop
  extend T::Sig

  sig { params(grams: Integer).returns(String) }
  def label(grams) = "#{grams} g"
end

Scoop.new.label("plenty")
