# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # The return type of a method whose result is not to be used.
      class Void < T::Types::Base
        #: -> String
        def name = "<VOID>"

        #: (untyped) -> bool
        def valid?(_obj) = raise(Private::ERROR_MESSAGE)

        native_kind :void

        # What a `void` method returns in place of its result.
        module VOID
          freeze
        end

        module Private
          ERROR_MESSAGE = "Validation is being done on an `Void`, which has no values to check."
          INSTANCE = Void.new.freeze
        end
      end
    end
  end
end
