# typed: true
# frozen_string_literal: true

module T
  module Types
    # Any value: the supertype of every type.
    class Anything < Base
      #: -> String
      def name = "T.anything"

      #: (untyped) -> bool
      def valid?(_obj) = true

      native_kind :anything

      module Private
        INSTANCE = Anything.new.freeze
      end
    end
  end
end
