# typed: true
# frozen_string_literal: true

module T
  module Types
    # Any value, and both a subtype and a supertype of every type.
    class Untyped < Base
      #: -> String
      def name = "T.untyped"

      #: (untyped) -> bool
      def valid?(_obj) = true

      native_kind :untyped

      module Private
        INSTANCE = Untyped.new.freeze
      end
    end
  end
end
