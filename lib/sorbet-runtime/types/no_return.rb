# typed: true
# frozen_string_literal: true

module T
  module Types
    # No value: the subtype of every type.
    class NoReturn < Base
      #: -> String
      def name = "T.noreturn"

      #: (untyped) -> bool
      def valid?(_obj) = false

      native_kind :noreturn

      module Private
        INSTANCE = NoReturn.new.freeze
      end
    end
  end
end
