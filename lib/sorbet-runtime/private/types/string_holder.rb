# typed: true
# frozen_string_literal: true

module T
  module Private
    module Types
      # Text that stands for a type in a name. It has no values.
      class StringHolder < T::Types::Base
        #: String
        attr_reader :string

        #: (String) -> void
        def initialize(string)
          @string = string
        end

        #: -> String
        def name = string

        #: (untyped) -> bool
        def valid?(_obj) = false

        private

        #: (T::Types::Base) -> bool
        def subtype_of_single?(_other) = false
      end
    end
  end
end
