# typed: true
# frozen_string_literal: true

module Granita
  module Rails
    # One call of `pluck_to_tstruct`. Names reach the database only as quoted identifiers.
    class Pluck
      # The type is not a struct.
      class UnexpectedType < ArgumentError; end

      # `associations:` names something other than a prop and a column.
      class UnexpectedAssociations < ArgumentError; end

      COLUMN = /\A(?:(?<table>[[:word:]]+(?:\.[[:word:]]+)?)\.)?(?<column>[[:word:]]+)\z/
      private_constant :COLUMN

      #: (untyped, untyped, Hash[untyped, untyped]) -> void
      def initialize(relation, type, associations)
        @relation = relation
        @model = relation.klass
        @struct = TA === type ? type.get_type : type
        unless TA === type && Coercion.struct?(@struct)
          raise UnexpectedType, "pluck_to_tstruct needs TA[X].new, where X is a T::Struct, not #{@struct.inspect}"
        end

        @props = @struct.props
        @sources = sources(associations.transform_keys(&:to_sym))
      end

      #: -> Array[untyped]
      def structs
        expressions = @sources.map.with_index { |(table, column), index| expression(table, column, index) }
        rows = @relation.pluck(*expressions)
        rows = rows.map { |value| [value] } if @sources.one?
        readers = @props.zip(@sources).map { |(name, rules), (table, column)| reader(name, rules, table, column) }
        rows.map do |row|
          arguments = {}
          readers.each_with_index { |reader, index| reader.call(row[index], arguments) }
          @struct.new(**arguments)
        end
      end

      private

      # The table and the column of each prop. The model's own table is nil.
      #: (Hash[Symbol, untyped]) -> Array[[String?, String]]
      def sources(associations)
        raise UnexpectedType, "#{@struct} has no props to pluck" if @props.empty?

        unknown = associations.keys - @props.keys
        raise UnexpectedAssociations, "#{@struct} has no prop named #{unknown.join(" or ")}" if unknown.any?

        @props.each_key.map do |name|
          text = associations.fetch(name, name).to_s
          match = COLUMN.match(text)
          raise UnexpectedAssociations, "#{name} must map to \"table.column\", not to #{text.inspect}" unless match

          match[:table] ? [match[:table], match[:column].to_s] : [nil, own_column(name, text)]
        end
      end

      #: (Symbol, String) -> String
      def own_column(prop, name)
        column = @model.attribute_alias(name) || name
        return column if @model.columns_hash.key?(column)

        raise ArgumentError, "#{@model} has no column #{name} for #{@struct}. If it is in a joined table, " \
                             "pass associations: { #{prop}: \"table.#{name}\" }"
      end

      # Without the alias, Rails would cast a joined column as the model's own column of that name.
      #: (String?, String, Integer) -> untyped
      def expression(table, column, index)
        return @relation.table[column] unless table

        ::Arel::Table.new(table)[column].as("granita_column_#{index}")
      end

      # A function that puts a row's value among the struct's arguments.
      #: (Symbol, Hash[Symbol, untyped], String?, String) -> ^(untyped, Hash[Symbol, untyped]) -> void
      def reader(name, rules, table, column)
        cast = model_of(table).type_for_attribute(column) if table
        enum = rules[:type] if Class === rules[:type] && rules[:type] < T::Enum
        use_default = (rules.key?(:default) || rules.key?(:factory)) && !rules.fetch(:type_object).valid?(nil)
        lambda do |value, arguments|
          value = cast.deserialize(value) if cast
          value = enum.deserialize(value) if enum && !value.nil? && !value.is_a?(enum)
          arguments[name] = value unless value.nil? && use_default
        end
      end

      # Running the query has loaded the joined models. A name that is no model's is taken for the alias of a self-join.
      #: (String) -> untyped
      def model_of(table)
        found = ::ActiveRecord::Base.descendants.find do |model|
          model.name && !model.abstract_class? && model.base_class? && model.table_name == table
        end
        found || @model
      end
    end
  end
end
