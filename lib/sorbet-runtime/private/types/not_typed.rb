# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # Stands where a signature gives no type.
      class NotTyped < T::Types::Base
        ERROR_MESSAGE = "Validation is being done on a `NotTyped`, which has no values to check."

        #: -> String
        def name = "<NOT-TYPED>"

        #: (untyped) -> bool
        def valid?(_obj) = raise(ERROR_MESSAGE)

        private

        #: (T::Types::Base) -> bool
        def subtype_of_single?(_other) = raise(ERROR_MESSAGE)

        INSTANCE = new.freeze
      end
    end
  end
end
