# typed: true
# frozen_string_literal: true

module T
  class Enum
    # Lets a value equal its serialized string. T::Enum includes this only once the mode has been turned on,
    # so that other programs compare values by Ruby's own identity test.
    # @requires_ancestor: T::Enum
    module LegacyMigrationMode
      #: (untyped) -> bool
      def ==(other) = String === other ? matches_string?(other, :==) : super

      #: (untyped) -> bool
      def ===(other) = String === other ? matches_string?(other, :===) : super

      private

      #: (String, Symbol) -> bool
      def matches_string?(string, operator)
        return false unless Configuration.legacy_t_enum_migration_mode?

        #: self as Enum
        Private::EnumValues.report_use_as_string(
          self,
          "Enum to string comparison not allowed. Compare to the Enum instance directly instead. See go/enum-migration",
          self: inspect, other: string, other_class: string.class.name, method: operator
        )
        serialize == string
      end
    end
  end
end
