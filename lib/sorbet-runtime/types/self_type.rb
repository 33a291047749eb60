# typed: true
# frozen_string_literal: true

module T
  module Types
    # The type of the receiver, which only the static checker enforces.
    class SelfType < Base
      #: -> String
      def name = "T.self_type"

      #: (untyped) -> bool
      def valid?(_obj) = true

      native_kind :self_type

      module Private
        INSTANCE = SelfType.new.freeze
      end
    end
  end
end
