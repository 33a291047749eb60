# typed: true
# frozen_string_literal: true

module T
  module Private
    module Methods
      # How a method relates to those of its ancestors and descendants.
      module Modes
        class << self
          #: -> String
          def standard = "standard"

          #: -> String
          def abstract = "abstract"

          #: -> String
          def overridable = "overridable"

          #: -> String
          def override = "override"

          #: -> String
          def overridable_override = "overridable_override"

          # The mode of a method whose `sig` could not be used.
          #: -> String
          def untyped = "untyped"
        end

        MODES = [standard, abstract, overridable, override, overridable_override, untyped].freeze
        OVERRIDE_MODES = [override, overridable_override].freeze
        OVERRIDABLE_MODES = [override, overridable, overridable_override, untyped, abstract].freeze
        NON_OVERRIDE_MODES = (MODES - OVERRIDE_MODES).freeze
      end
    end
  end
end
