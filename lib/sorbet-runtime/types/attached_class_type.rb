# typed: true
# frozen_string_literal: true

module T
  module Types
    # An instance of the receiver, which only the static checker enforces.
    class AttachedClassType < Base
      #: -> String
      def name = "T.attached_class"

      #: (untyped) -> bool
      def valid?(_obj) = true

      native_kind :attached_class

      module Private
        INSTANCE = AttachedClassType.new.freeze
      end
    end
  end
end
