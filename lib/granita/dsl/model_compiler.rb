# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    # A compiler for Active Record models, which can also add to their relations.
    class ModelCompiler < Compiler
      INTERNAL = /\AActiveRecord::(?:SchemaMigration|InternalMetadata)\z|::HABTM_/
      # Each module of query methods, with the relation that they give.
      QUERY_MODULES = {
        "GeneratedRelationMethods" => "PrivateRelation",
        "GeneratedAssociationRelationMethods" => "PrivateAssociationRelation",
        "GeneratedGroupChainMethods" => "T.self_type"
      }.freeze
      private_constant :INTERNAL, :QUERY_MODULES

      class << self
        #: -> Array[untyped]
        def gather_constants = descendants_of("ActiveRecord::Base").reject { |model| INTERNAL.match?(name_of(model)) }

        #: -> String
        def group = "models"
      end

      # The model as a type.
      #: -> String
      def record = @record ||= type_of(constant)

      # Declares a method of the model and of its relations that gives a relation, as a scope does.
      #: (String | Symbol, *parameters) -> void
      def declare_query(name, *parameters)
        each_query_module { |scope, returns| declare(scope, name, parameters.flatten.compact, returns:) }
      end

      # The module for other methods that the model shares with its relations.
      #: -> RBI::Scope
      def finder_methods = extended_module("CommonRelationMethods")

      # The module for methods that only relations have.
      #: -> RBI::Scope
      def collection_methods = body.add_module("GeneratedCollectionMethods")

      private

      #: { (RBI::Scope, String) -> void } -> void
      def each_query_module(&)
        body.add_extend("GeneratedRelationMethods")
        return yield body.add_module("GeneratedRelationMethods"), UNTYPED unless relations?(constant)

        QUERY_MODULES.each { |name, relation| yield body.add_module(name), relation }
      end

      # Whether the model's RBI file has relation classes.
      #: (untyped) -> bool
      def relations?(model) = @generation.compiles?(Compilers::ActiveRecordRelations, model)

      #: -> bool
      def table?
        @table = !constant.abstract_class? && constant.table_exists? if @table.nil?
        @table
      end

      # Whether the column's methods are typed as never giving nil.
      #: (String) -> bool
      def required_column?(name)
        column = constant.columns_hash[name] if table?
        return false if column.nil? || options["ActiveRecordColumnTypes"] == "nilable"

        !column.null || name == constant.primary_key
      end

      #: (untyped) -> String
      def primary_key_type(model)
        return UNTYPED if model.abstract_class? || !model.table_exists? || !(String === model.primary_key)

        AttributeType.new(model.type_for_attribute(model.primary_key)).read
      end
    end
  end
end
