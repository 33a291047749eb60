# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # Queries whose result has one type, whatever the arguments. Every relation has them.
    # @requires_ancestor: ::ActiveRecord::Relation
    module Finders
      # The records with these ids, as an array even if there is one.
      #: (*untyped) -> Array[untyped]
      def find_n(*ids)
        ids = ids.flatten
        ids.empty? ? [] : find(ids)
      end

      #: (Integer) -> Array[untyped]
      def first_n(limit) = first(Integer(limit))

      #: (Integer) -> Array[untyped]
      def last_n(limit) = last(Integer(limit))

      #: (*untyped) -> untyped
      def select_columns(*columns) = select(columns)

      # The records that lack all of these associations.
      #: (*Symbol) -> untyped
      def where_missing(*associations) = associations.empty? ? where(nil) : where.missing(*associations)

      # One struct for each row, from the columns that its props name. `associations` maps props to "table.column".
      #: (TA, ?associations: Hash[Symbol, String]) -> Array[untyped]
      def pluck_to_tstruct(type, associations: {}) = Pluck.new(self, type, associations).structs

      # The same methods on a model.
      module Delegation
        Finders.instance_methods(false).each { |name| T.unsafe(self).delegate(name, to: :all) }
      end
    end
  end
end
