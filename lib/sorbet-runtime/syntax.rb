# typed: true
# frozen_string_literal: true

module T
  # `sig`, the method modifiers and the class helpers, in one `extend`.
  module Syntax
    include Sig
    include DefMods
    include Helpers
  end
end
