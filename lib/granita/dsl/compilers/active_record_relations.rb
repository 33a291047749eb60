# typed: true
# frozen_string_literal: true

module Granita
  module Dsl
    module Compilers
      # The classes of a model's relations, under Tapioca's names, and the methods that build a query.
      class ActiveRecordRelations < ModelCompiler
        QUERIES = %i[
          all and annotate create_with distinct eager_load except excluding extending from having in_order_of includes
          invert_where joins left_joins left_outer_joins limit lock merge none offset only optimizer_hints or
          order preload readonly references reorder reselect reverse_order rewhere select_columns strict_loading unscope
          where_missing with with_recursive without
        ].freeze
        # Each relation's superclass, and its module of query methods.
        CLASSES = {
          "PrivateRelation" => %w[::ActiveRecord::Relation GeneratedRelationMethods],
          "PrivateAssociationRelation" => %w[::ActiveRecord::AssociationRelation GeneratedAssociationRelationMethods],
          "PrivateCollectionProxy" =>
            %w[::ActiveRecord::Associations::CollectionProxy GeneratedAssociationRelationMethods]
        }.freeze
        RAILS_NAMES = {
          "ActiveRecord_Relation" => "PrivateRelation",
          "ActiveRecord_AssociationRelation" => "PrivateAssociationRelation",
          "ActiveRecord_Associations_CollectionProxy" => "PrivateCollectionProxy"
        }.freeze
        private_constant :QUERIES, :CLASSES, :RAILS_NAMES

        #: -> void
        def decorate
          CLASSES.each { |name, (superclass, queries)| relation_class(name, superclass, [*shared_modules, queries]) }
          %w[PrivateRelation PrivateAssociationRelation].each { |relation| declare_chains(relation) }
          QUERIES.each { |name| declare_plain_query(name) }
          each_query_module { |scope, relation| declare_overloaded_queries(scope, relation) }
          declare_finders
          declare_runtime_names if constant.const_defined?(:PrivateRelation, false)
        end

        private

        #: -> Array[String]
        def shared_modules = [finder_methods.name, collection_methods.name]

        #: (Symbol) -> bool
        def exists?(name) = ::ActiveRecord::Relation.public_method_defined?(name) || on_model?(name)

        # Asking a model whether it responds to `find_by_x` reads its table, which it may not have.
        #: (Symbol) -> bool
        def on_model?(name) = constant.singleton_class.public_method_defined?(name)

        #: (String, String, Array[String]) -> RBI::Scope
        def relation_class(name, superclass, mixins)
          body.add_class(name, superclass:) do |klass|
            mixins.each { |mixin| klass.add_include(mixin) }
            klass.add_type_member("Elem", bounds: { fixed: record })
          end
        end

        # What `where` gives without arguments, and what `group` gives, which calculates for each group.
        #: (String) -> void
        def declare_chains(relation)
          chain = body.add_class("#{relation}WhereChain", superclass: "::ActiveRecord::QueryMethods::WhereChain")
          tests = %i[not missing associated] & ::ActiveRecord::QueryMethods::WhereChain.instance_methods
          tests.each { |name| declare(chain, name, rest, returns: relation) }
          relation_class("#{relation}GroupChain", relation, ["GeneratedGroupChainMethods"])
          %i[count size sum average minimum maximum calculate].each do |name|
            values = %i[count size].include?(name) ? "::Integer" : UNTYPED
            declare(body.add_module("GeneratedGroupChainMethods"), name, rest, returns: "T::Hash[T.untyped, #{values}]")
          end
        end

        # Before Rails 7, `excluding` is Enumerable's, and gives an array.
        #: (Symbol) -> void
        def declare_plain_query(name)
          return declare_query(name, rest, (block if name == :extending)) if on_model?(name)
          return unless ::ActiveRecord::QueryMethods.method_defined?(name)

          each_query_module do |scope, returns|
            declare(returns == "PrivateRelation" ? body.add_class(returns) : scope, name, rest, returns:)
          end
        end

        #: (RBI::Scope, String) -> void
        def declare_overloaded_queries(scope, relation)
          grouped = relation == "T.self_type"
          overload(scope, :where, { [] => grouped ? UNTYPED : "#{relation}WhereChain", [rest] => relation })
          test = block("T.proc.params(record: #{record}).returns(T.anything)")
          overload(scope, :select, { [test] => "T::Array[#{record}]", [rest] => relation })
          result = "T.type_parameter(:U)"
          overload(scope, :unscoped, { [] => "PrivateRelation", [block("T.proc.returns(#{result})")] => result })
          %i[group regroup].each do |name|
            declare(scope, name, rest, returns: grouped ? relation : "#{relation}GroupChain") if exists?(name)
          end
        end

        # A method goes where the model can see it only if the model has it.
        #: -> void
        def declare_finders
          finders = RelationMethods.new(record, key: primary_key_type(constant), composite: composite_key?)
          finders.shared.each do |name, forms|
            overload(on_model?(name) ? finder_methods : collection_methods, name, forms) if exists?(name)
          end
          finders.loaded.each { |name, forms| overload(collection_methods, name, forms) if exists?(name) }
          finders.proxy.each { |name, forms| overload(body.add_class("PrivateCollectionProxy"), name, forms) }
          declare_dynamic_finders if table?
        end

        #: -> bool
        def composite_key? = table? && Array === constant.primary_key

        #: -> void
        def declare_dynamic_finders
          constant.column_names.each do |column|
            { "find_by_#{column}" => nilable(record), "find_by_#{column}!" => record }.each do |name, returns|
              next if constant.singleton_class.method_defined?(name) && in_project?(constant.method(name))

              declare(finder_methods, name, req("value"), returns:) if constant.respond_to?(name)
            end
          end
        end

        # The names that `granita/rails` adds or makes public.
        #: -> void
        def declare_runtime_names
          # For a gem's model, the gem's RBI file may declare Rails's own classes.
          RAILS_NAMES.each { |name, relation| body.add_alias(name, relation) } if in_project?(constant)
          return unless constant.const_defined?(:RelationType, false)

          ours = constant.const_get(:RelationType).equal?(constant.const_get(:PrivateRelation))
          body.add_type_alias("RelationType", union(CLASSES.keys)) if ours
        end
      end
    end
  end
end
